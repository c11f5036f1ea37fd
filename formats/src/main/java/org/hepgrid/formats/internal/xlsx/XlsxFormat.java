package org.hepgrid.formats.internal.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hepgrid.engine.FileFormat;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;

/** Excel workbooks. */
public final class XlsxFormat implements FileFormat {
  /** The sheet that explains a result. It is never taken for data. */
  static final String NOTES_SHEET = "Hepgrid notes";

  @Override
  public List<String> extensions() {
    return List.of(".xlsx");
  }

  @Override
  public Optional<List<String>> parts(Path file, Option kind) throws IOException {
    return Optional.of(kind == Option.SHEET ? WorkbookReader.sheets(file) : List.of());
  }

  @Override
  public List<Table> read(Path file, Settings settings) throws IOException {
    return WorkbookReader.read(file, settings);
  }

  @Override
  public List<String> write(Table table, Path draft) throws IOException {
    WorkbookWriter.write(table, null, draft);
    return List.of();
  }

  @Override
  public List<String> write(Result result, Path draft) throws IOException {
    WorkbookWriter.write(result.table(), result, draft);
    return List.of();
  }
}
