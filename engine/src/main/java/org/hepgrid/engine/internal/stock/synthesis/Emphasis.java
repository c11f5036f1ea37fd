package org.hepgrid.engine.internal.stock.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hepgrid.engine.InputException;

/** The weight of each of the seven kinds of data in the total log-likelihood. */
record Emphasis(double onAbundance, Map<String, Double> named) {
  private static final double PUBLISHED = 20;
  private static final double MOST = 10_000;

  /** Reads "20" or "10,sonar=0,us_survey=2". A bare number is for every index not named. */
  static Emphasis parse(String text) {
    List<String> names = new ArrayList<>();
    Arrays.stream(Index.values()).forEach(index -> names.add(index.key()));
    Arrays.stream(Source.values()).forEach(source -> names.add(source.key()));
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
            "--emphasis cannot use '%s'. It takes a number from 0 to 10000 for the indices, or NAME=NUMBER, once each, for %s."
                .formatted(part, String.join(", ", names)));
      }
    }
    return new Emphasis(named.getOrDefault("", PUBLISHED), named);
  }

  boolean givesAbundance() {
    return named.containsKey("");
  }

  double of(Index index) {
    return named.getOrDefault(index.key(), onAbundance);
  }

  double of(Source source) {
    return named.getOrDefault(source.key(), 1.0);
  }
}
