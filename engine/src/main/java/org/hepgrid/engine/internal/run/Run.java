package org.hepgrid.engine.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Account;
import org.hepgrid.notice.internal.Journal;

/** One analysis under way. */
public final class Run {
  private volatile Settings settings;
  private final Journal journal;
  private final ResultDraft result;

  /** Starts a run. */
  public Run(Settings settings, Journal journal) {
    this.settings = settings;
    this.journal = journal;
    result = new ResultDraft(journal);
  }

  /** The options. */
  public OptionValues options() {
    return new OptionValues(settings, journal);
  }

  /** The result so far. */
  public ResultDraft result() {
    return result;
  }

  /** The journal. */
  public Journal journal() {
    return journal;
  }

  /** The settings as given. */
  public Settings settings() {
    return settings;
  }

  /** Sets an option from here on, as if the user had given it. */
  public void assume(Option option, String text) {
    settings = settings.with(option, text);
  }

  /** The text of an option that has a default. */
  public String text(Option option) {
    return settings.text(option).orElseThrow();
  }

  /** The text of an option that may be unset. */
  public Optional<String> optionalText(Option option) {
    return settings.text(option);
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
    return settings.text(option).stream().mapToDouble(Double::parseDouble).findAny();
  }

  /** Tells the user something. */
  public void notice(String text) {
    journal.notice("uncoded", "{text}", text);
  }

  /** Tells the user something. */
  public void notice(Notice notice) {
    journal.notice(notice);
  }

  /** Tells the user what some flags mean. */
  public void explain(List<String> codes) {
    Arrays.stream(Flag.values())
        .filter(flag -> codes.contains(flag.code()))
        .forEach(flag -> notice(flag.explanation()));
  }

  /** Adds a line to the summary of the result. */
  public void summarise(String line) {
    result.summarise(line);
  }

  /** Adds a table to the result. */
  public void attach(Table table) {
    result.attach(table);
  }

  /** A run whose words go nowhere. */
  public Run aside() {
    return new Run(settings, journal.aside());
  }

  /** What became of each net or row. */
  public Account account() {
    return journal.account();
  }

  /** Reports progress. */
  public void progress(String task, double fraction) {
    journal.progress(task, fraction);
  }

  /** Gives the listener a chance to stop the run. */
  public void heartbeat() {
    journal.heartbeat();
  }
}
