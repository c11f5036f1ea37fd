package org.hepgrid.engine.internal.source;

import java.util.Locale;
import org.hepgrid.engine.internal.table.Field;

/** The side of a tow on which a net fished. */
public final class NetSides {
  /** The code of a port net. */
  public static final String PORT = "P";

  /** The code of a starboard net. */
  public static final String STARBOARD = "S";

  private NetSides() {}

  /** A cell as one of the codes; empty for a tow of one net. */
  public static String read(Field side, int row) {
    String text = side.text(row);
    return switch (text.toUpperCase(Locale.ROOT)) {
      case "" -> "";
      case "S", "STARBOARD", "STBD" -> STARBOARD;
      case "P", "PORT" -> PORT;
      default ->
          throw side.error(
              row, "side_unknown", "'{text}' is neither port (P) nor starboard (S)", text);
    };
  }
}
