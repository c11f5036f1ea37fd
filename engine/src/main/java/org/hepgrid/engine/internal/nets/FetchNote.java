package org.hepgrid.engine.internal.nets;

import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.table.Field;

/** The one-row table that {@code fetch} leaves among its downloads, whose counts mix species. */
final class FetchNote {
  private FetchNote() {}

  static boolean isOne(Table table) {
    return table.size() == 1 && Field.find(table, "hepgrid_fetch").isPresent();
  }

  /** Refuses an unfinished download, and takes its species unless the user named one. */
  static void heed(Table note, Run run) {
    if (!NetTables.isYes(Field.require(note, "finished"), 0)) {
      throw new InputException(
          note.name() + " says that the download is not finished. Run the same fetch again.");
    }
    if (run.optionalText(Option.SPECIES).isEmpty()) {
      String species = Field.require(note, "fetched_species").text(0);
      run.assume(Option.SPECIES, species);
      run.notice("The tables were fetched for " + species + ", which is taken.");
    }
  }
}
