package org.hepgrid.eggs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hepgrid.crs.LineStation;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.hepgrid.estimate.Estimates;
import org.hepgrid.estimate.SurveyDesign;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Flag;
import org.hepgrid.spatial.Frames;
import org.hepgrid.survey.NetCatch;
import org.hepgrid.survey.Place;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;
import org.hepgrid.testing.Shared;
import org.junit.jupiter.api.Test;

/** The public library on typed tows. */
class EggProductionTest {
  private static final SurveyDesign CORE = SurveyDesign.of(Frames.calcofiCore());
  private static final Instant FEBRUARY_NOON = Instant.parse("2001-02-15T20:00:00Z");

  private static Tow bongo(int station, double temperatureC, double eggs, double larvae) {
    List<NetCatch.LengthCount> lengths =
        larvae > 0 ? List.of(new NetCatch.LengthCount(2.5, larvae)) : List.of();
    return Tow.of(
        Place.of(new LineStation(90, station)),
        FEBRUARY_NOON,
        "CB",
        new NetCatch(5, 0.5, temperatureC, eggs, larvae, lengths));
  }

  /**
   * By hand, from METHOD.md: a 2.5 mm larva at noon stands for 10.7780, and its class lasts 3.7550
   * days. With α = β = 0, P0 is the larvae's daily production.
   */
  @Test
  void oneNetByHand() {
    Survey survey =
        Survey.of(
            "February",
            List.of(
                bongo(60, 14, 0, 1), bongo(70, Double.NaN, 5, 5), bongo(80, 14, Double.NaN, 5)));
    Estimates<ProductionEstimate> result =
        EggProduction.ofAnchovy().withAlphaPerDay(0).withBeta(0).estimate(CORE, List.of(survey));
    ProductionEstimate estimate = result.surveys().get(0);
    assertThat(estimate.spawningPer10m2PerDay().value())
        .isCloseTo(5 / 0.5 * 10.7780 / 3.7550, withinPercentage(0.01));
    assertThat(estimate.incubationDays()).isCloseTo(3.2541, within(5e-5));
    assertThat(estimate.spawningPer10m2PerDay().flags())
        .contains(Flag.NO_EGGS, Flag.MEAN_BETA, Flag.ONE_STATION, Flag.INCOMPLETE_NETS);
    assertThat(result.account()).hasSize(4);
  }

  @Test
  void whatCannotGiveARightAnswerIsRefusedWithACode() {
    EggProduction method = EggProduction.ofAnchovy();
    Tow manta =
        Tow.of(
            Place.of(new LineStation(90, 60)),
            FEBRUARY_NOON,
            "MT",
            new NetCatch(5, 1, 14, 1, 1, null));
    Map<String, List<Tow>> refusals =
        Map.of(
            "rate_needed",
            List.of(bongo(60, 14, 3, 0)),
            "gear_without_corrections",
            List.of(manta),
            "tow_without_catch",
            List.of(Tow.of(Place.of(new LineStation(90, 60)), 1)));
    refusals.forEach(
        (code, tows) ->
            assertThat(
                    ((DataException)
                            catchThrowable(
                                () -> method.estimate(CORE, List.of(Survey.of("one", tows)))))
                        .notice()
                        .code())
                .isEqualTo(code));
    assertThatThrownBy(() -> new NetCatch(5, 50, 14, 1, 1, null))
        .hasMessageContaining("proportionSorted cannot be 50");
  }

  /** The reference is an independent Python version's, on simulated catches. */
  @Test
  void typedTowsGiveTheReferenceEstimates() {
    Table layer =
        Analysis.PREPARE
            .run(
                Tables.read(Shared.folder().resolve("reference/simulated")),
                Settings.defaults().with(Option.PATTERN, "core").with(Option.SIDES, "both"))
            .table();
    Map<String, List<Tow>> bySurvey = new LinkedHashMap<>();
    for (int row = 0; row < layer.size(); row++) {
      if (!layer.text(row, "season").isEmpty()) {
        bySurvey
            .computeIfAbsent(
                layer.text(row, "year") + "-" + layer.text(row, "season"), any -> new ArrayList<>())
            .add(tow(layer, row));
      }
    }
    List<Survey> surveys =
        bySurvey.entrySet().stream()
            .map(entry -> Survey.of(entry.getKey(), entry.getValue()))
            .toList();
    Map<String, Double> p0 = new HashMap<>();
    EggProduction.ofAnchovy().withFit(LarvalFit.POISSON).estimate(CORE, surveys).surveys().stream()
        .map(ProductionEstimate::spawningPer10m2PerDay)
        .forEach(estimate -> p0.put(estimate.survey().id(), estimate.value()));
    Table reference =
        Tables.typed(Tables.read(Shared.folder().resolve("reference/simulated-hep.csv")).get(0));
    int[] rows =
        IntStream.range(0, reference.size())
            .filter(
                row ->
                    reference.text(row, "weights").equals("voronoi")
                        && reference.text(row, "fit").equals("poisson"))
            .toArray();
    assertThat(rows).hasSameSizeAs(surveys);
    for (int row : rows) {
      assertThat(p0.get(reference.text(row, "year") + "-" + reference.text(row, "season")))
          .isCloseTo(reference.number(row, "p0"), withinPercentage(0.01));
    }
  }

  private static Tow tow(Table layer, int row) {
    List<NetCatch.LengthCount> lengths =
        Pattern.compile("([\\d.]+)x([\\d.]+)")
            .matcher(layer.text(row, "lengths_mm"))
            .results()
            .map(
                item ->
                    new NetCatch.LengthCount(
                        Double.parseDouble(item.group(1)), Double.parseDouble(item.group(2))))
            .toList();
    return Tow.of(
        Place.of(new LineStation(layer.number(row, "line"), layer.number(row, "station"))),
        Instant.parse(layer.text(row, "time_utc")),
        layer.text(row, "gear"),
        new NetCatch(
            layer.number(row, "haul_fact"),
            layer.number(row, "sorted"),
            layer.number(row, "temp_c"),
            layer.number(row, "egg_count"),
            layer.number(row, "larv_count"),
            lengths));
  }
}
