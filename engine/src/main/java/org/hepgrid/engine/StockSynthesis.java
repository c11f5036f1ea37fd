package org.hepgrid.engine;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Decimals;

/** Writes the result of {@link Analysis#SS3} as text for a Stock Synthesis 3.30 data file. */
public final class StockSynthesis {
  private StockSynthesis() {}

  /**
   * The index observations and their terminator line. Comments give each row's flags, and the
   * surveys that were left out.
   *
   * @throws IllegalArgumentException if the result is another analysis's
   */
  public static String indexBlock(Result result) {
    Table rows = result.table();
    Table omitted = result.attachment("omitted");
    StringBuilder block = new StringBuilder();
    if (IntStream.range(0, rows.size())
        .anyMatch(row -> rows.text(row, "flags").contains(Flag.SIMULATED.code()))) {
      block.append(comment("SIMULATED catches: these are not observations of any stock."));
    }
    block.append(comment("Index from Hepgrid's " + rows.text(0, "estimate_of") + "."));
    String errors =
        IntStream.range(0, rows.size())
            .mapToObj(row -> rows.text(row, "error_of"))
            .distinct()
            .collect(Collectors.joining(" or "));
    block.append(
        comment(
            "se_log is sqrt(ln(1 + cv^2)), with cv from "
                + errors
                + ": give the fleet errtype 0 (lognormal)."));
    block.append(
        comment("For eggs or egg production, give the fleet units 30 (spawning biomass)."));
    for (int row = 0; row < omitted.size(); row++) {
      block.append(
          comment(
              "Left out " + omitted.text(row, "survey_id") + ": " + omitted.text(row, "reason")));
    }
    block.append("#_year month fleet obs se_log\n");
    for (int row = 0; row < rows.size(); row++) {
      for (String column : new String[] {"year", "month", "fleet", "observation", "se_log"}) {
        block.append(Decimals.format(rows.number(row, column))).append(' ');
      }
      block.append(comment(rows.text(row, "survey_id") + " " + rows.text(row, "flags")));
    }
    return block.append("-9999 1 1 1 1 # end of the index observations\n").toString();
  }

  /** A line break in a user's text would turn the rest of it into data. */
  private static String comment(String text) {
    return "# " + text.replaceAll("\\s+", " ").strip() + "\n";
  }
}
