package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.csv;
import static org.hepgrid.engine.Cases.notices;
import static org.hepgrid.engine.Cases.settings;
import static org.hepgrid.engine.Cases.texts;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Tables of catches that do not identify their nets. The rows are made up. */
class PlainTablesTest {
  private static final Settings MEAN = settings(Option.VALUE, "eggs", Option.WEIGHTS, "equal");

  private static Result index(Settings settings, String... lines) {
    return Analysis.INDEX.run(List.of(csv("rows.csv", lines)), settings);
  }

  @Test
  void gearsAreMixedOnlyWithAWarning() {
    String[] rows = {"gear,line,station,eggs", "CB,90,60,120", "MT,90,70,2"};
    assertThat(notices(index(MEAN, rows))).contains("averaged together");
    assertThat(notices(index(MEAN.with(Option.BY, "gear"), rows)))
        .doesNotContain("averaged together");
    Result bongos = index(MEAN.with(Option.GEARS, "cb"), rows);
    assertThat(column(bongos, "mean")).containsExactly(new double[] {120}, within(1e-9));
    assertThat(bongos.account()).contains("1 left out: gear MT does not count");
  }

  @Test
  void rowsByLengthAndOtherSpeciesDrawWarnings() {
    assertThat(
            notices(
                index(
                    MEAN.with(Option.VALUE, "larvae"),
                    "line,station,larvae_size,larvae",
                    "90,60,3,50",
                    "90,60,4,50")))
        .contains("averaged, not summed");
    assertThat(
            notices(index(MEAN, "line,station,species,eggs", "90,60,anchovy,5", "90,70,sardine,9")))
        .contains("not taken as a zero");
  }

  @Test
  void twoLotsOfOneCatchAreFlaggedUntilTheyAreAddedUp() {
    String[] rows = {
      "haul,line,station,species,jar,eggs", "1,90,60,cod,a7,124", "1,90,60,cod,b2,97"
    };
    assertThat(notices(index(MEAN, rows)))
        .contains("line 3 has the same tow and species as line 2", "Flag repeated_net");
    Result summed = index(MEAN.with(Option.SUM_OVER, "jar"), rows);
    assertThat(column(summed, "mean")).containsExactly(new double[] {221}, within(1e-9));
    assertThat(notices(summed)).doesNotContain("repeated_net");
  }

  @Test
  void aListOfCruisesPicksRowsEvenWithoutTimes() {
    Result listed =
        index(
            MEAN.with(Option.CRUISES, "200101"),
            "cruise,line,station,eggs",
            "200101,90,60,1",
            "200201,90,60,2");
    assertThat(column(listed, "mean")).containsExactly(new double[] {1}, within(1e-9));
  }

  @Test
  void aCodeForAMissingValueIsNamed() {
    assertThat(
            notices(
                index(
                    MEAN.with(Option.VALUE, "sst"), "line,station,sst", "90,60,15", "90,70,-999")))
        .contains("line 3, column sst holds -999");
  }

  @Test
  void anotherSeaKeepsItsOwnMonth() {
    // 02:00 UTC on 1 January is 14:00 that day at 177° E, and still December in California.
    Result index =
        index(
            MEAN.with(Option.HULL, 50),
            "cruise,time,lon,lat,eggs",
            "A,2016-01-01T02:00Z,177,-20,1",
            "A,2016-01-01T02:00Z,178,-21,3");
    assertThat(texts(index, "year")).containsExactly("2016");
    assertThat(texts(index, "season")).containsExactly("winter");
  }

  @Test
  void aPointFarFromItsOwnColumnsIsNamed() {
    String layer =
        """
        {"type":"FeatureCollection","features":[{"type":"Feature",
         "properties":{"longitude":%s,"latitude":31,"eggs":1},
         "geometry":{"type":"Point","coordinates":[-122,31]}}]}""";
    assertThat(notices(index(MEAN, layer.formatted(-119))))
        .contains("feature 1", "The points hold");
    assertThat(notices(index(MEAN, layer.formatted(-122.01)))).doesNotContain("The points hold");
  }
}
