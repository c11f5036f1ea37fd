package org.hepgrid.report;

import java.util.List;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.Result;
import org.hepgrid.report.internal.html.Page;

/** The report: one HTML page that holds its own data, styles and scripts, and works offline. */
public final class HtmlReport {
  private HtmlReport() {}

  /**
   * The page, in ASCII, so that it survives any encoding. The same result gives the same text.
   *
   * @param result what {@link Analysis#REPORT} gave
   * @throws IllegalArgumentException if it is the result of another analysis
   */
  public static String of(Result result) {
    return of(result, List.of());
  }

  /** As {@link #of(Result)}, with the caller's own warnings at the top. */
  public static String of(Result result, List<String> warnings) {
    return Page.of(result, warnings);
  }
}
