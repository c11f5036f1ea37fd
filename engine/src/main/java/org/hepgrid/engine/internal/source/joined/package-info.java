/**
 * From a survey's own tables to one plain table of points.
 *
 * <p>{@link PlainTable} takes these steps, each of which gives a view and copies no cell.
 *
 * <ol>
 *   <li>{@link RelatedTables} or {@link DarwinCore} tells the tows from the catches, and finds the
 *       {@link Link} between them.
 *   <li>{@link CatchJoin} puts each catch beside its tow.
 *   <li>{@link ZeroRows} adds a zero for each tow that lacks a species or a stage.
 *   <li>{@link Density} works out eggs or larvae per 10 m² from count, volume and depth.
 * </ol>
 */
@NullMarked
package org.hepgrid.engine.internal.source.joined;

import org.jspecify.annotations.NullMarked;
