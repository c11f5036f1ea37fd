/**
 * From CalCOFI's tables to one list of nets, each with its counts, lengths and temperature.
 *
 * <p>{@code NetTables} tells the tables apart by their columns. {@code NetJoin} joins raw ones, and
 * rebuilds the zeros that count files omit. {@code NetLayer} is the flat form of the result, which
 * {@code NetLayerReader} reads back.
 */
@NullMarked
package org.hepgrid.engine.internal.source.nets;

import org.jspecify.annotations.NullMarked;
