package org.hepgrid.engine.internal.command.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.stock.internal.synthesis.AbundanceIndex;
import org.hepgrid.stock.internal.synthesis.AgeSource;
import org.hepgrid.stock.internal.synthesis.Emphasis;

/**
 * The option's text, such as "20" or "10,sonar=0,us_survey=2".
 *
 * @param bare the number with no name, which is for every index not named
 */
record EmphasisText(OptionalDouble bare, Emphasis emphasis) {
  private static final double MOST = 10_000;

  static EmphasisText parse(String text) {
    List<String> names = new ArrayList<>();
    Arrays.stream(AbundanceIndex.values()).forEach(index -> names.add(index.key()));
    Arrays.stream(AgeSource.values()).forEach(source -> names.add(source.key()));
    Map<String, Double> named = new HashMap<>();
    for (String part : text.isEmpty() ? new String[0] : text.split(",", -1)) {
      int equals = part.indexOf('=');
      String name = part.substring(0, Math.max(0, equals)).strip().toLowerCase(Locale.ROOT);
      String number = part.substring(equals + 1).strip();
      if ((equals >= 0 && !names.contains(name))
          || !number.matches("\\d*\\.?\\d+")
          || Double.parseDouble(number) > MOST
          || named.put(name, Double.parseDouble(number)) != null) {
        throw new InputException(
            "emphasis_unreadable",
            "{@emphasis} cannot use '{value}'. It takes a number from 0 to 10000 for the indices, or NAME=NUMBER, once each, for {names}.",
            part,
            names);
      }
    }
    OptionalDouble bare = Stream.ofNullable(named.get("")).mapToDouble(weight -> weight).findAny();
    return new EmphasisText(
        bare,
        new Emphasis(
            bare.orElse(Emphasis.PUBLISHED),
            pick(named, AbundanceIndex.values(), AbundanceIndex::key),
            pick(named, AgeSource.values(), AgeSource::key)));
  }

  private static <T> Map<T, Double> pick(
      Map<String, Double> named, T[] all, Function<T, String> key) {
    return Arrays.stream(all)
        .filter(one -> named.containsKey(key.apply(one)))
        .collect(Collectors.toUnmodifiableMap(one -> one, key.andThen(named::get)));
  }
}
