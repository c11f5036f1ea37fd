package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hepgrid.engine.Cases.bongo;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.eggs;
import static org.hepgrid.engine.Cases.flags;
import static org.hepgrid.engine.Cases.net;
import static org.hepgrid.engine.Cases.netTable;
import static org.hepgrid.engine.Cases.notices;
import static org.hepgrid.engine.Cases.settings;

import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A prepared layer under other flags than it was made with. The nets are made up. */
class PreparedLayerTest {
  private static final Settings MEAN = settings(Option.VALUE, "eggs", Option.WEIGHTS, "equal");
  private static final Table JANUARY = eggs(bongo(1, 60) + ",10", bongo(2, 70) + ",0");

  private static Table prepare(Table nets, Object... settings) {
    return Analysis.PREPARE.run(List.of(nets), settings(settings)).table();
  }

  private static Result index(Settings settings, Table... layers) {
    return Analysis.INDEX.run(List.of(layers), settings);
  }

  @Test
  void askingForMoreThanItKeptIsFlagged() {
    for (Result wider :
        List.of(
            index(MEAN.with(Option.PATTERN, "75"), prepare(JANUARY, Option.PATTERN, "core")),
            index(MEAN.with(Option.GEARS, "CB,PV"), prepare(JANUARY, Option.GEARS, "cb")),
            index(MEAN.with(Option.GEARS, "C1,CB"), prepare(JANUARY)),
            index(MEAN.with(Option.CRUISES, "200101:75"), prepare(JANUARY, Option.PATTERN, "core")),
            index(MEAN.with(Option.SIDES, "both"), prepare(JANUARY, Option.SIDES, "starboard")))) {
      assertThat(flags(wider, 0)).contains("narrow_layer");
      assertThat(notices(wider)).contains("Prepare it again");
    }
  }

  @Test
  void askingForLessIsNot() {
    for (Result narrower :
        List.of(
            index(MEAN.with(Option.PATTERN, "core"), prepare(JANUARY, Option.PATTERN, "75")),
            index(MEAN.with(Option.GEARS, "cb"), prepare(JANUARY, Option.GEARS, "CB,PV")),
            index(MEAN, prepare(JANUARY, Option.GEARS, "CB")))) {
      assertThat(flags(narrower, 0)).doesNotContain("narrow_layer");
      assertThat(notices(narrower)).contains("The layer was prepared with");
    }
  }

  @Test
  void layersWithDifferentPlansNeedTheFlag() {
    Table first = prepare(JANUARY, Option.CRUISES, "200101");
    Table second =
        prepare(
            eggs(net("200201", 1, "CB", "2002-01-15T20:00:00Z", 60) + ",0"),
            Option.CRUISES,
            "200201");
    assertThatThrownBy(() -> index(MEAN, first, second))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("prepared with different --cruises");
    assertThat(column(index(MEAN.with(Option.CRUISES, "200101,200201"), first, second), "mean"))
        .containsExactly(new double[] {5, 0}, within(1e-9));
  }

  @Test
  void theSeasonColumnFollowsThisRunsMonths() {
    Table nets =
        eggs(bongo(1, 60) + ",0", net("200102", 1, "CB", "2001-02-15T20:00:00Z", 60) + ",8");
    Settings february = MEAN.with(Option.BY, "season,year").with(Option.MONTHS, "winter=2");
    for (Table data : List.of(nets, prepare(nets))) {
      assertThat(column(index(february, data), "mean"))
          .containsExactly(new double[] {8}, within(1e-9));
    }
    assertThat(notices(index(february.with(Option.BY, "year"), nets)))
        .contains("nets of every month");
  }

  @Test
  void aSeasonThatTheUserTypedHoldsUntilTheMonthsChange() {
    StringWriter text = new StringWriter();
    Tables.writeCsv(prepare(JANUARY), text);
    Table edited = Tables.parse("edited.csv", text.toString().replace("winter", "elnino"));
    Settings bySeason = MEAN.with(Option.BY, "season");
    assertThat(Cases.texts(index(bySeason, edited), "season")).containsExactly("elnino");
    assertThat(Cases.texts(index(bySeason.with(Option.MONTHS, "jan=1"), edited), "season"))
        .containsExactly("jan");
  }

  @Test
  void aCruiseInTwoSurveysIsNamedWhenAColumnCanHoldOnlyOne() {
    Settings twice = MEAN.with(Option.MONTHS, "a=1,b=1-2");
    assertThat(notices(index(twice.with(Option.BY, "year,season,gear"), JANUARY)))
        .contains("first alone: 200101");
    assertThat(notices(index(twice, JANUARY))).doesNotContain("first alone");
  }

  @Test
  void aTemperatureThatWasOnlyGivenYieldsToThisRuns() {
    Table nets =
        netTable(
            "nets.csv",
            ",egg_count,temperature",
            bongo(1, 60) + ",0,15",
            net("200201", 1, "CB", "2002-01-15T20:00:00Z", 60) + ",0,");
    Table layer = prepare(nets, Option.TEMPERATURE, 12);
    assertThat(
            column(
                Analysis.PREPARE.run(List.of(layer), settings(Option.TEMPERATURE, 17)), "temp_c"))
        .containsExactly(15, 17);
    assertThat(column(Analysis.PREPARE.run(List.of(layer), Settings.defaults()), "temp_c"))
        .containsExactly(15, 12);
  }
}
