package org.hepgrid.engine.internal.stock.synthesis;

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
import org.hepgrid.engine.internal.table.Field;

/** Reads the abundances and the samples of ages that fall in the model's years. */
final class Observations {
  static final String OUTSIDE = "outside the model's years";
  private static final int LEAST_SURVEY_FISH = 100;
  private static final Pattern OLDER_AGE = Pattern.compile("(?i)\\W*age[\\W_]*([6-9]|[1-9]\\d).*");

  final Map<Index, List<StockData.Reading>> abundance = new EnumMap<>(Index.class);
  final List<StockData.Sample> samples = new ArrayList<>();
  private final Map<String, Line> claimed = new HashMap<>();
  final List<String> afterLastYear = new ArrayList<>();
  private final Set<Index> offered = EnumSet.noneOf(Index.class);
  private final Inputs inputs;
  private final Landings landings;
  private final int lastYear;

  Observations(Inputs inputs, Landings landings, int lastYear) {
    this.inputs = inputs;
    this.landings = landings;
    this.lastYear = lastYear;
    for (Line line : inputs.of(Kind.ABUNDANCE)) {
      addReading(line, line.oneOf("index", List.of(Index.values()), Index::key), "value");
    }
    inputs.of(Kind.SERIES).forEach(line -> addReading(line, Index.HEP, "p0"));
    inputs.of(Kind.AGES).forEach(this::addSample);
    for (Index index : offered) {
      if (!abundance.containsKey(index)) {
        inputs.run.notice(
            "Warning: the index %s takes no part: it has no value above 0 in the model's years, %d to %d."
                .formatted(index.key(), landings.firstYear(), lastYear));
      }
    }
  }

  /** The last year with an observation that has some emphasis, from 0; or −1. */
  int lastObserved(Emphasis emphasis) {
    Stream<Integer> measured =
        abundance.entrySet().stream()
            .filter(entry -> emphasis.of(entry.getKey()) > 0)
            .flatMap(entry -> entry.getValue().stream().map(StockData.Reading::year));
    Stream<Integer> aged =
        samples.stream().filter(s -> emphasis.of(s.source()) > 0).map(StockData.Sample::year);
    return Stream.concat(measured, aged).mapToInt(year -> year).max().orElse(-1);
  }

  private void addReading(Line line, Index index, String column) {
    String what = index.key() + " in " + line.year();
    line.claim(claimed, what, "year");
    Field.require(line.table(), column);
    offered.add(index);
    if (line.year() > lastYear && line.has(column)) {
      afterLastYear.add(what);
    }
    if (!isInside(line) || !keeps(line, line.has(column), "no value")) {
      return;
    }
    double value = line.notNegative(column, what);
    if (value == 0) {
      inputs.run.notice(
          "Warning: "
              + what
              + " is 0, which a lognormal error cannot give. It is left out, so that year's stock may come out too high.");
    }
    if (inputs.use(line, value > 0, "an abundance of 0")) {
      abundance
          .computeIfAbsent(index, any -> new ArrayList<>())
          .add(new StockData.Reading(line.year() - landings.firstYear(), value));
    }
  }

  private void addSample(Line line) {
    Source source = line.oneOf("source", List.of(Source.values()), Source::key);
    int quarter = line.quarter();
    String what = "the ages of " + source.key() + " in " + line.year() + ", quarter " + quarter;
    line.claim(claimed, what, "year");
    if (!source.isFishery() && quarter >= Ages.RECRUITING_QUARTER) {
      throw line.error("quarter", "the model has surveys in quarters 1 and 2 only.");
    }
    double[] fish = new double[Ages.COUNT];
    for (int age = line.has("age0") ? 0 : Ages.youngest(quarter); age < Ages.COUNT; age++) {
      fish[age] = line.notNegative("age" + age, what);
    }
    if (fish[0] > 0 && Ages.youngest(quarter) > 0) {
      throw line.error("age0", "fish recruit on 1 July, so " + what + " can have none of age 0.");
    }
    for (String column : line.table().columns()) {
      if (OLDER_AGE.matcher(column).matches()) {
        throw line.error(column, "add the older fish to age5, which stands for 5 and more.");
      }
    }
    StockData.Sample sample =
        new StockData.Sample(line.year() - landings.firstYear(), quarter, source, fish);
    if (Math.abs(sample.total() - 1) < 0.05 && Arrays.stream(fish).anyMatch(n -> n % 1 != 0)) {
      throw line.error("age1", what + " look like shares; numbers of fish are needed.");
    }
    if (isInside(line)
        && keeps(
            line,
            quarter == 1 || line.year() <= landings.lastYear(),
            "ages from after the last landings")
        && keeps(
            line,
            source.isFishery() || sample.total() >= LEAST_SURVEY_FISH,
            "a survey that aged under 100 fish")
        && inputs.use(
            line,
            AgeFit.oldest(fish) > Ages.youngest(quarter),
            "a sample with one age, once those with 5 fish or fewer are pooled")) {
      samples.add(sample);
    }
  }

  private boolean isInside(Line line) {
    return keeps(line, line.year() >= landings.firstYear() && line.year() <= lastYear, OUTSIDE);
  }

  private boolean keeps(Line line, boolean kept, String reasonIfNot) {
    return kept || inputs.use(line, false, reasonIfNot);
  }
}
