package org.hepgrid.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A format that is not read is named, with the step that converts it. */
class UnreadFormatsTest {
  @TempDir private Path folder;

  /** An @ stands for a zero byte, and ~ for a line's end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.tab|!table~!version 300~|a MapInfo table|ogr2ogr -f GPKG converted.gpkg",
        "a.mif|Version 300~Charset \"Neutral\"~|MapInfo interchange|ogr2ogr",
        "a.xml|<?xml?><c xmlns:gml=\"http://www.opengis.net/gml\">|GML|ogr2ogr",
        "a.gpx|<?xml?><gpx version=\"1.1\">|GPX|waypoints",
        "a.json|{\"geometryType\": \"esriGeometryPoint\"}|Esri JSON|ogr2ogr",
        "a.nc|CDF@@|NetCDF|ogr2ogr",
        "a.parquet|PAR1@|Parquet|Parquet driver",
        "a.accdb|@@@@Standard ACE DB|Access|mdb-export",
        "a.bin|RDX3~X~@|R workspace|Rscript",
        "a.bin|X~@@@|R object|readRDS",
        "a.ods|PK@@|OpenDocument|ogr2ogr -f XLSX"
      })
  void aFile(String name, String start, String format, String step) throws IOException {
    Path file = folder.resolve(name);
    Files.writeString(file, start.replace('@', '\0').replace('~', '\n'), ISO_8859_1);
    Outcome.of("convert", file).assertRefused(name, format, step);
  }

  @Test
  void aFileGeodatabaseAsAFolderInAFolderOrZipped() throws IOException {
    Path base = Files.createDirectories(folder.resolve("in/a.gdb"));
    Files.createFile(base.resolve("a00000001.gdbtable"));
    Outcome.of("convert", base).assertRefused("File Geodatabase", "converted.gpkg " + base);
    Outcome.of("frame", "--frame", base).assertRefused("File Geodatabase");
    Outcome.of("convert", folder.resolve("in")).assertRefused("File Geodatabase");
    Path zip = folder.resolve("a.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("a.gdb/a00000001.gdbtable"));
    }
    Outcome.of("convert", zip).assertRefused("File Geodatabase", "/vsizip/" + zip + "/a.gdb");
  }

  @Test
  void textUnderSuchANameIsStillRead() throws IOException {
    Path file = Files.writeString(folder.resolve("a.xls"), "line\tstation\n90\t60\n");
    assertThat(Outcome.of("convert", file).table().number(0, "station")).isEqualTo(60);
  }
}
