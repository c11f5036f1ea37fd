/**
 * FlatGeobuf, through its generated FlatBuffers classes. These trust every length, so each is
 * checked against the bytes that are there.
 */
@NullMarked
package org.hepgrid.formats.internal.flatgeobuf;

import org.jspecify.annotations.NullMarked;
