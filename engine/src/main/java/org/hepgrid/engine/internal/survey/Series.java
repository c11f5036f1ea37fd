package org.hepgrid.engine.internal.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Surveys in order, and the columns that tell them apart. */
public record Series(List<KeyColumn> keyColumns, List<Survey> surveys) {
  /** The usual key. */
  public static final List<KeyColumn> YEAR_AND_SEASON =
      List.of(new KeyColumn("year", Long.class), new KeyColumn("season", String.class));

  /** A column of the key. */
  public record KeyColumn(String name, Class<?> type) {}

  /** All the observations as one survey, with no year or season. */
  public static Series ofOne(List<Observation> observations) {
    return new Series(
        YEAR_AND_SEASON,
        observations.isEmpty() ? List.of() : List.of(new Survey(List.of(), observations)));
  }

  /** Starts a result table with the key columns. */
  public TableBuilder newTable(String name) {
    TableBuilder table = new TableBuilder(name);
    keyColumns.forEach(column -> table.columns(column.type, column.name));
    return table;
  }

  /** Starts a row of such a table. */
  public List<@Nullable Object> newRow(Survey survey) {
    List<@Nullable Object> cells = new ArrayList<>(survey.key());
    cells.addAll(Collections.<@Nullable Object>nCopies(keyColumns.size() - cells.size(), null));
    return cells;
  }

  /** The surveys to report: the one that the user chose, or else all. There is at least one. */
  public List<Survey> chosen(Run run) {
    if (surveys.isEmpty()) {
      throw noSurveyLeft(run);
    }
    Optional<String> wanted = run.optionalText(Option.SURVEY).map(Series::plain);
    if (wanted.isEmpty()) {
      return surveys;
    }
    String id =
        wanted.get().equalsIgnoreCase("last")
            ? plain(surveys.get(surveys.size() - 1).id())
            : wanted.get();
    List<Survey> chosen = new ArrayList<>();
    for (Survey survey : surveys) {
      if (plain(survey.id()).equalsIgnoreCase(id)) {
        chosen.add(survey);
      } else {
        survey.observations().forEach(one -> run.account().leaveOut(one.id(), "in another survey"));
      }
    }
    if (chosen.isEmpty()) {
      throw new InputException(
          "There is no survey "
              + run.text(Option.SURVEY)
              + (surveys.get(0).key().isEmpty()
                  ? ": the data is one survey, unless --by splits it."
                  : ". --survey can be: "
                      + String.join(", ", surveys.stream().map(Survey::id).toList())));
    }
    return chosen;
  }

  /** The error for a run that has left everything out. */
  public static InputException noSurveyLeft(Run run) {
    return new InputException(
        "No survey is left: " + String.join("; ", run.account().lines()) + ".");
  }

  private static String plain(String id) {
    return id.strip().replaceAll("[ ,/:_-]+", "-");
  }
}
