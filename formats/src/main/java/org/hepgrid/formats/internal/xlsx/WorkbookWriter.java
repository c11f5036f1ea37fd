package org.hepgrid.formats.internal.xlsx;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.jspecify.annotations.Nullable;

/** Writes typed cells. Text goes into text cells, which a spreadsheet never runs as formulas. */
final class WorkbookWriter {
  private static final int MOST_CELL_CHARS = 32_767;
  private static final int ROWS_IN_MEMORY = 1000;
  private static final int LEAST_WIDTH_CHARS = 12;

  private WorkbookWriter() {}

  static void write(Table table, @Nullable Result result, Path file) throws IOException {
    checkSize(table, file);
    Path unsized = file.resolveSibling("." + file.getFileName() + ".unsized");
    try {
      SheetSizes.copy(unsized, sheets(table, result, unsized), file);
    } finally {
      Files.deleteIfExists(unsized);
    }
  }

  /** Writes the sheets, and gives the range of each. */
  private static List<String> sheets(Table table, @Nullable Result result, Path file)
      throws IOException {
    List<String> ranges = new ArrayList<>();
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file));
        Workbook book = new Workbook(out, "Hepgrid", null)) {
      book.setCompressionLevel(Deflater.BEST_SPEED);
      try (Worksheet sheet = book.newWorksheet("Result")) {
        ranges.add(
            sheet.range(0, 0, table.size(), Math.max(0, table.columns().size() - 1)).toString());
        rows(Tables.typed(table), sheet);
      }
      if (result != null) {
        try (Worksheet sheet = book.newWorksheet(XlsxFormat.NOTES_SHEET)) {
          ranges.add(sheet.range(0, 0, notes(result, sheet), 1).toString());
        }
      }
    }
    return ranges;
  }

  private static void checkSize(Table table, Path file) {
    String name = String.valueOf(file.getFileName());
    if (table.size() >= Worksheet.MAX_ROWS || table.columns().size() > Worksheet.MAX_COLS) {
      throw new InputException(
          "workbook_too_large",
          "Cannot write {file}: Excel holds at most 1,048,576 rows and 16,384 columns. Write CSV.",
          name);
    }
    for (int row = 0; row < table.size(); row++) {
      for (int column = 0; column < table.columns().size(); column++) {
        if (table.value(row, column) instanceof String text && text.length() > MOST_CELL_CHARS) {
          throw new InputException(
              "workbook_cell_too_long",
              "Cannot write {file}: Excel holds at most 32,767 characters in a cell, and row {row} has more in {column}. Write CSV.",
              name,
              row + 1,
              table.columns().get(column));
        }
      }
    }
  }

  private static void rows(Table table, Worksheet sheet) throws IOException {
    header(table.columns(), sheet);
    for (int row = 0; row < table.size(); row++) {
      for (int column = 0; column < table.columns().size(); column++) {
        Object value = table.value(row, column);
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
          sheet.value(row + 1, column, number);
        } else if (value instanceof Boolean truth) {
          sheet.value(row + 1, column, truth);
        } else if (value != null) {
          sheet.value(row + 1, column, CellValues.escaped(value.toString()));
        }
      }
      if ((row + 1) % ROWS_IN_MEMORY == 0) {
        sheet.flush();
      }
    }
  }

  private static void header(List<String> names, Worksheet sheet) {
    sheet.freezePane(0, 1);
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      sheet.width(column, Math.min(60, Math.max(LEAST_WIDTH_CHARS, name.length() + 2)));
      sheet.value(0, column, CellValues.escaped(name));
      sheet.style(0, column).bold().set();
    }
  }

  /** Gives the number of notes. */
  private static int notes(Result result, Worksheet sheet) {
    List<List<String>> notes = new ArrayList<>();
    result.summary().forEach(line -> notes.add(List.of("summary", line)));
    result.notices().forEach(line -> notes.add(List.of("notice", line)));
    result.account().forEach(line -> notes.add(List.of("account", line)));
    Settings settings = result.settings();
    for (Option option : Option.values()) {
      if (settings.given().contains(option) || result.analysis().options().contains(option)) {
        settings
            .layer(option)
            .map(Table::name)
            .or(() -> settings.text(option))
            .ifPresent(value -> notes.add(List.of("setting", option.key() + ": " + value)));
      }
    }
    header(List.of("kind", "text"), sheet);
    sheet.width(1, 140);
    for (int row = 0; row < notes.size(); row++) {
      String text = notes.get(row).get(1);
      String shown =
          text.length() > MOST_CELL_CHARS ? text.substring(0, MOST_CELL_CHARS - 3) + "..." : text;
      sheet.value(row + 1, 0, notes.get(row).get(0));
      sheet.value(row + 1, 1, CellValues.escaped(shown));
      sheet.style(row + 1, 1).wrapText(true).set();
    }
    return notes.size();
  }
}
