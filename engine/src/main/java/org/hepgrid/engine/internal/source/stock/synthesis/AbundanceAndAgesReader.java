package org.hepgrid.engine.internal.source.stock.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hepgrid.engine.internal.source.stock.RowFlags;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.stock.internal.synthesis.AbundanceIndex;
import org.hepgrid.stock.internal.synthesis.AgeGroups;
import org.hepgrid.stock.internal.synthesis.AgeSource;
import org.hepgrid.stock.internal.synthesis.Emphasis;
import org.hepgrid.stock.internal.synthesis.StockData;

/** Reads the abundances and the samples of ages that fall in the model's years. */
final class AbundanceAndAgesReader {
  private static final int LEAST_SURVEY_FISH = 100;
  private static final Pattern OLDER_AGE = Pattern.compile("(?i)\\W*age[\\W_]*([6-9]|[1-9]\\d).*");

  final Map<AbundanceIndex, List<StockData.IndexValue>> abundance =
      new EnumMap<>(AbundanceIndex.class);
  final List<StockData.AgeSample> samples = new ArrayList<>();
  private final Map<String, InputRow> claimed = new HashMap<>();
  final List<String> afterLastYear = new ArrayList<>();
  private final Set<AbundanceIndex> offered = EnumSet.noneOf(AbundanceIndex.class);
  private final SynthesisRows inputs;
  private final LandingsReader landings;
  private final int lastYear;

  AbundanceAndAgesReader(SynthesisRows inputs, LandingsReader landings, int lastYear) {
    this.inputs = inputs;
    this.landings = landings;
    this.lastYear = lastYear;
    for (InputRow row : inputs.of(SynthesisInput.ABUNDANCE)) {
      addReading(
          row, row.oneOf("index", List.of(AbundanceIndex.values()), AbundanceIndex::key), "value");
    }
    inputs.of(SynthesisInput.SERIES).forEach(row -> addReading(row, AbundanceIndex.HEP, "p0"));
    inputs.of(SynthesisInput.AGES).forEach(this::addSample);
    for (AbundanceIndex index : offered) {
      if (!abundance.containsKey(index)) {
        inputs.journal.notice(
            "synthesis_index_unused",
            "Warning: the index {index} takes no part: it has no value above 0 in the model's years, {first} to {last}.",
            index.key(),
            landings.firstYear(),
            lastYear);
      }
    }
  }

  /** The last year with an observation that has some emphasis, from 0; or −1. */
  int lastObserved(Emphasis emphasis) {
    Stream<Integer> measured =
        abundance.entrySet().stream()
            .filter(entry -> emphasis.of(entry.getKey()) > 0)
            .flatMap(entry -> entry.getValue().stream().map(StockData.IndexValue::year));
    Stream<Integer> aged =
        samples.stream().filter(s -> emphasis.of(s.source()) > 0).map(StockData.AgeSample::year);
    return Stream.concat(measured, aged).mapToInt(year -> year).max().orElse(-1);
  }

  private void addReading(InputRow row, AbundanceIndex index, String column) {
    String what = index.key() + " in " + row.year();
    row.claim(claimed, what, "year");
    Field.require(row.table(), column);
    offered.add(index);
    if (row.year() > lastYear && row.has(column)) {
      afterLastYear.add(what);
    }
    if (!isInside(row) || !inputs.keeps(row, row.has(column), SynthesisRows.NO_VALUE)) {
      return;
    }
    double value = row.notNegative(column, what);
    if (value == 0) {
      inputs.flag(row.year(), Flag.ZERO_INDEX);
      inputs.journal.notice(
          Notice.of(
                  "synthesis_index_zero",
                  "Warning: {index} in {year} is 0, which a lognormal error cannot give. It is left out, so that year's stock may come out too high.",
                  index.key(),
                  row.year())
              .explaining(Flag.ZERO_INDEX));
    }
    if (inputs.use(row, value > 0, Notice.of("synthesis_row_zero", "an abundance of 0"))) {
      if (RowFlags.of(row.table(), row.row()).contains(Flag.NEGATIVE_ALPHA.code())) {
        inputs.flag(Flag.USES_NEGATIVE_ALPHA);
      }
      abundance
          .computeIfAbsent(index, any -> new ArrayList<>())
          .add(new StockData.IndexValue(row.year() - landings.firstYear(), value));
    }
  }

  private void addSample(InputRow row) {
    AgeSource source = row.oneOf("source", List.of(AgeSource.values()), AgeSource::key);
    int quarter = row.quarter();
    String what = "the ages of " + source.key() + " in " + row.year() + ", quarter " + quarter;
    row.claim(claimed, what, "year");
    if (!source.isFishery() && quarter >= AgeGroups.RECRUITING_QUARTER) {
      throw row.error(
          "quarter",
          Notice.of(
              "synthesis_survey_too_late", "the model has surveys in quarters 1 and 2 only."));
    }
    double[] fish = new double[AgeGroups.COUNT];
    for (int age = row.has("age0") ? 0 : AgeGroups.youngest(quarter);
        age < AgeGroups.COUNT;
        age++) {
      fish[age] = row.notNegative("age" + age, what);
    }
    if (fish[0] > 0 && AgeGroups.youngest(quarter) > 0) {
      throw row.error(
          "age0",
          Notice.of(
              "synthesis_age0_too_early",
              "fish recruit on 1 July, so {sample} can have none of age 0.",
              what));
    }
    for (String column : row.table().columns()) {
      if (OLDER_AGE.matcher(column).matches()) {
        throw row.error(
            column,
            Notice.of(
                "synthesis_age_too_old",
                "add the older fish to age5, which stands for 5 and more."));
      }
    }
    StockData.AgeSample sample =
        new StockData.AgeSample(row.year() - landings.firstYear(), quarter, source, fish);
    if (Math.abs(sample.total() - 1) < 0.05 && Arrays.stream(fish).anyMatch(n -> n % 1 != 0)) {
      throw row.error(
          "age1",
          Notice.of(
              "synthesis_ages_are_shares",
              "{sample} look like shares; numbers of fish are needed.",
              what));
    }
    if (isInside(row)
        && inputs.keeps(
            row,
            quarter == 1 || row.year() <= landings.lastYear(),
            Notice.of("synthesis_row_after_landings", "ages from after the last landings"))
        && inputs.keeps(
            row,
            source.isFishery() || sample.total() >= LEAST_SURVEY_FISH,
            Notice.of("synthesis_row_few_fish", "a survey that aged under 100 fish"))
        && inputs.use(
            row,
            sample.hasSeveralAges(),
            Notice.of(
                "synthesis_row_one_age",
                "a sample with one age, once those with 5 fish or fewer are pooled"))) {
      samples.add(sample);
    }
  }

  private boolean isInside(InputRow row) {
    return inputs.keeps(
        row, row.year() >= landings.firstYear() && row.year() <= lastYear, SynthesisRows.OUTSIDE);
  }
}
