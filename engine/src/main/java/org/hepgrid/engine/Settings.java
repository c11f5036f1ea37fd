package org.hepgrid.engine;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Values for {@link Option}s. Settings never change: each {@code with} gives new ones. */
public final class Settings {
  private static final Settings DEFAULTS = new Settings(Map.of());

  // Each value is a checked String or a Table.
  private final Map<Option, Object> given;

  private Settings(Map<Option, Object> given) {
    this.given = given;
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
   * Sets a numeric option.
   *
   * @throws InputException if the number is out of range
   */
  public Settings with(Option option, double number) {
    return with(option, Double.toString(number));
  }

  /** Sets an option of kind {@link Option.Kind#LAYER}. */
  public Settings with(Option option, Table layer) {
    if (option.kind() != Option.Kind.LAYER) {
      throw new IllegalArgumentException(option + " does not take a table");
    }
    return put(option, layer);
  }

  /** The options that were set. */
  public Set<Option> given() {
    Set<Option> options = EnumSet.noneOf(Option.class);
    options.addAll(given.keySet());
    return options;
  }

  /** An option's text, or else its default; empty if it has neither, or holds a table. */
  public Optional<String> text(Option option) {
    Object value = given.get(option);
    if (value == null) {
      return option.defaultValue();
    }
    return value instanceof String text ? Optional.of(text) : Optional.empty();
  }

  /** The table that an option holds. */
  public Optional<Table> layer(Option option) {
    return given.get(option) instanceof Table table ? Optional.of(table) : Optional.empty();
  }

  private Settings put(Option option, Object value) {
    Map<Option, Object> values = new EnumMap<>(Option.class);
    values.putAll(given);
    values.put(option, value);
    return new Settings(values);
  }
}
