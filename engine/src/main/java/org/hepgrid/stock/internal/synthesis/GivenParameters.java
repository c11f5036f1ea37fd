package org.hepgrid.stock.internal.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;

/**
 * The parameters that start a fit, or stand in for one.
 *
 * @param published Methot's, which fill any gap but one in the numbers of fish
 */
public record GivenParameters(
    Map<ParameterValues.Slot, Double> given,
    Map<ParameterValues.Slot, Double> published,
    NaturalMortality mortality) {

  /** The parameters to run as they stand. Only the last recruitment may be absent. */
  ParameterValues fixed(StockData data, Journal journal) {
    List<ParameterValues.Slot> slots = ParameterValues.slots(data.size());
    List<String> absent = new ArrayList<>();
    List<String> borrowed = new ArrayList<>();
    for (ParameterValues.Slot slot : slots.subList(0, slots.size() - 1)) {
      if (!given.containsKey(slot)) {
        (slot.kind().countsFish() ? absent : borrowed).add(slot.label(data.firstYear()));
      }
    }
    if (!absent.isEmpty()) {
      throw new DataException(
          "synthesis_parameters_absent",
          "{@no-fit} needs a table of parameter,of,value that gives {parameters}.",
          absent);
    }
    if (!borrowed.isEmpty()) {
      journal.flagEveryResult(
          Flag.BORROWED_VALUES,
          Notice.of(
              "synthesis_parameters_borrowed",
              "Methot's (1989) values stand in for {parameters}.",
              borrowed));
    }
    return ParameterValues.of(
        data.size(),
        slot -> slot.kind().countsFish() ? given.getOrDefault(slot, Double.NaN) : valueOf(slot));
  }

  /**
   * Where a fit starts. Numbers not given are those of a steady stock that can bear the landings.
   */
  ParameterValues start(SynthesisModel model) {
    StockData data = model.data();
    double mostT =
        data.years().stream()
            .mapToDouble(
                year -> Arrays.stream(year.landingsT()).flatMapToDouble(Arrays::stream).sum())
            .max()
            .orElseThrow();
    double measuredT =
        data.readings(AbundanceIndex.EPM).stream()
            .mapToDouble(StockData.IndexValue::value)
            .average()
            .orElse(0);
    // 10⁹ recruits a year keep up about 20,000 t.
    double recruits = Math.max(1e-3, Math.max(measuredT, 5 * mostT) / 20_000);
    List<ParameterValues.Slot> free = model.estimable();
    return ParameterValues.of(
        data.size(),
        slot -> {
          if (!slot.kind().countsFish()) {
            return valueOf(slot);
          }
          double age = slot.kind() == ParameterKind.RECRUITMENT_1E9 ? 0 : slot.item() + 0.5;
          double steady = recruits * Math.exp(-model.mortality().base() * age);
          return free.contains(slot) ? given.getOrDefault(slot, steady) : Double.NaN;
        });
  }

  double valueOf(ParameterValues.Slot slot) {
    return given.getOrDefault(slot, published.getOrDefault(slot, Double.NaN));
  }
}
