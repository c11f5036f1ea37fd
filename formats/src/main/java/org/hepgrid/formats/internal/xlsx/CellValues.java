package org.hepgrid.formats.internal.xlsx;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** What a cell holds, as a Double or as text. A date is a number that only its format marks. */
final class CellValues {
  private static final double SECONDS_A_DAY = 86_400;
  private static final double YEAR_10000 = 2_958_466;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern UNWRITABLE =
      Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]");

  private enum Shows {
    NUMBER,
    DATE,
    TIME
  }

  private final LocalDate dayZero;
  private final Map<Integer, Shows> showsOfFormat = new HashMap<>();

  CellValues(boolean countsFrom1904) {
    // Not the 31st: Excel counts a 29 February 1900 that never was.
    dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  /** A formula gives its saved value, and an error its text, such as #DIV/0!. */
  Object of(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    Object value = cell.getValue();
    if (value instanceof Number number) {
      return shown(number.doubleValue(), shows(cell));
    }
    if (value == null) {
      boolean unsaved = cell.getType() == CellType.FORMULA && cell.getRawValue() == null;
      return unsaved ? "(a formula with no saved value)" : "";
    }
    return unescaped(value.toString());
  }

  private Object shown(double number, Shows shows) {
    if (shows == Shows.NUMBER || number < 0 || number >= YEAR_10000) {
      return number;
    }
    LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(Math.round(number * SECONDS_A_DAY));
    if (number < 1) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
    }
    return shows == Shows.DATE && number % 1 == 0
        ? moment.toLocalDate().toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment);
  }

  private Shows shows(Cell cell) {
    Integer id = cell.getDataFormatId();
    return id == null
        ? Shows.NUMBER
        : showsOfFormat.computeIfAbsent(id, key -> shows(key, cell.getDataFormatString()));
  }

  /** Built-in formats have a number and no code. Those from 27 on are East Asian. */
  private static Shows shows(int id, @Nullable String code) {
    if (code == null) {
      if ((id >= 18 && id <= 22) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
        return Shows.TIME;
      }
      boolean date = (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
      return date ? Shows.DATE : Shows.NUMBER;
    }
    String letters =
        code.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|general", "");
    if (letters.contains("h") || letters.contains("s")) {
      return Shows.TIME;
    }
    return letters.matches("[^#]*[dmy][^#]*") ? Shows.DATE : Shows.NUMBER;
  }

  /** Text with the characters that XML cannot hold spelt as Excel spells them: _x000D_. */
  static String escaped(String text) {
    return UNWRITABLE
        .matcher(text)
        .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0)));
  }

  private static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(found.group(1), 16))));
  }
}
