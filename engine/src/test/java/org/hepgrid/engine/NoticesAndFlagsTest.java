package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.csv;
import static org.hepgrid.engine.Cases.flags;
import static org.hepgrid.engine.Cases.settings;
import static org.hepgrid.engine.Option.BY;
import static org.hepgrid.engine.Option.CRUISES;
import static org.hepgrid.engine.Option.RADIUS;
import static org.hepgrid.engine.Option.SIDES;
import static org.hepgrid.engine.Option.SPECIES;
import static org.hepgrid.engine.Option.VALUE;
import static org.hepgrid.engine.Option.WEIGHTS;
import static org.hepgrid.engine.Option.ZEROS;

import java.util.List;
import java.util.stream.IntStream;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Notices and errors are data, and what bears on a number is a flag on its row. */
class NoticesAndFlagsTest {
  private static final Settings SQUARE = Cases.squareKm(0, 10).with(VALUE, "v");

  private static Result index(Settings settings, String... lines) {
    return Analysis.INDEX.run(List.of(csv("points.csv", lines)), settings);
  }

  @Test
  void anErrorHasACodeItsFactsAndItsPlace() {
    InputException error =
        (InputException)
            catchThrowable(
                () ->
                    Analysis.INDEX.run(
                        List.of(Cases.eggs(Cases.bongo(1, 60) + ",-3")), settings(VALUE, "eggs")));
    assertThat(error.notice().code()).isEqualTo("count_negative");
    assertThat(error.notice().facts()).containsEntry("text", "-3");
    assertThat(error.notice().location()).contains(new Location("eggs.csv", "line 2", "egg_count"));
  }

  @Test
  void eachInterfaceWordsAParameterButNotAUsersOwnText() {
    Notice notice =
        Notice.of(
            "example", "{file} is odd. {@leave-out} may help, or {=other}.", "--by.csv", "hull");
    assertThat(notice.text(name -> "--" + name))
        .isEqualTo("--by.csv is odd. --leave-out may help, or --hull.");
    assertThat(notice.text(name -> "input " + name))
        .isEqualTo("--by.csv is odd. Input leave-out may help, or input hull.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pooled_surveys | year | 2001 | 2002",
        "pooled_surveys | date | 2001-01-05 | 2003-01-05",
        "mixed_gears | gear | CB | PV",
        "surface_tows | gear | MT | MT",
        "averaged_sizes | larvae_size | 2.5 | 3.75",
        "no_zeros | species | Engraulis mordax | Sardinops sagax"
      })
  void aDoubtAboutAPlainTableIsAFlagThatANoticeExplains(
      String flag, String column, String first, String second) {
    Result result =
        index(
            SQUARE,
            "x,y,v," + column,
            "2000,5000,1," + first,
            "8000,5000,3," + second,
            "5000,9000,3," + first);
    assertThat(flags(result, 0)).containsExactly(flag);
    assertThat(Cases.notices(result)).contains("Flag " + flag);
  }

  @Test
  void aFlagGoesOnTheSurveyThatItConcernsAlone() {
    Result result =
        index(
            SQUARE.with(BY, "year"),
            "x,y,v,year",
            "2000,5000,1,2001",
            "8000,5000,-999,2001",
            "2000,5000,1,2002",
            "8000,5000,3,2002");
    assertThat(flags(result, 0)).contains("missing_code");
    assertThat(Cases.texts(result, "flags").get(1)).isEmpty();
  }

  @Test
  void aDoubtAboutTheWholeInputIsOnEveryRowOfEveryTable() {
    Result result =
        Analysis.INDEX.run(
            List.of(csv("old.csv", "line,station,v", "93,27,1", "90,60,2")), settings(VALUE, "v"));
    assertThat(flags(result, 0)).contains("restored_labels");
    assertThat(result.attachment("cells").text(1, "flags")).contains("restored_labels");
  }

  @Test
  void cellsCarryTheirSurveysUncoveredWater() {
    Settings capped = SQUARE.with(WEIGHTS, "capped").with(RADIUS, 1);
    for (Analysis analysis :
        List.of(Analysis.AREAS, Analysis.INFLUENCE, Analysis.MAP, Analysis.SDMTMB)) {
      Result result = analysis.run(Cases.sitesKm(2, 5, 1, 8, 5, 3), capped);
      assertThat(Cases.texts(result, "flags")).containsOnly("uncovered");
      assertThat(Cases.notices(result)).contains("Flag uncovered");
    }
  }

  @Test
  void aCruiseOfTwoSurveysFlagsBoth() {
    Table eggs =
        Cases.eggs(
            Cases.bongo(1, 60) + ",0",
            Cases.net("200101", 2, "CB", "2001-04-02T20:00:00Z", 70) + ",3");
    assertThat(Cases.texts(Analysis.INDEX.run(List.of(eggs), settings(VALUE, "eggs")), "flags"))
        .containsExactly(
            "shared_cruise;thin_coverage;few_catches", "shared_cruise;thin_coverage;few_catches");
  }

  @Test
  void aSurveyThatLostACruiseForWantOfATemperatureIsFlagged() {
    Result result =
        Analysis.HEP.run(
            MadeUpNets.tables(), settings(CRUISES, "2002-spring=200204,2002-spring=200304"));
    assertThat(
            IntStream.range(0, 4).mapToObj(row -> flags(result, row).contains("incomplete_nets")))
        .containsExactly(false, false, false, true);
  }

  @Test
  void stagedEggsThatRiseWithAgeAreExplained() {
    Result result =
        Analysis.STAGED.run(
            List.of(csv("stages.csv", "age_days,daily_production", "0.5,5", "1.5,6", "2.5,9")),
            settings());
    assertThat(flags(result, 0)).containsExactly("negative_alpha");
    assertThat(Cases.notices(result))
        .contains("Flag negative_alpha", "rises with the eggs' age")
        .doesNotContain("larvae");
  }

  /** By hand: the two stations weigh the same, so 4 and a zero give 2. */
  @Test
  void aPlainTablesTowWithOtherSpeciesOnlyIsAZeroOnRequest() {
    String[] lines = {
      "x,y,species,v",
      "2000,5000,Gadus,4",
      "2000,5000,Clupea,9",
      "8000,5000,Clupea,7",
      "8000,5000,Sprattus,1"
    };
    Result zeros = index(SQUARE.with(SPECIES, "Gadus").with(ZEROS, "all"), lines);
    assertThat(zeros.table().number(0, "mean")).isCloseTo(2, within(1e-12));
    assertThat(zeros.account())
        .containsExactly("4 rows read", "2 used", "2 left out: of another species");
    assertThat(flags(index(SQUARE.with(SPECIES, "Gadus").with(ZEROS, "listed"), lines), 0))
        .containsExactly("one_station");
  }

  /** By hand: without the port net of 100, the stations hold 1 and 3. */
  @Test
  void aPlainTableIsPickedBySideAndCruiseAsNetsAre() {
    String[] lines = {
      "x,y,cruise,side,v",
      "2000,5000,A,S,1",
      "2000,5000,A,P,100",
      "8000,5000,A,S,3",
      "8000,5000,B,S,50"
    };
    assertThat(column(index(SQUARE.with(SIDES, "starboard").with(CRUISES, "A"), lines), "mean"))
        .containsExactly(new double[] {2}, within(1e-12));
  }

  @Test
  void aNetThatAPlainTableRepeatsIsFlaggedWithBothLines() {
    Table table =
        Cases.netTable(
            "volumes.csv",
            ",volume",
            Cases.bongo(1, 60) + ",3",
            Cases.bongo(2, 70) + ",4",
            Cases.bongo(1, 60) + ",3");
    Result result = Analysis.INDEX.run(List.of(table), settings(VALUE, "volume"));
    assertThat(flags(result, 0)).contains("repeated_net");
    assertThat(Cases.notices(result)).contains("volumes.csv, line 4 is the same net as line 2");
  }
}
