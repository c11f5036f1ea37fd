/**
 * Hepgrid's Java interface: tables go into an {@link org.hepgrid.engine.Analysis}, and a table with
 * its notices comes out.
 *
 * <pre>{@code
 * List<Table> data = Tables.read(Path.of("anchovy"));
 * Settings settings = Settings.defaults().with(Option.FIT, "poisson");
 * Result series = Analysis.HEP.run(data, settings);
 * }</pre>
 *
 * The command and the GeoTools processes use nothing but this package. The science is a typed
 * library beneath it, from {@link org.hepgrid.spatial} to {@link org.hepgrid.eggs}.
 */
@NullMarked
package org.hepgrid.engine;

import org.jspecify.annotations.NullMarked;
