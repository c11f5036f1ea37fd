package org.hepgrid.engine.internal.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import org.hepgrid.engine.Table;

/** The formats that are written. */
public enum OutputFormat {
  CSV,
  JSON,
  GEOJSON;

  static Optional<OutputFormat> named(Path file) {
    return switch (InputFormat.extension(file)) {
      case ".csv" -> Optional.of(CSV);
      case ".json" -> Optional.of(JSON);
      case ".geojson" -> Optional.of(GEOJSON);
      default -> Optional.empty();
    };
  }

  /**
   * Writes a table and flushes the writer, which stays open.
   *
   * @throws UncheckedIOException if the writer fails
   */
  public void write(Table table, Writer out) {
    try {
      switch (this) {
        case CSV -> writeCsv(table, out);
        case JSON -> GeoJsonWriter.writeRecords(table, out);
        case GEOJSON -> GeoJsonWriter.write(table, out);
      }
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void writeCsv(Table table, Writer out) throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    csv.writeRecord(table.columns().stream().map(FormulaEscapes::disarmed).toList());
    String[] cells = new String[table.columns().size()];
    for (int row = 0; row < table.size(); row++) {
      for (int column = 0; column < cells.length; column++) {
        Object value = table.value(row, column);
        cells[column] =
            value instanceof String text ? FormulaEscapes.disarmed(text) : CellText.written(value);
      }
      csv.writeRecord(cells);
    }
    csv.flush();
  }
}
