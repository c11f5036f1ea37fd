package org.hepgrid.engine.internal.table;

import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;

/** Reads a table from a text in memory, whose format shows in its content. No file is touched. */
public final class TextParser {
  private TextParser() {}

  /** The table in a text. */
  public static Table parse(String name, String text, Settings settings) {
    return InputFormat.DELIMITED.read(text, new TextSource(name, settings));
  }

  /** The table in the bytes of a text, in any encoding that files may have. */
  public static Table parse(String name, byte[] bytes, Settings settings) {
    TextSource source = new TextSource(name, settings);
    // A few kilobytes of gzip could fill a server's heap.
    if (FileBytes.isGzip(bytes)) {
      throw source.error("text_is_gzip", "this is compressed with gzip. Unpack it first.");
    }
    return InputFormat.DELIMITED.read(TextDecoder.decode(bytes, source), source);
  }
}
