package org.hepgrid.geotools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import org.hepgrid.report.HtmlReport;

/** The HTML report as a process's result. */
final class ReportDocument {
  private static final String MIME_TYPE = "text/html";
  private static final String DESCRIPTION =
      "One HTML page that works offline, with the notices and the settings used.";

  /** GeoServer would serve a string as plain text. */
  static final DocumentOutput HTML =
      RawData.TYPE
          .map(ReportDocument::raw)
          .orElseGet(
              () ->
                  new DocumentOutput(
                      String.class,
                      DESCRIPTION,
                      Map.of(),
                      (result, warnings) -> HtmlReport.of(result, warnings)));

  private ReportDocument() {}

  private static DocumentOutput raw(Class<?> type) {
    return new DocumentOutput(
        type,
        DESCRIPTION,
        Map.of("mimeTypes", MIME_TYPE),
        (result, warnings) ->
            RawData.of(type, HtmlReport.of(result, warnings).getBytes(UTF_8), MIME_TYPE, "html"));
  }
}
