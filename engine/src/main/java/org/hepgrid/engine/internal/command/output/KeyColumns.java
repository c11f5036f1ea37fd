package org.hepgrid.engine.internal.command.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.internal.Series;
import org.jspecify.annotations.Nullable;

/** The columns that tell a series' surveys apart, which start every table of it. */
public final class KeyColumns {
  private KeyColumns() {}

  /** Starts a table. */
  public static TableBuilder newTable(String name, Series series) {
    TableBuilder table = new TableBuilder(name);
    series.keyParts().forEach(part -> table.columns(part.type(), part.name()));
    return table;
  }

  /** Starts a row of such a table. */
  public static List<@Nullable Object> newRow(Series series, Survey survey) {
    List<@Nullable Object> cells = new ArrayList<>(survey.key());
    cells.addAll(
        Collections.<@Nullable Object>nCopies(series.keyParts().size() - cells.size(), null));
    return cells;
  }
}
