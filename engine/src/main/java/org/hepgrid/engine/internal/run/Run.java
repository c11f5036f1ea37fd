package org.hepgrid.engine.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Progress;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;

/** One analysis under way. */
public final class Run {
  private volatile Settings settings;
  private final Progress progress;
  private final Set<String> notices = new LinkedHashSet<>();
  private final Account account = new Account();
  private final List<String> summary = new ArrayList<>();
  private final List<Table> attachments = new ArrayList<>();
  private String task = "Reading";
  private double fraction;

  /** Starts a run. */
  public Run(Settings settings, Progress progress) {
    this.settings = settings;
    this.progress = progress;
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

  /** Tells the user something, once however often it is said. */
  public synchronized void notice(String text) {
    notices.add(text);
  }

  /** The notices so far, in order. */
  public synchronized List<String> notices() {
    return List.copyOf(notices);
  }

  /** Adds a line to the summary of the result. */
  public void summarise(String line) {
    summary.add(line);
  }

  /** The summary so far. */
  public List<String> summary() {
    return summary;
  }

  /** Adds a table to the result, beside its main one. */
  public void attach(Table table) {
    attachments.add(table);
  }

  /** The tables attached so far. */
  public List<Table> attachments() {
    return attachments;
  }

  /** A run with these settings that can be stopped like this one, but whose words go nowhere. */
  public Run aside() {
    return new Run(settings, (ownTask, ownFraction) -> heartbeat());
  }

  /** What became of each net or row. */
  public Account account() {
    return account;
  }

  /** Reports progress. The listener may throw, to stop the run. */
  public synchronized void progress(String newTask, double newFraction) {
    task = newTask;
    fraction = Math.max(fraction, newFraction);
    heartbeat();
  }

  /** Gives the listener a chance to stop the run. */
  public synchronized void heartbeat() {
    progress.report(task, fraction);
  }
}
