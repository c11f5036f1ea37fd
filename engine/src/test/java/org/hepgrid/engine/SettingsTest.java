package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.settings;
import static org.hepgrid.engine.Option.CRUISES;
import static org.hepgrid.engine.Option.FIT;
import static org.hepgrid.engine.Option.METHOD;
import static org.hepgrid.engine.Option.MEXICAN_YEARS;
import static org.hepgrid.engine.Option.MONTHS;
import static org.hepgrid.engine.Option.PATTERN;
import static org.hepgrid.engine.Option.RADIUS;
import static org.hepgrid.engine.Option.ROUNDS;
import static org.hepgrid.engine.Option.SERIES;
import static org.hepgrid.engine.Option.SHADE;
import static org.hepgrid.engine.Option.SIDES;
import static org.hepgrid.engine.Option.SPECIES;
import static org.hepgrid.engine.Option.VARIANCE;
import static org.hepgrid.engine.Option.WEIGHTS;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Settings are resolved once, and remember where each value came from. */
class SettingsTest {
  private static final List<Table> NETS = MadeUpNets.tables();

  @Test
  void aResultsSettingsCanTakeAnotherMethod() {
    Result fissel = Analysis.HEP.run(NETS, settings(METHOD, "fissel2011", ROUNDS, 5));
    assertThat(fissel.settings().text(WEIGHTS)).contains("equal");
    Result noaa = Analysis.HEP.run(NETS, fissel.settings().with(METHOD, "noaa2016"));
    assertThat(noaa.settings().text(WEIGHTS)).contains("voronoi");
    assertThat(noaa.settings().text(MONTHS)).contains("winter=1,spring=4");
    assertThat(noaa.settings().text(FIT)).contains("log");
    assertThat(column(noaa, "p0"))
        .containsExactly(column(Analysis.HEP.run(NETS, settings()), "p0"));
  }

  @Test
  void aResultsSettingsRepeatItsRun() {
    Result lo = Analysis.HEP.run(NETS, settings(METHOD, "lo1985"));
    assertThat(column(Analysis.HEP.run(NETS, lo.settings()), "p0"))
        .containsExactly(column(lo, "p0"));
  }

  @Test
  void eachValueKnowsItsOrigin() {
    List<Table> layer = List.of(Analysis.PREPARE.run(NETS, settings(SIDES, "starboard")).table());
    Settings held =
        Analysis.HEP.run(layer, settings(METHOD, "fissel2011", VARIANCE, "srs")).settings();
    assertThat(held.origin(VARIANCE)).isEqualTo(Settings.Origin.GIVEN);
    assertThat(held.origin(FIT)).isEqualTo(Settings.Origin.PRESET);
    assertThat(held.origin(SIDES)).isEqualTo(Settings.Origin.STORED);
    assertThat(held.origin(RADIUS)).isEqualTo(Settings.Origin.DEFAULT);
    assertThat(held.given()).containsExactly(VARIANCE, METHOD);
    assertThat(Analysis.MAP.run(layer, settings()).settings().origin(SHADE))
        .isEqualTo(Settings.Origin.INFERRED);
  }

  @Test
  void aNumberServesForAWordThatIsOne() {
    Settings settings =
        Settings.defaults()
            .with(PATTERN, 75)
            .with(SERIES, 2)
            .with(MEXICAN_YEARS, 1986)
            .with(CRUISES, 200904)
            .with(SPECIES, 31);
    assertThat(
            Stream.of(PATTERN, SERIES, MEXICAN_YEARS, CRUISES, SPECIES)
                .map(option -> settings.text(option).orElseThrow()))
        .containsExactly("75", "2", "1986", "200904", "31");
    assertThatThrownBy(() -> settings.with(PATTERN, 76))
        .hasMessageContaining("--pattern takes one of");
    assertThatThrownBy(() -> settings.with(RADIUS, Double.NaN)).hasMessageContaining("not 'NaN'");
  }

  @Test
  void aMethodsVarianceDoesNotHinderACommandWithoutErrors() {
    assertThat(
            Analysis.INFLUENCE
                .run(NETS, settings(METHOD, "fissel2011", FIT, "poisson"))
                .table()
                .size())
        .isPositive();
  }
}
