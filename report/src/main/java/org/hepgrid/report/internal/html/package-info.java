/**
 * The HTML report. {@code Content} turns the engine's tables into JSON, with shapes drawn by {@code
 * MapCanvas}, and {@code Page} sets that in the template beside D3 and the scripts of this
 * package's resources.
 *
 * <p>The scripts draw, and estimate nothing. Users' text reaches the page only inside the JSON, and
 * leaves it only as text nodes and attribute values.
 */
@NullMarked
package org.hepgrid.report.internal.html;

import org.jspecify.annotations.NullMarked;
