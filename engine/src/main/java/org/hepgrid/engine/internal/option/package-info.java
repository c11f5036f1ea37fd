/** What each option accepts, and the words that the steps offer for it. */
@NullMarked
package org.hepgrid.engine.internal.option;

import org.jspecify.annotations.NullMarked;
