package org.hepgrid.engine.internal.source;

import java.util.List;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;

/** Whether downloaded tables were proven whole. Release 1.0.0 could keep one that was cut short. */
public final class DownloadProof {
  private DownloadProof() {}

  /** Warns if the note that {@code fetch} left among the tables records no proof. */
  public static void warnIfLacking(List<Table> tables, Journal journal) {
    for (Table table : tables) {
      if (table.size() == 1
          && Field.find(table, "hepgrid_fetch").isPresent()
          && Field.find(table, "proven_whole").isEmpty()) {
        journal.flagEveryResult(
            Flag.UNPROVEN_DOWNLOAD,
            Notice.of(
                "download_unproven",
                "Warning: {note} is of a download whose tables were not proven whole. One that was cut short gives false zeros. Run the same fetch again.",
                table.name()));
      }
    }
  }
}
