/**
 * What a computation has to say beside its numbers.
 *
 * <p>A {@link org.hepgrid.notice.Notice} is a remark with a stable code and its facts. A {@link
 * org.hepgrid.notice.Flag} marks a single result that needs care. A {@link
 * org.hepgrid.notice.DataException} carries the notice that stopped the work.
 */
@NullMarked
package org.hepgrid.notice;

import org.jspecify.annotations.NullMarked;
