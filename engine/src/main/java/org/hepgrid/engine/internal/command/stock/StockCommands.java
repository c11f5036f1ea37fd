package org.hepgrid.engine.internal.command.stock;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.source.stock.SeriesFilter;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.stock.internal.Coefficient;

/** What the stock commands do alike. */
final class StockCommands {
  private StockCommands() {}

  static SeriesFilter seriesFilter(OptionValues options) {
    return new SeriesFilter(
        options.optionalText(Option.SEASON),
        options.choice(Option.NEGATIVE_ALPHA, SeriesFilter.NegativeAlphaRule.class));
  }

  /** A row's flags: its input's codes in their order, then its own and those of every result. */
  static String flagsCell(Collection<String> inherited, Set<Flag> own, Journal journal) {
    Stream<Flag> added = Stream.concat(own.stream(), journal.flagsOfEveryResult().stream());
    return Stream.concat(inherited.stream(), added.sorted().map(Flag::code))
        .distinct()
        .collect(Collectors.joining(";"));
  }

  /** Says what the flags among an input's codes mean. */
  static void explain(List<String> codes, Journal journal) {
    Stream.of(Flag.values())
        .filter(flag -> codes.contains(flag.code()))
        .forEach(flag -> journal.notice(flag.explanation()));
  }

  /** Adds a table of coefficients to the summary. */
  static void summarise(List<Coefficient> terms, ResultDraft result) {
    String first =
        "%-" + terms.stream().mapToInt(one -> one.term().length()).reduce(4, Math::max) + "s";
    result.summarise((first + " %11s %11s %9s %9s").formatted("term", "estimate", "se", "t", "p"));
    for (Coefficient one : terms) {
      result.summarise(
          String.format(
              Locale.ROOT,
              first + " %11.4g %11.4g %9.4g %9.3g",
              one.term(),
              one.estimate(),
              one.standardError(),
              one.t(),
              one.p()));
    }
  }
}
