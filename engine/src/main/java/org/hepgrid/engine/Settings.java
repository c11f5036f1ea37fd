package org.hepgrid.engine;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hepgrid.notice.internal.Decimals;

/**
 * Values for {@link Option}s. Settings never change: each {@code with} gives new ones.
 *
 * <p>Those of a {@link Result} also show the values that its run supplied. Only given values pass
 * through {@code with} or into another run, which supplies its own.
 */
public final class Settings {
  /** Where an option's value comes from. Later releases may add more. */
  public enum Origin {
    /** The user set it. */
    GIVEN,
    /** A published method, or the analysis, has it in place of the default. */
    PRESET,
    /** An input file remembers it. */
    STORED,
    /** It follows from the data, or from another option. */
    INFERRED,
    /** Nothing set it. */
    DEFAULT
  }

  private static final Settings DEFAULTS = new Settings(Map.of());

  /** The content is a checked String or a Table. */
  private record Value(Object content, Origin origin) {}

  private final Map<Option, Value> values;

  private Settings(Map<Option, Value> values) {
    this.values = values;
  }

  /** Every option at its default. */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /**
   * Sets an option from text, as it would be typed after its flag.
   *
   * @throws InputException if the text is not one of the choices, or not a number in range
   */
  public Settings with(Option option, String text) {
    return put(option, option.checked(text));
  }

  /**
   * Sets an option that takes a number, or a word such as 75.
   *
   * @throws InputException if the number is out of range
   */
  public Settings with(Option option, double number) {
    return with(
        option, Double.isFinite(number) ? Decimals.format(number) : Double.toString(number));
  }

  /** Sets an option of kind {@link Option.Kind#LAYER}. */
  public Settings with(Option option, Table layer) {
    if (option.kind() != Option.Kind.LAYER) {
      throw new IllegalArgumentException(option + " does not take a table");
    }
    return put(option, layer);
  }

  /** The options that the user set. */
  public Set<Option> given() {
    Set<Option> options = EnumSet.noneOf(Option.class);
    values.keySet().stream().filter(option -> origin(option) == Origin.GIVEN).forEach(options::add);
    return options;
  }

  /** Where an option's value comes from. */
  public Origin origin(Option option) {
    Value value = values.get(option);
    return value == null ? Origin.DEFAULT : value.origin;
  }

  /** An option's text, or else its default; empty if it has neither, or holds a table. */
  public Optional<String> text(Option option) {
    Value value = values.get(option);
    if (value == null) {
      return option.defaultValue();
    }
    return value.content instanceof String text ? Optional.of(text) : Optional.empty();
  }

  /** The table that an option holds. */
  public Optional<Table> layer(Option option) {
    Value value = values.get(option);
    return value != null && value.content instanceof Table table
        ? Optional.of(table)
        : Optional.empty();
  }

  /** The given values of some options alone. */
  Settings givenAmong(Set<Option> options) {
    Map<Option, Value> kept = new EnumMap<>(Option.class);
    kept.putAll(values);
    kept.keySet().retainAll(options);
    kept.values().removeIf(value -> value.origin != Origin.GIVEN);
    return new Settings(kept);
  }

  /** These settings, with a value that a run supplied. */
  Settings withSupplied(Option option, Object content, Origin origin) {
    Map<Option, Value> more = new EnumMap<>(Option.class);
    more.putAll(values);
    more.put(option, new Value(content, origin));
    return new Settings(more);
  }

  private Settings put(Option option, Object content) {
    return givenAmong(given()).withSupplied(option, content, Origin.GIVEN);
  }
}
