package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hepgrid.engine.Cases.bongo;
import static org.hepgrid.engine.Cases.column;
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

/** Port nets that a file of catches omits. The tables are made up, and the means follow by hand. */
class PortNetsTest {
  private static final Settings MEAN = settings(Option.VALUE, "eggs", Option.WEIGHTS, "equal");
  private static final List<Integer> STATIONS = List.of(35, 37, 45, 53, 60, 70, 80, 90);

  /** Eight tows of two nets. The first so many of each side have 10 eggs, and the rest no row. */
  private static List<Table> survey(int starboardCatches, int portCatches, String... otherCatches) {
    List<String> tows = new ArrayList<>(List.of(otherCatches));
    List<String> catches = new ArrayList<>(tows.stream().map(net -> net + ",10").toList());
    for (int tow = 0; tow < STATIONS.size(); tow++) {
      String starboard = bongo(tow, STATIONS.get(tow));
      String port = starboard.replace(",S,", ",P,");
      tows.addAll(List.of(starboard, port));
      if (tow < starboardCatches) {
        catches.add(starboard + ",10");
      }
      if (tow < portCatches) {
        catches.add(port + ",10");
      }
    }
    return List.of(tows(tows.toArray(String[]::new)), eggs(catches.toArray(String[]::new)));
  }

  @Test
  void theyAreZerosAndAreFlaggedWhenTooManyForChance() {
    // Seven unequal pairs, all for starboard: 7 > 2.5·√7. Six are not enough.
    Result lopsided = Analysis.INDEX.run(survey(8, 1), MEAN);
    assertThat(column(lopsided, "mean")).containsExactly(new double[] {90.0 / 16}, within(1e-9));
    assertThat(flags(lopsided, 0)).contains("port_egg_zeros");
    assertThat(notices(lopsided)).contains("--sides starboard");
    assertThat(flags(Analysis.INDEX.run(survey(8, 2), MEAN), 0)).doesNotContain("port_egg_zeros");
  }

  @Test
  void aFileWithNoPortNetIsFlaggedHoweverFewItsCatches() {
    assertThat(flags(Analysis.INDEX.run(survey(1, 0), MEAN), 0)).contains("port_egg_zeros");
  }

  @Test
  void aCruiseWithNoPortNetIsFlaggedFromFourStarboardCatches() {
    String later = net("200201", 1, "CB", "2002-01-15T20:00:00Z", 60).replace(",S,", ",P,");
    for (int catches : List.of(3, 4)) {
      List<Table> data = survey(catches, 0, later);
      assertThat(flags(Analysis.INDEX.run(data, MEAN), 0).contains("port_egg_zeros"))
          .isEqualTo(catches == 4);
    }
  }

  @Test
  void starboardAloneLeavesThemOutOfTablesAndOfTheirLayer() {
    List<Table> tables = survey(8, 1);
    Table layer = Analysis.PREPARE.run(tables, Settings.defaults()).table();
    assertThat(flags(Analysis.INDEX.run(List.of(layer), MEAN), 0)).contains("port_egg_zeros");
    for (List<Table> data : List.of(tables, List.of(layer))) {
      Result index = Analysis.INDEX.run(data, MEAN.with(Option.SIDES, "starboard"));
      assertThat(column(index, "mean")).containsExactly(new double[] {10}, within(1e-9));
      assertThat(flags(index, 0)).doesNotContain("port_egg_zeros");
      assertThat(index.account()).contains("8 left out: a port net (--sides starboard)");
    }
  }

  @Test
  void larvaeHaveAFlagOfTheirOwn() {
    String starboard = bongo(1, 60);
    List<Table> data =
        List.of(
            tows(starboard, starboard.replace(",S,", ",P,")),
            netTable("larvae.csv", ",larvae_count", starboard + ",4"),
            eggs(starboard + ",0"));
    assertThat(flags(Analysis.INDEX.run(data, MEAN.with(Option.VALUE, "larvae")), 0))
        .contains("port_larval_zeros");
    assertThat(flags(Analysis.INDEX.run(data, MEAN), 0)).doesNotContain("port_larval_zeros");
  }
}
