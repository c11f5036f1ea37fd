/**
 * Excel workbooks, through fastexcel. {@code WorkbookArchive} checks the zip before any of it is
 * parsed; {@code CellValues} gives each cell as a number or as text; and the engine finds the table
 * among them, as it does in delimited text.
 */
@NullMarked
package org.hepgrid.formats.internal.xlsx;

import org.jspecify.annotations.NullMarked;
