package org.hepgrid.engine.internal.command;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.notice.internal.Journal;

/** What a command gives beside its main table. */
public final class ResultDraft {
  private final Journal journal;
  private final List<String> summary = new ArrayList<>();
  private final Map<Option, String> inferred = new EnumMap<>(Option.class);
  private final List<Table> attachments = new ArrayList<>();

  /** Starts with nothing. */
  public ResultDraft(Journal journal) {
    this.journal = journal;
  }

  /** The notices, the account of rows, and progress. */
  public Journal journal() {
    return journal;
  }

  /** Records, for the result's settings alone, a value that the data settled. */
  public void recordInferred(Option option, String text) {
    inferred.put(option, text);
  }

  /** The values that the data settled. */
  public Map<Option, String> inferred() {
    return Map.copyOf(inferred);
  }

  /** Adds a line to the summary. */
  public void summarise(String line) {
    summary.add(line);
  }

  /** The summary so far. */
  public List<String> summary() {
    return List.copyOf(summary);
  }

  /** Adds a table beside the main one. */
  public void attach(Table table) {
    attachments.add(table);
  }

  /** The tables attached so far. */
  public List<Table> attachments() {
    return List.copyOf(attachments);
  }
}
