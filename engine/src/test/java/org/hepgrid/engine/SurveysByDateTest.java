package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.csv;
import static org.hepgrid.engine.Cases.flags;
import static org.hepgrid.engine.Cases.notices;
import static org.hepgrid.engine.Cases.settings;
import static org.hepgrid.engine.Cases.texts;
import static org.hepgrid.engine.Option.BY;
import static org.hepgrid.engine.Option.FRAME;
import static org.hepgrid.engine.Option.MONTHS;
import static org.hepgrid.engine.Option.UTC_OFFSET;
import static org.hepgrid.engine.Option.VALUE;
import static org.hepgrid.engine.Option.WEIGHTS;
import static org.hepgrid.engine.ValueCases.BOX;
import static org.hepgrid.engine.ValueCases.assertMeans;
import static org.hepgrid.engine.ValueCases.file;
import static org.hepgrid.engine.ValueCases.index;
import static org.hepgrid.engine.ValueCases.rows;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Surveys by year, month or season, in any sea. Expected numbers are by hand. */
class SurveysByDateTest {
  private static final Settings N = BOX.with(VALUE, "n").with(WEIGHTS, "equal");

  @Test
  void yearsAndSeasonsSplitATableUnasked() {
    Result result = index(file("year-and-season.csv"), N);
    assertMeans(result, 10, 30);
    assertThat(column(result, "year")).containsExactly(2031, 2032);
    assertThat(texts(result, "season")).containsExactly("spring", "spring");
  }

  @Test
  void cruisesUnderAnyHeadingAreFlaggedWhenTheyRevisitStations() {
    Table table =
        csv(
            "crucero.csv",
            "crucero,lon,lat,n",
            "E93,-20,50,1",
            "E93,-20.5,50,2",
            "E93,-21,50,3",
            "E94,-20,50,10",
            "E94,-20.5,50,20",
            "E94,-21,50,30",
            "E94,-21,50.5,40",
            "E94,-21,50.5,50",
            "E95,-22,50,7");
    Settings settings = settings(VALUE, "n");
    Result pooled = Analysis.INDEX.run(List.of(table), settings);
    assertThat(flags(pooled, 0)).contains("pooled_surveys");
    assertThat(notices(pooled)).contains("--by crucero splits them");
    assertThat(texts(Analysis.INDEX.run(List.of(table), settings.with(BY, "crucero")), "flags"))
        .noneMatch(flags -> flags.contains("pooled_surveys"));
  }

  @Test
  void monthsAreSplitOrFlagged() {
    Table table = file("march-and-july.csv");
    Settings dep = BOX.with(VALUE, "dep");
    for (String by : List.of("month", "year,month", "season", "Year,Season")) {
      assertMeans(index(table, dep, BY, by), 90, 10);
    }
    assertThat(texts(index(table, dep, BY, "month"), "month")).containsExactly("3", "7");
    Result pooled = index(table, dep);
    assertThat(flags(pooled, 0)).contains("pooled_surveys");
    assertThat(notices(pooled)).contains("--by month");
    Result own = index(table, dep, BY, "season", MONTHS, "late=6-9");
    assertMeans(own, 10);
    assertThat(own.account()).contains("4 left out: its month is in no season (late=6-9)");
  }

  @Test
  void yearsComeFromDates() {
    Settings cpue = Settings.defaults().with(FRAME, file("frame.geojson")).with(VALUE, "cpue");
    Table table = file("years-in-dates.csv");
    double[] means = column(index(table, cpue, BY, "year"), "mean");
    // By shapely.
    assertThat(means[0]).isCloseTo(41.736, within(1e-3));
    assertThat(means[1]).isCloseTo(4173.6, within(0.1));
    assertThat(flags(index(table, cpue), 0)).contains("pooled_surveys");
    assertThat(flags(index(table, cpue, BY, "month"), 0)).contains("pooled_surveys");
  }

  @Test
  void aSurveyMayRunOverTheTurnOfAMonth() {
    Result result =
        index(rows("lon,lat,date,month,n", "-20,0,2031-03-25,3,1", "-20.2,0,2031-04-05,4,3"), N);
    assertThat(flags(result, 0)).doesNotContain("pooled_surveys");
  }

  @Test
  void decemberGoesWithTheNextYearsSeasonOfItsHemisphere() {
    for (String header : List.of("date", "year,month")) {
      List<String> when =
          header.equals("date")
              ? List.of("2030-12-20", "2031-01-10", "2031-12-20")
              : List.of("2030,Dec", "2031,1", "2031,12");
      Result result =
          index(
              rows(
                  "lon,lat,n," + header,
                  "-20,-0.1,1," + when.get(0),
                  "-20.2,-0.1,3," + when.get(1),
                  "-20,-0.1,7," + when.get(2)),
              N,
              BY,
              "year,season");
      assertMeans(result, 2, 7);
      assertThat(texts(result, "year")).containsExactly("2031", "2032");
      assertThat(texts(result, "season")).containsOnly("summer");
    }
  }

  @Test
  void monthsAreLocal() {
    Table table = rows("lon,lat,time,n", "-20,0,2031-02-01T00:30Z,1", "-20.2,0,,3");
    Result assumed = index(table, N, BY, "month");
    assertThat(texts(assumed, "month")).containsExactly("1");
    assertThat(flags(assumed, 0)).contains("assumed_time_zone");
    assertThat(assumed.account()).contains("1 left out: no value in column time");
    assertThat(texts(index(table, N, BY, "month", UTC_OFFSET, 0), "month")).containsExactly("2");
  }

  @Test
  void aTableWithoutDatesSaysSo() {
    assertThatThrownBy(() -> index(rows("lon,lat,n", "-20,0,1"), N, BY, "year"))
        .hasMessageContainingAll("no column year", "date=NAME");
  }

  @Test
  void anotherSeasCruisesAreAllKept() {
    assertMeans(index(file("august-cruise.csv"), BOX, VALUE, "n"), 7);
    Table table =
        rows(
            "cruise,date,line,station,lon,lat,n",
            "A,2031-04-10,1,1,-20,0,1",
            "B,2031-08-10,1,1,-20,0,2",
            "C,2031-09-10,2,B7,-20.2,0,3");
    assertMeans(index(table, N), 1, 2, 3);
    assertMeans(index(table, N, MONTHS, "late=8-9"), 2.5);
  }

  @Test
  void aLongCruiseIsNotCountedInTwoSeasons() {
    assertMeans(
        index(rows("cruise,date,lon,lat,n", "A,2031-01-20,-20,0,1", "A,2031-04-02,-20.2,0,3"), N),
        2);
  }

  @Test
  void anotherSeasNetsAreKeptToo() {
    Table nets =
        rows(
            "cruise,ship_code,order_occupied,tow_type,tow_number,net_location,time,lon,lat,shf,sorted,egg_count",
            "X,JD,1,CB,1,S,2031-08-17T10:00Z,-20,0,1,1,6",
            "X,JD,2,CB,1,S,2031-08-17T15:00Z,-20.2,0,1,1,8");
    assertMeans(index(nets, N, VALUE, "eggs"), 7);
  }

  @Test
  void offCaliforniaTheMonthsHoldButALargeLossIsFlagged() {
    Table table = rows("cruise,date,lon,lat,n", "A,2031-04-10,-120,32,1", "B,2031-08-10,-120,32,2");
    Result result = index(table, settings(VALUE, "n"));
    assertMeans(result, 1);
    assertThat(flags(result, 0)).contains("months_left_out");
    assertThat(flags(index(table, settings(VALUE, "n", MONTHS, "spring=4")), 0))
        .doesNotContain("months_left_out");
  }
}
