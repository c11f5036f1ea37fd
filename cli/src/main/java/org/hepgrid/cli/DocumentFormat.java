package org.hepgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.StockSynthesis;
import org.hepgrid.report.HtmlReport;
import org.hepgrid.report.Picture;

/** One format of a result that is a picture, a page or a text, rather than a table. */
record DocumentFormat(String extension, Function<Result, byte[]> writer) {

  /** An analysis's formats, the usual one first; none if it gives a table. */
  static List<DocumentFormat> formatsOf(Analysis analysis) {
    return switch (analysis) {
      case MAP ->
          List.of(
              new DocumentFormat(".png", result -> Picture.map(result).png()),
              new DocumentFormat(".svg", result -> Picture.map(result).svg().getBytes(UTF_8)));
      case REPORT ->
          List.of(new DocumentFormat(".html", result -> HtmlReport.of(result).getBytes(UTF_8)));
      case SS3 ->
          Stream.of(".ss", ".dat")
              .map(
                  extension ->
                      new DocumentFormat(
                          extension, result -> StockSynthesis.indexBlock(result).getBytes(UTF_8)))
              .toList();
      default -> List.of();
    };
  }

  /** The file that is written when none is named. */
  static String defaultName(Analysis analysis) {
    return "hepgrid-" + analysis.key() + formatsOf(analysis).get(0).extension();
  }

  /** The extensions in words: ".png or .svg". */
  static String extensions(Analysis analysis) {
    return formatsOf(analysis).stream()
        .map(DocumentFormat::extension)
        .collect(Collectors.joining(" or "));
  }

  /** The format that a file's name asks for. */
  static DocumentFormat named(Path file, Analysis analysis) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return formatsOf(analysis).stream()
        .filter(format -> name.endsWith(format.extension()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "unknown_document_format",
                    "Cannot write {file}: the output of {command} must end in {extensions}.",
                    file.toString(),
                    analysis.key(),
                    extensions(analysis)));
  }
}
