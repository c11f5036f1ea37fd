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

import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** METHOD.md's rule for port nets. The tables are made up, and the means follow by hand. */
class PortNetsTest {
  private static final Settings EGGS = settings(Option.VALUE, "eggs", Option.WEIGHTS, "equal");
  private static final Settings LARVAE = EGGS.with(Option.VALUE, "larvae");
  private static final String IN_DOUBT =
      " left out: a port net, and nothing shows which of those were sorted (--sides auto)";

  // Stations 60 and 70 have both nets, and station 80 has a port net alone.
  private static final String S60 = bongo(1, 60);
  private static final String P60 = port(S60);
  private static final String S70 = bongo(2, 70);
  private static final String P70 = port(S70);
  private static final String P80 = port(bongo(3, 80));
  private static final Table TOWS = tows(S60, P60, S70, P70, P80);
  private static final List<Table> CATCHES_ONLY =
      List.of(TOWS, eggs(S60 + ",12", S70 + ",6", P70 + ",24"));
  private static final List<Table> COMPLETE_EGGS =
      List.of(
          TOWS,
          eggs(S60 + ",12", S70 + ",6", P70 + ",0", P80 + ",0"),
          netTable("larvae.csv", ",larvae_count", S60 + ",3", S70 + ",6", P70 + ",30"));

  private static String port(String starboard) {
    return starboard.replace(",S,", ",P,");
  }

  private static Result assertMean(List<Table> data, Settings settings, double expected) {
    Result index = Analysis.INDEX.run(data, settings);
    assertThat(column(index, "mean")).containsExactly(new double[] {expected}, within(1e-9));
    return index;
  }

  private static List<Table> prepared(List<Table> data, Object... settings) {
    return List.of(Analysis.PREPARE.run(data, settings(settings)).table());
  }

  private static String csv(List<Table> data, Settings settings) {
    StringWriter text = new StringWriter();
    Tables.writeCsv(Analysis.INDEX.run(data, settings).table(), text);
    return text.toString();
  }

  @Test
  void aFileOfCatchesGivesOnlyThePortNetThatFishedAlone() {
    Result index = assertMean(CATCHES_ONLY, EGGS, (12 + 6 + 0) / 3.0);
    assertThat(index.account()).contains("3 used", "2" + IN_DOUBT);
    assertThat(flags(index, 0)).doesNotContain("port_egg_zeros");
  }

  @Test
  void bothTakesEveryNetAndIsFlaggedAndStarboardTakesNone() {
    Result both = assertMean(CATCHES_ONLY, EGGS.with(Option.SIDES, "both"), (6 + 15 + 0) / 3.0);
    assertThat(both.account()).contains("5 used");
    assertThat(flags(both, 0)).contains("port_egg_zeros");
    assertThat(assertMean(CATCHES_ONLY, EGGS.with(Option.SIDES, "starboard"), 9).account())
        .contains("3 left out: a port net (--sides starboard)");
  }

  @Test
  void eachCountFileIsJudgedAlone() {
    assertMean(COMPLETE_EGGS, EGGS, (12 + 3 + 0) / 3.0);
    assertThat(notices(assertMean(COMPLETE_EGGS, LARVAE, (3 + 6 + 0) / 3.0)))
        .contains("for eggs or for larvae, but not both");
    assertThat(flags(assertMean(COMPLETE_EGGS, EGGS.with(Option.SIDES, "both"), 5), 0))
        .doesNotContain("port_egg_zeros", "port_larval_zeros");
    assertThat(
            flags(
                assertMean(COMPLETE_EGGS, LARVAE.with(Option.SIDES, "both"), (1.5 + 18 + 0) / 3),
                0))
        .contains("port_larval_zeros");
    assertThat(Analysis.HEP.run(COMPLETE_EGGS, settings(Option.TEMPERATURE, 14)).account())
        .contains("3 used");
  }

  @Test
  void theUsersWordOnZerosHoldsForPortNetsToo() {
    assertMean(CATCHES_ONLY, EGGS.with(Option.ZEROS, "listed"), (12 + 15) / 2.0);
    assertMean(COMPLETE_EGGS, EGGS.with(Option.ZEROS, "all"), (12 + 6 + 0) / 3.0);
  }

  @Test
  void lengthsCountOnlyWithAPortNetThatAFileWithZerosLists() {
    Table lengths =
        netTable("lengths.csv", ",larvae_size,larvae_count", S70 + ",2.5,6", P70 + ",2.5,30");
    assertMean(List.of(TOWS, lengths), LARVAE, (0 + 6 + 0) / 3.0);
    Table totals = netTable("larvae.csv", ",larvae_count", S60 + ",0", S70 + ",6", P70 + ",30");
    assertMean(List.of(TOWS, lengths, totals), LARVAE, (0 + 18) / 2.0);
    assertThat(
            Cases.texts(
                Analysis.PREPARE.run(List.of(TOWS, lengths, totals), settings()), "lengths_mm"))
        .contains("[2.5x30]");
  }

  @Test
  void aStarboardNetThatOnlyACountFileHasIsStillOne() {
    assertMean(List.of(tows(P60, S70), eggs(S60 + ",12")), EGGS, (12 + 0) / 2.0);
  }

  @Test
  void aPlainTableKeepsItsPortRows() {
    assertMean(
        List.of(Cases.csv("points.csv", "line,station,side,eggs", "90,60,S,2", "90,60,P,6")),
        EGGS,
        4);
  }

  @Test
  void aLayerGivesWhatItsTablesGiveOrIsFlaggedAsNarrow() {
    List<String> narrowestFirst = List.of("starboard", "auto", "both");
    for (Settings value : List.of(EGGS, LARVAE)) {
      assertThat(csv(prepared(COMPLETE_EGGS), value)).isEqualTo(csv(COMPLETE_EGGS, value));
      for (String kept : narrowestFirst) {
        for (String asked : narrowestFirst) {
          Settings settings = value.with(Option.SIDES, asked);
          String ofLayer = csv(prepared(COMPLETE_EGGS, Option.SIDES, kept), settings);
          if (narrowestFirst.indexOf(asked) > narrowestFirst.indexOf(kept)) {
            assertThat(ofLayer).as("%s of %s", asked, kept).contains("narrow_layer");
          } else {
            assertThat(ofLayer).as("%s of %s", asked, kept).isEqualTo(csv(COMPLETE_EGGS, settings));
          }
        }
      }
    }
  }

  @Test
  void aLayerIsNarrowOnlyIfItLostACountHoweverOftenItIsPrepared() {
    Settings both = EGGS.with(Option.SIDES, "both");
    assertThat(csv(prepared(prepared(CATCHES_ONLY)), both)).contains("narrow_layer");
    List<Table> complete = COMPLETE_EGGS.subList(0, 2);
    assertThat(csv(prepared(complete), both)).isEqualTo(csv(complete, both));
  }

  @Test
  void aLayerWithPortNetsJoinsOneWithout() {
    Table later =
        prepared(List.of(eggs(net("200201", 1, "CB", "2002-01-15T20:00:00Z", 60) + ",0"))).get(0);
    assertThat(
            column(Analysis.INDEX.run(List.of(prepared(CATCHES_ONLY).get(0), later), EGGS), "mean"))
        .containsExactly(new double[] {6, 0}, within(1e-9));
  }
}
