package org.hepgrid.engine.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a column's name says of an angle, as in "Longitude (°W)", "LatMin" or "lon_EW".
 *
 * @param subject the words outside brackets that say whose angle it is, such as "start lat"
 * @param marks the other words, each in one spelling: deg, min, sec, hem, dir, n, s, e, w, and so
 *     on
 */
public record DegreeHeading(String subject, Set<String> marks) {
  private static final Pattern BREAKS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");
  // A final s or e is left on, since "lats" is not south.
  private static final Pattern PART =
      Pattern.compile(
          "longitude|longitud|long|lon|lng|latitude|latitud|lat|degrees?|deg|minutes?|mins?"
              + "|seconds?|secs?|decimal|dec|west|east|north|south|hemisphere|hemi?|dir|ns|ew"
              + "|start|shoot|haul|[wndm]$");
  private static final Pattern SIGNED =
      Pattern.compile("(?i)neg|minus|[(\\[].*(?<![a-z])[-−]|[(\\[].*[-−](?![a-z])");
  private static final Pattern RUN_TOGETHER = Pattern.compile("(?i)dd(\\.?)mm(ss)?");

  /** Reads a column's name. */
  public static DegreeHeading of(String name) {
    List<String> subject = new ArrayList<>();
    Set<String> marks = new TreeSet<>();
    Matcher packed = RUN_TOGETHER.matcher(name);
    if (packed.find()) {
      marks.add(packed.group().toLowerCase(Locale.ROOT));
    }
    String spelt =
        packed.replaceAll(" ").replaceAll("[°º˚]", " deg ").replaceAll("[(\\[]['′][)\\]]", " min ");
    String[] outsideAndIn = spelt.split("[(\\[]", 2);
    for (int k = 0; k < outsideAndIn.length; k++) {
      for (String word : words(outsideAndIn[k])) {
        String mark = mark(word);
        if (!mark.isEmpty()) {
          marks.add(mark);
        } else if (k == 0) {
          subject.add(axis(word));
        }
      }
    }
    // "Longitude (negative west)" and "Longitude (E+, W-)" leave the sign to the numbers.
    if (SIGNED.matcher(name).find()) {
      marks.add("signed");
    }
    return new DegreeHeading(String.join(" ", subject), Set.copyOf(marks));
  }

  /** Whether it is the longitude or the latitude itself, and not its minutes or its side. */
  public boolean namesDegreesOf(Role role) {
    boolean isLongitude = role == Role.LONGITUDE;
    return (isLongitude || role == Role.LATITUDE)
        && subject.replaceFirst("^start | start$", "").equals(isLongitude ? "lon" : "lat")
        && !namesMinutes()
        && !namesSide()
        && !has("sec")
        && !(isLongitude ? has("n") || has("s") : has("e") || has("w"));
  }

  /** Whether it names minutes alone. */
  public boolean namesMinutes() {
    return (has("min") || has("m")) && !has("deg") && !has("d");
  }

  /** Whether it names a column of letters such as E and W. */
  public boolean namesSide() {
    return has("hem") || has("dir") || (has("n") && has("s")) || (has("e") && has("w"));
  }

  /** Whether it says that positive numbers are west, or south. */
  public boolean countsBackwards(Role role) {
    return !has("signed")
        && (role == Role.LONGITUDE ? has("w") && !has("e") : has("s") && !has("n"));
  }

  /** Whether it has a mark. */
  public boolean has(String mark) {
    return marks.contains(mark);
  }

  /** A heading with its unit in brackets, if the unit changes what an angle's numbers mean. */
  static String withUnit(String heading, String unit) {
    if (unit.isEmpty() || heading.isEmpty()) {
      return heading;
    }
    DegreeHeading said = of(unit.replaceAll("[()\\[\\]]", ""));
    boolean isAngle = said.has("deg") || of(heading).subject().matches("(.* )?(lon|lat)( .*)?");
    boolean matters =
        said.countsBackwards(Role.LONGITUDE)
            || said.countsBackwards(Role.LATITUDE)
            || said.namesMinutes()
            || RUN_TOGETHER.matcher(unit).find();
    return isAngle && matters ? heading + " (" + unit.replaceAll("[()\\[\\]]", "") + ")" : heading;
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (String token : BREAKS.split(text, -1)) {
      String word = token.toLowerCase(Locale.ROOT);
      List<String> parts = PART.matcher(word).results().map(found -> found.group()).toList();
      words.addAll(String.join("", parts).equals(word) ? parts : List.of(word));
    }
    return words;
  }

  private static String axis(String word) {
    return switch (word) {
      case "longitude", "longitud", "long", "lng" -> "lon";
      case "latitude", "latitud" -> "lat";
      default -> word;
    };
  }

  private static String mark(String word) {
    return switch (word) {
      case "deg", "degree", "degrees", "degs", "dd", "grad", "grados", "dms", "ddm", "dm" -> "deg";
      case "dec", "decimal" -> "dec";
      case "min", "mins", "minute", "minutes", "minuten", "minutos", "mm" -> "min";
      case "sec", "secs", "second", "seconds", "ss" -> "sec";
      case "hem", "hemi", "hemisphere", "ns", "sn", "ew", "we", "quadrant" -> "hem";
      case "dir", "direction", "ref", "cardinal", "sign", "h" -> "dir";
      case "n", "north", "nord", "norte" -> "n";
      case "s", "south", "sud", "süd", "sur" -> "s";
      case "e", "east", "ost", "est", "este" -> "e";
      case "w", "west", "ouest", "oeste" -> "w";
      case "d", "m" -> word;
      default -> "";
    };
  }
}
