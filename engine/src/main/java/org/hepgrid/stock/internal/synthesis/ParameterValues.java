package org.hepgrid.stock.internal.synthesis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A value for every parameter of the model; NaN where there is none. It never changes. */
public final class ParameterValues {
  private static final Map<ParameterKind, Integer> OFFSETS = offsets();

  /** One parameter. */
  public record Slot(ParameterKind kind, int item) {
    /** As in "recruitment_1e9 1980". */
    public String label(int firstYear) {
      return (kind.key() + " " + kind.item(item, firstYear)).strip();
    }
  }

  private final double[] values;

  private ParameterValues(double[] values) {
    this.values = values;
  }

  static ParameterValues of(int years, ToDoubleFunction<Slot> value) {
    return new ParameterValues(slots(years).stream().mapToDouble(value).toArray());
  }

  /** Every parameter of a model of so many years. */
  public static List<Slot> slots(int years) {
    List<Slot> slots = new ArrayList<>();
    for (ParameterKind kind : ParameterKind.values()) {
      for (int item = 0; item < kind.count(years); item++) {
        slots.add(new Slot(kind, item));
      }
    }
    return slots;
  }

  double get(ParameterKind kind) {
    return get(kind, 0);
  }

  double get(Slot slot) {
    return get(slot.kind(), slot.item());
  }

  double get(ParameterKind kind, int item) {
    return values[place(kind, item)];
  }

  double[] logarithms(List<Slot> slots) {
    return slots.stream().mapToDouble(slot -> Math.log(get(slot))).toArray();
  }

  /** A copy with some values replaced. They may pass their ranges by a tenth, and no more. */
  ParameterValues withLogarithms(List<Slot> slots, double[] logarithms) {
    double[] copy = values.clone();
    for (int at = 0; at < logarithms.length; at++) {
      ParameterKind kind = slots.get(at).kind();
      copy[place(kind, slots.get(at).item())] =
          Math.max(kind.lowerLimit(), Math.min(kind.upperLimit(), Math.exp(logarithms[at])));
    }
    return new ParameterValues(copy);
  }

  private static int place(ParameterKind kind, int item) {
    return OFFSETS.getOrDefault(kind, 0) + item;
  }

  private static Map<ParameterKind, Integer> offsets() {
    Map<ParameterKind, Integer> offsets = new EnumMap<>(ParameterKind.class);
    int next = 0;
    for (ParameterKind kind : ParameterKind.values()) {
      offsets.put(kind, next);
      next += kind.count(0);
    }
    return offsets;
  }
}
