/**
 * The engine as GeoTools processes in the namespace {@code hep}. It translates, and holds no
 * science.
 *
 * <p>{@code ProcessCatalogue} lists the processes. {@code Parameters} makes their inputs from the
 * engine's options, {@code Request} turns a call into tables and settings, and {@code
 * ResultFeatures} turns the answer into features.
 */
@NullMarked
package org.hepgrid.geotools;

import org.jspecify.annotations.NullMarked;
