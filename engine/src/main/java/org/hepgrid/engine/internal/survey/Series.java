package org.hepgrid.engine.internal.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hepgrid.crs.LineStation;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Surveys in order, and the columns that tell them apart.
 *
 * @param pattern the stations that each was meant to visit; empty if there is no such plan
 */
public record Series(List<KeyColumn> keyColumns, List<Survey> surveys, List<LineStation> pattern) {
  /** The usual key. */
  public static final List<KeyColumn> YEAR_AND_SEASON =
      List.of(new KeyColumn("year", Long.class), new KeyColumn("season", String.class));

  /** A column of the key. */
  public record KeyColumn(String name, Class<?> type) {}

  Series(List<KeyColumn> keyColumns, List<Survey> surveys) {
    this(keyColumns, surveys, List.of());
  }

  /** The same surveys, with the stations that they were meant to visit. */
  public Series on(PatternChoice choice) {
    return new Series(keyColumns, surveys, choice.stations());
  }

  /** The same keys and pattern, with other surveys. */
  public Series with(List<Survey> others) {
    return new Series(keyColumns, others, pattern);
  }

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
    if (run.optionalText(Option.SURVEY).isEmpty()) {
      return surveys;
    }
    List<Pattern> wanted =
        Pattern.compile(",").splitAsStream(run.text(Option.SURVEY)).map(this::matcher).toList();
    List<Survey> chosen = new ArrayList<>();
    for (Survey survey : surveys) {
      if (wanted.stream().anyMatch(name -> name.matcher(plain(survey.id())).matches())) {
        chosen.add(survey);
      } else {
        survey.observations().forEach(one -> run.account().leaveOut(one.id(), "in another survey"));
      }
    }
    if (chosen.isEmpty()) {
      throw noSuchSurvey(run.text(Option.SURVEY));
    }
    return chosen;
  }

  /** One of the user's names for surveys, which must fit at least one. */
  private Pattern matcher(String name) {
    String id = name.strip().equalsIgnoreCase("last") ? surveys.get(surveys.size() - 1).id() : name;
    String expression =
        Pattern.compile("\\*+")
            .splitAsStream(" " + plain(id) + " ")
            .map(part -> Pattern.quote(part.strip()))
            .collect(Collectors.joining(".*"));
    Pattern matcher = Pattern.compile(expression, Pattern.CASE_INSENSITIVE);
    if (surveys.stream().noneMatch(survey -> matcher.matcher(plain(survey.id())).matches())) {
      throw noSuchSurvey(name);
    }
    return matcher;
  }

  private InputException noSuchSurvey(String name) {
    return new InputException(
        "There is no survey "
            + name
            + (surveys.get(0).key().isEmpty()
                ? ": the data is one survey, unless --by splits it."
                : ". --survey can be: "
                    + String.join(", ", surveys.stream().map(Survey::id).toList())));
  }

  /** The error for a run that has left everything out. */
  public static InputException noSurveyLeft(Run run) {
    return new InputException("No survey is left: " + run.account().inOneLine() + ".");
  }

  private static String plain(String id) {
    return id.strip().replaceAll("[ ,/:_-]+", "-");
  }
}
