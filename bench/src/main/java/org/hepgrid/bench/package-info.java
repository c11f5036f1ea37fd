/** Warm timings with JMH, which {@code bench/run} sets beside the peers'. */
@NullMarked
package org.hepgrid.bench;

import org.jspecify.annotations.NullMarked;
