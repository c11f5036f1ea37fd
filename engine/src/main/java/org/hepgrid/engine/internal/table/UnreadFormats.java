package org.hepgrid.engine.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.notice.Location;

/** Names a format that Hepgrid does not read, with the step that converts it. */
final class UnreadFormats {
  private static final String TO_LAYER = "ogr2ogr -f GPKG converted.gpkg FILE";
  private static final String TO_SHEETS = "ogr2ogr -f XLSX converted.xlsx FILE";
  private static final String TO_TEXT = "ogr2ogr -f CSV converted.csv FILE";
  private static final String NONE = "(?!)";
  private static final Format GEODATABASE =
      new Format("a File Geodatabase", ".gdb .gdbtable", NONE, TO_LAYER);
  private static final List<Format> FORMATS =
      List.of(
          GEODATABASE,
          new Format("a MapInfo table", "", "(?i)\\s*!table\\s+!version", TO_LAYER),
          new Format(
              "a MapInfo interchange file", ".mif", "(?i)\\s*version \\d+\\s+charset ", TO_LAYER),
          new Format("GPX", ".gpx", "\\W*<.*?\\bgpx\\s[^>]*topografix", TO_LAYER + " waypoints"),
          new Format("GML", ".gml", "\\W*<(?!.*<kml).*opengis\\.net/gml", TO_LAYER),
          new Format("Esri JSON", "", "\\s*\\{.*\"geometryType\"\\s*:\\s*\"esriGeometry", TO_LAYER),
          new Format("TopoJSON", ".topojson", "\\s*\\{\\s*\"type\"\\s*:\\s*\"Topology\"", TO_LAYER),
          new Format("a DXF drawing", ".dxf", "\\s*0\\s+SECTION\\s+2\\s", TO_LAYER),
          new Format("a zipped KML file", ".kmz", NONE, TO_LAYER),
          new Format("an SQLite database", ".sqlite .sqlite3 .db", NONE, TO_LAYER),
          new Format("a dBase table", ".dbf", NONE, TO_TEXT),
          new Format("an Excel 97 workbook", ".xls", NONE, TO_SHEETS),
          new Format("an OpenDocument spreadsheet", ".ods", NONE, TO_SHEETS),
          new Format(
              "NetCDF or HDF",
              ".nc .nc4 .h5",
              "CDF[\1\2\5]|\211HDF",
              TO_LAYER + " (for points; a grid needs gdal_translate -of XYZ)"),
          new Format(
              "Parquet",
              ".parquet .geoparquet",
              "PAR1[\0-\37]",
              TO_LAYER + " (with a GDAL that has the Parquet driver)"),
          new Format(
              "Arrow",
              ".arrow .feather",
              "ARROW1\0",
              TO_LAYER + " (with a GDAL that has the Arrow driver)"),
          new Format(
              "an Access database",
              ".mdb .accdb",
              "\0\1\0\0Standard (Jet|ACE) DB",
              "mdb-export FILE TABLE > converted.csv (mdb-tables lists the tables)"),
          new Format(
              "an R workspace",
              ".rdata .rda",
              "RD[XAB][23]\n",
              "Rscript -e 'for (n in load(commandArgs(TRUE))) write.csv(get(n), paste0(n, \".csv\"))' FILE"),
          new Format(
              "an R object",
              ".rds",
              "X\n\0\0\0",
              "Rscript -e 'write.csv(readRDS(commandArgs(TRUE)), \"converted.csv\")' FILE"),
          new Format(
              "SPSS data",
              ".sav",
              "\\$FL[23]@",
              "Rscript -e 'write.csv(foreign::read.spss(commandArgs(TRUE), to.data.frame=TRUE), \"converted.csv\")' FILE"),
          new Format("Stata data", ".dta", "<stata_dta>", "export delimited, in Stata"),
          new Format("SAS data", ".sas7bdat", NONE, "PROC EXPORT with DBMS=CSV, in SAS"),
          new Format("MATLAB data", ".mat", "MATLAB \\d\\.\\d MAT", "writetable, in MATLAB"),
          new Format(
              "a TIFF raster",
              ".tif .tiff",
              "II\\*\0|MM\0\\*",
              "gdal_translate -of XYZ -co ADD_HEADER_LINE=YES FILE converted.csv"));

  /** The signature is a pattern for the first bytes, and FILE in the step stands for the file. */
  private record Format(String title, String extensions, String signature, String step) {
    boolean names(String file) {
      String lower = file.toLowerCase(Locale.ROOT);
      return !extensions.isEmpty()
          && Stream.of(extensions.split(" ", -1)).anyMatch(lower::endsWith);
    }

    InputException refusal(String file, String asSource) {
      String quoted = asSource.matches("[\\w./:\\\\-]+") ? asSource : '"' + asSource + '"';
      return new InputException(
          "format_not_read",
          "{file} is {format}, which Hepgrid does not read. Convert it with: {step}",
          new Location(file, "", ""),
          title,
          step.replace("FILE", quoted));
    }
  }

  private UnreadFormats() {}

  /** A name counts only for what is plainly no table of text, since many an .xls file is one. */
  static void refuse(String head, String file) {
    boolean isBinary = head.indexOf(0) >= 0 && !head.startsWith("\377\376");
    for (Format format : FORMATS) {
      if ((format.names(file) && (isBinary || head.startsWith("<")))
          || Pattern.compile(format.signature, Pattern.DOTALL).matcher(head).lookingAt()) {
        throw format.refusal(file, file);
      }
    }
  }

  static void refuseByName(String file) {
    for (Format format : FORMATS) {
      if (format.names(file)) {
        throw format.refusal(file, file);
      }
    }
  }

  /** The refusal of a File Geodatabase, which GDAL opens under the second name. */
  static InputException geodatabase(String file, String asSource) {
    return GEODATABASE.refusal(file, asSource);
  }
}
