package org.hepgrid.engine.internal.command;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;

/**
 * The options of one run, resolved before any work: given, or else supplied, or else default.
 *
 * <p>It notes which values are read. A given option that is never read cannot have had an effect,
 * and the run says so. A command must therefore read an option only where it will use the value.
 */
public final class OptionValues {
  private final Settings settings;
  private final Journal journal;
  private final Set<Option> accountedFor = ConcurrentHashMap.newKeySet();

  /** Starts with nothing read. */
  public OptionValues(Settings settings, Journal journal) {
    this.settings = settings;
    this.journal = journal;
  }

  /** Collects the values that a method, a file or a command supplies. */
  public static final class Builder {}

  /** Whether the option was given or supplied. This does not count as reading it. */
  public boolean isSet(Option option) {
    return settings.given().contains(option);
  }

  /** The text of an option that may be unset. */
  public Optional<String> optionalText(Option option) {
    accountedFor.add(option);
    return settings.text(option);
  }

  /** The text of an option that has a default. */
  public String text(Option option) {
    return optionalText(option).orElseThrow();
  }

  /** The constant that an option's word names. */
  public <E extends Enum<E>> E choice(Option option, Class<E> type) {
    return Enum.valueOf(type, text(option).toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The items of a list with commas; none if the option is unset. */
  public List<String> list(Option option) {
    return Pattern.compile(",")
        .splitAsStream(optionalText(option).orElse(""))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** Whether a switch is on. */
  public boolean isOn(Option option) {
    return Boolean.parseBoolean(text(option));
  }

  /** The value of a numeric option that has a default. */
  public double number(Option option) {
    return Double.parseDouble(text(option));
  }

  /** The value of a numeric option that may be unset. */
  public OptionalDouble optionalNumber(Option option) {
    return optionalText(option).stream().mapToDouble(Double::parseDouble).findAny();
  }

  /** The table that an option holds. */
  public Optional<Table> layer(Option option) {
    accountedFor.add(option);
    return settings.layer(option);
  }

  /**
   * Tells the user that an option has no effect, if it was given.
   *
   * @param circumstance ends the sentence, as in "on a plain table of points"
   */
  public void reportIdle(Option option, Notice circumstance) {
    if (isSet(option)) {
      accountedFor.add(option);
      journal.notice(
          "no_effect", "{=option} has no effect {circumstance}.", option.key(), circumstance);
    }
  }
}
