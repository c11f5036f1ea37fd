package example;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;

/** Prints the egg production of each survey in a folder of CalCOFI's tables. */
public final class HepSeries {
  public static void main(String[] args) {
    List<Table> data = Tables.read(Path.of(args[0]));
    Result result = Analysis.HEP.run(data, Settings.defaults());
    result.account().forEach(System.err::println); // Every net, used or left out.
    result.notices().forEach(System.err::println); // Warnings, and what was assumed.
    PrintWriter out = new PrintWriter(System.out, false, UTF_8);
    Tables.writeCsv(result.table(), out);
    out.flush();
  }
}
