/**
 * The CalCOFI grid and California Current Albers as GeoTools coordinate systems. GeoTools finds
 * these classes through {@code META-INF/services}, so a program only decodes {@code CALCOFI:1}.
 *
 * <p>{@code CalcofiAuthorityFactory} defines the codes. {@code GridProvider} names the projection
 * that their WKT uses, and {@code GridProjection} hands the mathematics to {@code org.hepgrid.crs}.
 * {@code DomainHandlerFactory} cuts what a map draws to the eastern Pacific.
 */
@NullMarked
package org.hepgrid.geotools.referencing;

import org.jspecify.annotations.NullMarked;
