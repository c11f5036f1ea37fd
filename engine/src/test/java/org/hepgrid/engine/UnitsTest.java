package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.flags;
import static org.hepgrid.engine.Cases.notices;
import static org.hepgrid.engine.Cases.settings;
import static org.hepgrid.engine.Cases.texts;
import static org.hepgrid.engine.Option.UNIT;
import static org.hepgrid.engine.Option.VALUE;
import static org.hepgrid.engine.ValueCases.BOX;
import static org.hepgrid.engine.ValueCases.SQUARE;
import static org.hepgrid.engine.ValueCases.file;
import static org.hepgrid.engine.ValueCases.index;
import static org.hepgrid.engine.ValueCases.rows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a value is per, and several values at once. Expected numbers are by hand. */
class UnitsTest {
  private static final List<Table> NETS =
      List.of(Cases.eggs(Cases.bongo(1, 60) + ",10", Cases.bongo(2, 70) + ",30"));

  @Test
  void eggsArePer10m2OnlyByAssumption() {
    // 5 eggs × 12,309 km² × 1e5 tens of m², or × 1e6 m².
    Result assumed = index(file("eggs-without-unit.csv"), BOX, VALUE, "eggs");
    assertThat(column(assumed, "total")[0]).isCloseTo(6.1545e9, withinPercentage(0.01));
    assertThat(flags(assumed, 0)).contains("assumed_unit");
    Result given = index(file("eggs-without-unit.csv"), BOX, VALUE, "eggs", UNIT, "per-m2");
    assertThat(column(given, "total")[0]).isCloseTo(6.1545e10, withinPercentage(0.01));
    assertThat(flags(given, 0)).doesNotContain("assumed_unit");
    assertThat(given.table().columns()).endsWith("total_unit");
    assertThat(texts(given, "total_unit")).containsExactly("number");
  }

  // 2 × 100 km²; a square nautical mile is 3.429904 km².
  @ParameterizedTest
  @CsvSource({
    "per-m2,2e8",
    "per-10m2,2e7",
    "per-100m2,2e6",
    "per-hectare,2e4",
    "per-km2,200",
    "per-nmi2,58.31067"
  })
  void eachUnitGivesANumber(String unit, double total) {
    Result result = index(rows("x,y,v", "2000,5000,1", "8000,5000,3"), SQUARE, UNIT, unit);
    assertThat(column(result, "total")[0]).isCloseTo(total, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "n_m2,--unit per-m2",
    "eggs/m²,--unit per-m2",
    "Eggs (10 m-2),--unit per-10m2",
    "EggsPerM2,--unit per-m2",
    "n_100m2,--unit per-100m2",
    "n.km2,--unit per-km2",
    "n_1000m3,per volume"
  })
  void aHeaderDrawsAHintAndChangesNothing(String header, String hint) {
    Result result =
        index(rows("x,y," + header, "2000,5000,1", "8000,5000,3"), SQUARE, VALUE, header);
    assertThat(notices(result)).contains(hint);
    assertThat(column(result, "total")[0]).isCloseTo(200, within(1e-6));
    assertThat(texts(result, "total_unit")).containsExactly(header + " x km2");
  }

  @Test
  void aUnitThatCannotHoldIsRefused() {
    assertThatThrownBy(() -> Analysis.INDEX.run(NETS, settings(VALUE, "eggs", UNIT, "per-m2")))
        .hasMessageContaining("per 10 m2");
    assertThatThrownBy(() -> Analysis.MAP.run(NETS, settings(UNIT, "per-m2")))
        .hasMessageContaining("per 10 m2");
    assertThatThrownBy(() -> Analysis.INDEX.run(NETS, settings(VALUE, "egg_count", UNIT, "per-m2")))
        .hasMessageContaining("count in a net");
    assertThat(flags(Analysis.INDEX.run(NETS, settings(VALUE, "eggs")), 0))
        .doesNotContain("assumed_unit");
  }

  @Test
  void aMapHasTheUnitInWords() {
    Result map =
        Analysis.MAP.run(
            List.of(rows("x,y,v", "2000,5000,1", "8000,5000,3")), SQUARE.with(UNIT, "per-m2"));
    assertThat(map.attachment("quantity").text(0, "unit")).isEqualTo("per m²");
  }

  @Test
  void eachOfSeveralValuesGivesWhatItWouldAlone() {
    Table table = rows("x,y,eggs,b", "2000,5000,1,10", "8000,5000,3,", "5000,9000,5,50");
    Result both = index(table, SQUARE, VALUE, "eggs, b");
    assertThat(texts(both, "value")).containsExactly("eggs", "b");
    ValueCases.assertMeans(both, 3, 30);
    assertThat(column(both, "upper95"))
        .containsExactly(
            column(index(table, SQUARE, VALUE, "eggs"), "upper95")[0],
            column(index(table, SQUARE, VALUE, "b"), "upper95")[0]);
    assertThat(flags(both, 0)).contains("assumed_unit");
    assertThat(flags(both, 1)).doesNotContain("assumed_unit");
    assertThat(both.account()).contains("eggs: 3 used", "b: 1 left out: no value in column b");
    assertThat(both.attachment("cells").size()).isEqualTo(5);
    assertThatThrownBy(() -> Analysis.MAP.run(List.of(table), SQUARE.with(VALUE, "eggs,b")))
        .hasMessageContaining("Only index takes several values");
  }

  @Test
  void aNameMayHoldAComma() {
    Table table = rows("x,y,\"cod, total\",a,b,ab", "2000,5000,1,2,4,8", "8000,5000,3,2,4,8");
    ValueCases.assertMeans(index(table, SQUARE, VALUE, "cod, total"), 2);
    assertThat(texts(index(table, SQUARE, VALUE, "a,cod, total"), "value"))
        .containsExactly("a", "cod, total");
    ValueCases.assertMeans(index(table, SQUARE, VALUE, "a,b"), 2, 4);
  }
}
