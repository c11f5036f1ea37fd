package org.hepgrid.cli.internal.fetch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;

/**
 * The years of a download, both included.
 *
 * <p>Rows are chosen by cruise. A limit on time would cut cruises in two, and lose the stations
 * that have no time. A cruise that runs into January belongs to the new year, whose winter survey
 * it is part of.
 */
public record YearRange(int fromYear, int toYear) {
  /** CalCOFI's first year. */
  public static final int FIRST_YEAR = 1949;

  /** The last year of a span with no end. */
  public static final int OPEN_END = 9999;

  private static final ZoneOffset PACIFIC = ZoneOffset.ofHours(-8);

  /** Refuses years in the wrong order. */
  public YearRange {
    if (fromYear > toYear) {
      throw new InputException(
          "fetch_years_reversed", "{@from} {from} is after {@to} {to}.", fromYear, toYear);
    }
  }

  String inWords() {
    return toYear == OPEN_END ? fromYear + " onward" : fromYear + " to " + toYear;
  }

  /** A regular expression for the codes (YYYYMM) of the span's cruises. */
  String cruises(Erddap server, Path folder) throws IOException, InterruptedException {
    int last = Math.max(fromYear, Math.min(toYear, Year.now(ZoneOffset.UTC).getValue() + 1));
    Set<String> late = runningIntoNewYear(fromYear - 1, last, server, folder);
    List<String> codes = new ArrayList<>();
    late.stream().filter(code -> code.startsWith("" + (fromYear - 1))).forEach(codes::add);
    IntStream.range(fromYear, last).forEach(year -> codes.add(year + ".."));
    IntStream.rangeClosed(1, 12)
        .mapToObj(month -> String.format(Locale.ROOT, "%d%02d", last, month))
        .filter(code -> !late.contains(code))
        .forEach(codes::add);
    return "(" + String.join("|", codes) + ")";
  }

  /** ERDDAP takes a regular expression for a column of numbers as well as for one of text. */
  static String constraint(String cruises) {
    return "cruise=~\"" + cruises + "\"";
  }

  private static Set<String> runningIntoNewYear(int year, int other, Erddap server, Path folder)
      throws IOException, InterruptedException {
    Path file = Erddap.draftBeside(Dataset.TOWS.fileIn(folder));
    try {
      String autumns = "(" + year + "|" + other + ")1[012]";
      server.save(Dataset.TOWS, "cruise,time", List.of(constraint(autumns)), file);
      Table tows = Tables.parse(Dataset.TOWS.id(), Files.readAllBytes(file));
      Set<String> late = new TreeSet<>();
      for (int row = 0; row < tows.size(); row++) {
        String cruise = tows.text(row, "cruise");
        if (cruise.matches(autumns) && isNextYear(cruise, tows.text(row, "time"))) {
          late.add(cruise);
        }
      }
      return late;
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private static boolean isNextYear(String cruise, String time) {
    try {
      return Instant.parse(time).atOffset(PACIFIC).getYear()
          == Integer.parseInt(cruise.substring(0, 4)) + 1;
    } catch (DateTimeParseException noTime) {
      return false;
    }
  }
}
