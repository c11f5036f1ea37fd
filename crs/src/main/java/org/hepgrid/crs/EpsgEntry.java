package org.hepgrid.crs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;

/**
 * A system in the list that proj4j-epsg ships. Proj4J's reader drops the title, which is the only
 * place where most datums are named.
 */
record EpsgEntry(String title, String projString) {
  private static final String LIST = "/proj4/nad/epsg";

  /** Finds a row {@code <code> +proj=… <>}, under its row {@code # title}. */
  static EpsgEntry find(int code) {
    InputStream list = EpsgEntry.class.getResourceAsStream(LIST);
    if (list == null) {
      throw new IllegalStateException("proj4j-epsg is not on the class path");
    }
    String label = "<" + code + ">";
    try (BufferedReader rows = new BufferedReader(new InputStreamReader(list, ISO_8859_1))) {
      String previous = "";
      for (String row = rows.readLine(); row != null; row = rows.readLine()) {
        if (row.startsWith(label)) {
          return new EpsgEntry(
              previous.replace("#", "").strip(),
              row.substring(label.length()).replace("<>", "").strip());
        }
        previous = row;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw new IllegalArgumentException("the bundled EPSG list lacks it, so give its PROJ string");
  }

  /** Titles read "datum / projection", or "datum" alone. */
  String datumName() {
    int slash = title.indexOf(" / ");
    return slash < 0 ? title : title.substring(0, slash);
  }
}
