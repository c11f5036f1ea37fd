package org.hepgrid.survey.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.internal.Account;
import org.hepgrid.survey.Survey;

/**
 * Which surveys of a series to report.
 *
 * @param names ids, in which * stands for any text, or "last"; empty for every survey
 */
public record SurveyChoice(List<String> names) {
  /** Every survey. */
  public static final SurveyChoice ALL = new SurveyChoice(List.of());

  /** The chosen surveys, of which there is at least one. The others are entered in the account. */
  public List<Survey> of(Series series, Account account) {
    List<Survey> surveys = series.surveys();
    if (surveys.isEmpty()) {
      throw noSurveyLeft(account);
    }
    if (names.isEmpty()) {
      return surveys;
    }
    List<Predicate<Survey>> wanted = names.stream().map(name -> matcher(name, surveys)).toList();
    List<Survey> chosen = new ArrayList<>();
    for (Survey survey : surveys) {
      if (wanted.stream().anyMatch(name -> name.test(survey))) {
        chosen.add(survey);
      } else {
        survey
            .tows()
            .forEach(tow -> account.leaveOut(tow.index(), "other_survey", "in another survey"));
      }
    }
    return chosen;
  }

  /** The error for a run that has left everything out. */
  public static DataException noSurveyLeft(Account account) {
    return new DataException(
        "no_survey_left", "No survey is left: {account}.", account.inOneLine());
  }

  /** One of the user's names for surveys, which must fit at least one. */
  private static Predicate<Survey> matcher(String name, List<Survey> surveys) {
    String id = name.equalsIgnoreCase("last") ? surveys.get(surveys.size() - 1).id() : name;
    String expression =
        Pattern.compile("\\*+")
            .splitAsStream(" " + plain(id) + " ")
            .map(part -> Pattern.quote(part.strip()))
            .collect(Collectors.joining(".*"));
    Pattern pattern = Pattern.compile(expression, Pattern.CASE_INSENSITIVE);
    Predicate<Survey> fits = survey -> pattern.matcher(plain(survey.id())).matches();
    if (surveys.stream().anyMatch(fits)) {
      return fits;
    }
    throw surveys.get(0).key().isEmpty()
        ? new DataException(
            "only_one_survey",
            "There is no survey {name}: the data is one survey, unless {@by} splits it.",
            name)
        : new DataException(
            "no_such_survey",
            "There is no survey {name}. {@survey} can be: {surveys}",
            name,
            String.join(", ", surveys.stream().map(Survey::id).toList()));
  }

  private static String plain(String id) {
    return id.strip().replaceAll("[ ,/:_-]+", "-");
  }
}
