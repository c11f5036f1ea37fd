/**
 * Downloads CalCOFI's tables from an ERDDAP server. {@link org.hepgrid.cli.internal.fetch.Download}
 * decides what to ask for, and {@link org.hepgrid.cli.internal.fetch.Erddap} gets each table whole.
 */
@NullMarked
package org.hepgrid.cli.internal.fetch;

import org.jspecify.annotations.NullMarked;
