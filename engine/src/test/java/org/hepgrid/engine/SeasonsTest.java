package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hepgrid.engine.Cases.eggs;
import static org.hepgrid.engine.Cases.net;
import static org.hepgrid.engine.Cases.settings;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeasonsTest {
  private static final Table EGGS =
      eggs(
          // 20:00 on 31 January in local time; the cruise goes on into February.
          net("201602", 1, "CB", "2016-02-01T04:00Z", 60) + ",0",
          net("201602", 2, "CB", "2016-02-10T04:00Z", 70) + ",4",
          net("201607", 1, "CB", "2016-07-10T04:00Z", 60) + ",6",
          net("201804", 1, "CB", "2018-04-10T04:00Z", 60) + ",8",
          net("201805", 1, "CB", "2018-04-20T04:00Z", 65) + ",10");

  private static List<String> surveys(Object... options) {
    Settings settings = settings(options).with(Option.VALUE, "eggs").with(Option.WEIGHTS, "equal");
    Table table = Analysis.INDEX.run(List.of(EGGS), settings).table();
    return IntStream.range(0, table.size())
        .mapToObj(
            row ->
                table.value(row, 0)
                    + " "
                    + table.value(row, 1)
                    + " "
                    + Math.round(table.number(row, "mean")))
        .toList();
  }

  @Test
  void aSurveyIsEveryCruiseThatTouchesItsMonthAndAYearWithoutTowsHasNoRow() {
    assertThat(surveys()).containsExactly("2016 winter 2", "2018 spring 8");
  }

  @Test
  void theMonthIsLocal() {
    assertThat(surveys(Option.UTC_OFFSET, 0)).containsExactly("2018 spring 8");
  }

  @Test
  void theMonthsAreASetting() {
    assertThat(surveys(Option.MONTHS, "summer=6-8")).containsExactly("2016 summer 6");
    assertThat(surveys(Option.MONTHS, "late=7-1")).containsExactly("2016 late 2", "2017 late 6");
    assertThatThrownBy(() -> surveys(Option.MONTHS, "winter=13")).hasMessageContaining("winter=13");
  }

  @Test
  void aListedCruiseReplacesASurveyAndHasItsOwnPattern() {
    assertThat(surveys(Option.CRUISES, "2018-spring=201805:all"))
        .containsExactly("2016 winter 2", "2018 spring 10");
    assertThat(surveys(Option.CRUISES, "201804,201805:all")).containsExactly("2018 spring 9");
  }

  @Test
  void columnsReplaceYearAndSeason() {
    assertThat(surveys(Option.BY, "cruise,gear"))
        .containsExactly("201602 CB 2", "201607 CB 6", "201804 CB 8");
  }

  @Test
  void oneSurveyCanBeChosen() {
    assertThat(surveys(Option.SURVEY, "2018-spring")).containsExactly("2018 spring 8");
    assertThat(surveys(Option.SURVEY, "201*-winter,*-spring")).hasSize(2);
    assertThat(surveys(Option.SURVEY, "2016*")).containsExactly("2016 winter 2");
    assertThat(surveys(Option.SURVEY, "last")).containsExactly("2018 spring 8");
    assertThatThrownBy(() -> surveys(Option.SURVEY, "2017-spring"))
        .hasMessageContaining("2016-winter, 2018-spring");
  }

  @Test
  void noSurveyLeftGivesTheAccount() {
    assertThatThrownBy(() -> surveys(Option.MONTHS, "autumn=10"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "No survey is left",
            "4 left out: its cruise is in no survey",
            "1 left out: not at a station");
  }
}
