package org.hepgrid.engine.internal.command.input;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The area of sea that a value is per. */
enum AreaUnit {
  PER_M2("per m²", 1e6, "(?:sq)?m_?2|sq_?m|square_met(?:er|re)"),
  PER_10M2("per 10 m²", 1e5, "10_?m_?2|10_?sq_?m"),
  PER_100M2("per 100 m²", 1e4, "100_?m_?2|100_?sq_?m"),
  PER_HECTARE("per hectare", 100, "ha|hectare"),
  PER_KM2("per km²", 1, "km_?2|sq_?km"),
  PER_NMI2("per square nautical mile", 1 / (1.852 * 1.852), "nmi?_?2|sq_?nmi?");

  private static final Pattern PER_VOLUME = Pattern.compile("(?:_|per|\\d)m_?3(?:_|$)");

  final String words;
  final double perKm2;
  private final String spellings;

  AreaUnit(String words, double perKm2, String spellings) {
    this.words = words;
    this.perKm2 = perKm2;
    this.spellings = spellings;
  }

  /** The unit that a header such as n_m2 or "eggs (10 m-2)" seems to name. */
  static Optional<AreaUnit> namedIn(String header) {
    // The m2 of "1000 m2" is not a unit on its own.
    String plain = plain(header).replaceAll("(?<=_|per)(\\d+)_(?=m|sq)", "$1");
    return Arrays.stream(values())
        .filter(
            unit ->
                Pattern.compile("(?:_|per)(?:" + unit.spellings + ")(?:_|$)").matcher(plain).find())
        .findFirst();
  }

  /** Whether a header seems to name a volume of water. */
  static boolean isPerVolume(String header) {
    return PER_VOLUME.matcher(plain(header)).find();
  }

  /** The word that users type. */
  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String plain(String header) {
    return Normalizer.normalize(header, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z\\d]+", "_");
  }
}
