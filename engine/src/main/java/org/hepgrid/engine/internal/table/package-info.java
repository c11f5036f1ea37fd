/**
 * Files to tables and back, and the one tolerant reader that every command and process shares.
 *
 * <p>Bytes become text in {@code TextDecoder}, and {@code InputFormat} picks a reader. For
 * delimited text, {@code TextLayout} finds the separator, the header and a row of units from the
 * first lines; {@code DelimitedReader} packs all cells into one buffer; and {@code NumberStyle}
 * respells decimal commas and thousands separators, so that later steps see one spelling. Those
 * steps find a column by its {@link org.hepgrid.engine.internal.table.Role} and read it through a
 * {@link org.hepgrid.engine.internal.table.Field}, which parses a cell only when asked and names
 * file, line and column when it cannot.
 *
 * <p>{@code FileBytes} unpacks gzip and holds large files to the limits. A spreadsheet's cells
 * enter at {@code SheetReader}, and other formats through {@code AddedFormats}. {@code PartRequest}
 * and {@code OptionTable} share the sheets and layers that the user names among the files of a run.
 *
 * <p>What had to be assumed goes into the table's notices. What cannot be settled is an error.
 */
@NullMarked
package org.hepgrid.engine.internal.table;

import org.jspecify.annotations.NullMarked;
