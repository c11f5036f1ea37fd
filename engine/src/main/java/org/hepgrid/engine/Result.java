package org.hepgrid.engine;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.notice.Notice;

/** What an {@link Analysis} gives: a table, and what the user should know before using it. */
public final class Result {
  private final Analysis analysis;
  private final Table table;
  private final List<Notice> notices;
  private final List<Notice> account;

  private final List<String> summary;
  private final List<Table> attachments;
  private final Settings settings;

  Result(
      Analysis analysis,
      ResultDraft draft,
      Table table,
      UnaryOperator<Table> withFlags,
      Settings settings) {
    this.analysis = analysis;
    this.table = withFlags.apply(table);
    notices = draft.journal().notices();
    account = List.copyOf(draft.journal().account().lines());
    summary = draft.summary();
    attachments = draft.attachments().stream().map(withFlags).toList();
    this.settings = settings;
  }

  /** The analysis that gave it. */
  public Analysis analysis() {
    return analysis;
  }

  /** A few lines of text that sum the table up; often none. */
  public List<String> summary() {
    return summary;
  }

  /**
   * Another table of the result, by the name that its {@link Analysis} documents.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public Table attachment(String name) {
    return attachments.stream()
        .filter(attached -> attached.name().equals(name))
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException("The result has no table " + name));
  }

  /** Every other table of the result. Some are built only when more than their name is read. */
  public List<Table> attachments() {
    return attachments;
  }

  /**
   * The settings that held, with any that a method, a file or the data supplied; see {@link
   * Settings#origin}.
   */
  public Settings settings() {
    return settings;
  }

  /** The rows. Geometries are WGS 84 longitude and latitude, except for {@link Analysis#MAP}. */
  public Table table() {
    return table;
  }

  /** Warnings and the guesses that were made, a sentence or two each. */
  public List<String> notices() {
    return Wording.withFlags(notices);
  }

  /** The {@link #notices} as data, with their stable codes. */
  public List<Notice> typedNotices() {
    return notices;
  }

  /**
   * Lines that account for every net or row read: the total, then those used, then those left out
   * for each reason. Empty where the analysis reads no rows.
   */
  public List<String> account() {
    return Wording.withFlags(account);
  }

  /** The {@link #account} as data. */
  public List<Notice> typedAccount() {
    return account;
  }
}
