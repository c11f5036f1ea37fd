package org.hepgrid.engine.internal.stock.synthesis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A value for every parameter of the model; NaN where there is none. It never changes. */
final class Parameters {
  private static final Map<Term, Integer> OFFSETS = offsets();

  /** One parameter. */
  record Slot(Term term, int item) {
    String label(int firstYear) {
      return (term.key() + " " + term.item(item, firstYear)).strip();
    }
  }

  private final double[] values;

  private Parameters(double[] values) {
    this.values = values;
  }

  static Parameters of(int years, ToDoubleFunction<Slot> value) {
    return new Parameters(slots(years).stream().mapToDouble(value).toArray());
  }

  static List<Slot> slots(int years) {
    List<Slot> slots = new ArrayList<>();
    for (Term term : Term.values()) {
      for (int item = 0; item < term.count(years); item++) {
        slots.add(new Slot(term, item));
      }
    }
    return slots;
  }

  double get(Term term) {
    return get(term, 0);
  }

  double get(Slot slot) {
    return get(slot.term(), slot.item());
  }

  double get(Term term, int item) {
    return values[place(term, item)];
  }

  double[] logarithms(List<Slot> slots) {
    return slots.stream().mapToDouble(slot -> Math.log(get(slot))).toArray();
  }

  /** A copy with some values replaced. They may pass their ranges by a tenth, and no more. */
  Parameters withLogarithms(List<Slot> slots, double[] logarithms) {
    double[] copy = values.clone();
    for (int at = 0; at < logarithms.length; at++) {
      Term term = slots.get(at).term();
      copy[place(term, slots.get(at).item())] =
          Math.max(term.least / 1.1, Math.min(term.most * 1.1, Math.exp(logarithms[at])));
    }
    return new Parameters(copy);
  }

  private static int place(Term term, int item) {
    return OFFSETS.getOrDefault(term, 0) + item;
  }

  private static Map<Term, Integer> offsets() {
    Map<Term, Integer> offsets = new EnumMap<>(Term.class);
    int next = 0;
    for (Term term : Term.values()) {
      offsets.put(term, next);
      next += term.count(0);
    }
    return offsets;
  }
}
