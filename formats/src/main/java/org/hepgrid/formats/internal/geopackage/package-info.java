/**
 * GeoPackage, through SQLite. A user's file is opened read-only and only its plain tables are read,
 * since a view or a virtual table is a program. Names reach SQL only as quoted identifiers.
 */
@NullMarked
package org.hepgrid.formats.internal.geopackage;

import org.jspecify.annotations.NullMarked;
