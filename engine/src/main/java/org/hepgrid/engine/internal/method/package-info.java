/** The published methods of historical egg production. Each is a preset of the engine's pieces. */
@NullMarked
package org.hepgrid.engine.internal.method;

import org.jspecify.annotations.NullMarked;
