/**
 * Where rows stand: line and station, longitude and latitude, x and y, or a point geometry, read
 * from a table and checked against each other.
 */
@NullMarked
package org.hepgrid.engine.internal.source.position;

import org.jspecify.annotations.NullMarked;
