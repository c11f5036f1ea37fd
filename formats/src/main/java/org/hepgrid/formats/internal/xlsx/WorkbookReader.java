package org.hepgrid.formats.internal.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.hepgrid.engine.FileFormat;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.jspecify.annotations.Nullable;

/** Reads the chosen sheets of a workbook. */
final class WorkbookReader {
  private WorkbookReader() {}

  static List<Table> read(Path file, Settings settings) throws IOException {
    boolean hasStyles = WorkbookArchive.check(file);
    try (ReadableWorkbook book =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, false))) {
      CellValues values = new CellValues(book.isDate1904());
      List<Sheet> sheets = book.getSheets().toList();
      List<String> fitting = new ArrayList<>();
      for (Sheet sheet : sheets) {
        if (fits(sheet, values)) {
          fitting.add(sheet.getName());
        }
      }
      List<String> names = sheets.stream().map(Sheet::getName).toList();
      List<Table> tables = new ArrayList<>();
      for (String name : FileFormat.choose(file, Option.SHEET, settings, names, fitting)) {
        try (Stream<Row> rows = sheets.get(names.indexOf(name)).openStream()) {
          String label = sheets.size() == 1 ? file.toString() : file + " [" + name + "]";
          tables.add(Tables.ofSheet(label, new EveryRow(rows.iterator(), values), settings));
        }
      }
      return tables;
    }
  }

  /** The names of the sheets. */
  static List<String> sheets(Path file) throws IOException {
    WorkbookArchive.check(file);
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      return book.getSheets().map(Sheet::getName).toList();
    }
  }

  /** Whether a sheet is in view, and holds anything. */
  private static boolean fits(Sheet sheet, CellValues values) throws IOException {
    if (sheet.getVisibility() != SheetVisibility.VISIBLE
        || sheet.getName().equals(XlsxFormat.NOTES_SHEET)) {
      return false;
    }
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.anyMatch(row -> row.stream().anyMatch(cell -> !values.of(cell).equals("")));
    }
  }

  /** Puts back the empty rows that a file leaves out, so that rows keep their numbers. */
  private static final class EveryRow implements Iterator<List<Object>> {
    private final Iterator<Row> stored;
    private final CellValues values;
    private @Nullable Row waiting;
    private int number;

    EveryRow(Iterator<Row> stored, CellValues values) {
      this.stored = stored;
      this.values = values;
    }

    @Override
    public boolean hasNext() {
      return waiting != null || stored.hasNext();
    }

    @Override
    public List<Object> next() {
      Row row = waiting != null ? waiting : stored.next();
      waiting = row.getRowNum() > ++number ? row : null;
      List<Object> cells = new ArrayList<>();
      if (waiting == null) {
        row.forEach(cell -> cells.add(values.of(cell)));
      }
      return cells;
    }
  }
}
