package org.hepgrid.engine.internal.stock.synthesis;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Run;

/** The words of the {@code flags} column. */
enum Caution {
  SIMULATED("the data are simulated"),
  NOT_FITTED("the given parameters were run as they stand, so there are no standard errors"),
  NOT_CONVERGED(
      "the fit has NOT converged, so these are not estimates and have no standard errors; raise --iterations, or start from other parameters"),
  NO_AGES(
      "with no age compositions, single year classes are poorly known; they are taken as lognormal about their mean, and the indices' spreads are held at Methot's"),
  NO_SCALE("with no epm, only the effect of the landings sets the size of the stock"),
  MISSES_EPM(
      "the fitted spawning biomass is on average under half or over twice epm; check that epm is in tonnes and the weights in grams"),
  OVERFITTED(
      "the model passes within 5% of an index, closer than any survey measures, so the standard errors are too small; lower --emphasis"),
  UNDETERMINED("the standard error is larger than the estimate"),
  AT_BOUND("the parameter stopped at the edge of its range"),
  HELD("the parameter was not estimated"),
  SHORTFALL("the fitted stock cannot supply the landings");

  private final String meaning;

  Caution(String meaning) {
    this.meaning = meaning;
  }

  /** The cell for some cautions. */
  static String cell(Set<Caution> cautions) {
    return cautions.stream().sorted().map(Caution::code).collect(Collectors.joining(";"));
  }

  /** Says what each flag in a table means. */
  static void explain(Table table, Run run) {
    for (Caution caution : values()) {
      if (IntStream.range(0, table.size())
          .anyMatch(
              row -> List.of(table.text(row, "flags").split(";", -1)).contains(caution.code()))) {
        run.notice("Flag " + caution.code() + ": " + caution.meaning + ".");
      }
    }
  }

  private String code() {
    return name().toLowerCase(Locale.ROOT);
  }
}
