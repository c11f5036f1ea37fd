package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hepgrid.engine.Cases.bongo;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.csv;
import static org.hepgrid.engine.Cases.eggs;
import static org.hepgrid.engine.Cases.flags;
import static org.hepgrid.engine.Cases.net;
import static org.hepgrid.engine.Cases.netTable;
import static org.hepgrid.engine.Cases.notices;
import static org.hepgrid.engine.Cases.settings;
import static org.hepgrid.engine.Cases.tows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Count files that disagree, or are silent where they should not be. The nets are made up. */
class CountFilesTest {
  private static final Settings EGGS = settings(Option.VALUE, "eggs", Option.WEIGHTS, "equal");
  private static final Settings LARVAE = EGGS.with(Option.VALUE, "larvae");
  private static final Table TOWS = tows(bongo(1, 60), bongo(2, 70), bongo(3, 80));

  private static Result index(Settings settings, Table... tables) {
    return Analysis.INDEX.run(List.of(tables), settings);
  }

  private static Table larvae(String... rows) {
    return netTable("larvae.csv", ",larvae_count", rows);
  }

  private static Table lengths(String... rows) {
    return netTable("lengths.csv", ",larvae_size,larvae_count", rows);
  }

  @Test
  void aFileOfLengthsMakesNoZeroOfAnUnexaminedNet() {
    Table first = lengths(bongo(1, 60) + ",3,30");
    for (Table counts :
        List.of(
            larvae(bongo(1, 60) + ",30", bongo(3, 80) + ","),
            larvae(bongo(1, 60) + ",30", bongo(2, 70) + ",0"))) {
      assertThat(column(index(LARVAE, TOWS, counts, first), "mean"))
          .containsExactly(new double[] {15}, within(1e-9));
    }
  }

  @Test
  void lengthsThatReachBeyondTheCountsKeepTheirZeros() {
    assertThat(
            column(
                index(LARVAE, TOWS, larvae(bongo(2, 70) + ",0"), lengths(bongo(1, 60) + ",3,30")),
                "mean"))
        .containsExactly(new double[] {10}, within(1e-9));
  }

  @Test
  void aCruiseWithNoRowIsFlagged() {
    String[] nets = new String[3];
    for (int year = 1; year <= 3; year++) {
      nets[year - 1] = net("200" + year + "01", 1, "CB", "200" + year + "-01-15T20:00:00Z", 60);
    }
    Result index = index(EGGS, tows(nets), eggs(nets[0] + ",5", nets[2] + ",5"));
    assertThat(flags(index, 0)).doesNotContain("unlisted_eggs");
    assertThat(flags(index, 1)).contains("unlisted_eggs");
  }

  @Test
  void aGearWithNoRowIsFlaggedOnlyIfCatchesWereDue() {
    // Twelve vertical nets with a haul factor of 200. Beside 1,000 eggs each has a chance of
    // 1 − e^−5 of a catch, so 11.9 are due; beside 10 eggs, 0.6.
    for (int bongoEggs : List.of(10, 1000)) {
      String later = net("200201", 1, "PV", "2002-01-15T20:00:00Z", 60);
      List<String> nets = new ArrayList<>(List.of(later));
      List<String> catches = new ArrayList<>(List.of(later + ",1"));
      for (int visit = 1; visit <= 12; visit++) {
        nets.addAll(
            List.of(
                bongo(visit, 60),
                bongo(visit, 60).replace("CB", "PV").replaceFirst("1,1$", "200,1")));
        catches.add(bongo(visit, 60) + "," + bongoEggs);
      }
      Result index =
          index(EGGS, tows(nets.toArray(String[]::new)), eggs(catches.toArray(String[]::new)));
      assertThat(flags(index, 0).contains("unlisted_eggs")).isEqualTo(bongoEggs == 1000);
    }
  }

  @Test
  void sharesSortedThatDisagreeAreNamed() {
    String quarter = bongo(1, 60).replaceFirst("1$", "0.25");
    assertThat(notices(index(LARVAE, eggs(quarter + ",0"), larvae(bongo(1, 60) + ",2"))))
        .contains("larval rows have others", "larvae.csv, line 2");
    assertThat(notices(index(LARVAE, eggs(quarter + ",0"), larvae(quarter + ",2"))))
        .doesNotContain("larval rows have others");
    assertThatThrownBy(
            () ->
                index(
                    EGGS.with(Option.DUPLICATES, "sum"),
                    eggs(quarter + ",6", bongo(1, 60) + ",18")))
        .hasMessageContainingAll("line 3", "line 2", "cannot be summed");
  }

  @Test
  void manyTowsAtOneTimeOfDayAreDoubted() {
    String[] nets = new String[20];
    for (int visit = 0; visit < nets.length; visit++) {
      nets[visit] = bongo(visit, 60) + ",0";
    }
    assertThat(notices(index(EGGS, eggs(nets)))).contains("same time of day");
    nets[0] = nets[0].replace("T20", "T03");
    nets[1] = nets[1].replace("T20", "T09");
    assertThat(notices(index(EGGS, eggs(nets)))).doesNotContain("same time of day");
  }

  @Test
  void aRawCountKeepsItsChecks() {
    Settings raw = EGGS.with(Option.VALUE, "egg_count");
    assertThat(flags(index(raw, eggs(bongo(1, 60) + ",6")), 0)).contains("no_egg_zeros");
    assertThatThrownBy(() -> index(raw, csv("rows.csv", "line,station,egg_count", "90,60,-12")))
        .hasMessageContaining("line 2, column egg_count");
  }
}
