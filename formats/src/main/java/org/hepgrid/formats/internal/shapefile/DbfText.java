package org.hepgrid.formats.internal.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hepgrid.formats.internal.layer.LayerBuilder;

/** Decodes a dBASE table's text: by the .cpg, or else the header's code page, or else by trial. */
final class DbfText {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** The commonest of dBASE's language drivers. */
  private static final Map<Integer, String> CODE_PAGES =
      Map.ofEntries(
          Map.entry(0x01, "437"),
          Map.entry(0x02, "850"),
          Map.entry(0x03, "1252"),
          Map.entry(0x13, "932"),
          Map.entry(0x26, "866"),
          Map.entry(0x4D, "936"),
          Map.entry(0x4E, "949"),
          Map.entry(0x4F, "950"),
          Map.entry(0x58, "1252"),
          Map.entry(0x59, "1252"),
          Map.entry(0x64, "852"),
          Map.entry(0x65, "866"),
          Map.entry(0xC8, "1250"),
          Map.entry(0xC9, "1251"),
          Map.entry(0xCA, "1254"),
          Map.entry(0xCB, "1253"));

  private final LayerBuilder layer;
  private final Charset charset;

  DbfText(String cpg, int languageDriver, LayerBuilder layer) {
    this.layer = layer;
    charset = named(cpg.isEmpty() ? CODE_PAGES.getOrDefault(languageDriver, "UTF-8") : cpg);
  }

  /** The text up to any zero byte, without the spaces that pad it. */
  String decode(ByteBuffer field) {
    int end = 0;
    while (end < field.limit() && field.get(end) != 0) {
      end++;
    }
    while (end > 0 && field.get(end - 1) == ' ') {
      end--;
    }
    try {
      return charset.newDecoder().decode(field.slice(0, end)).toString();
    } catch (CharacterCodingException e) {
      layer.notice(
          "dbf_assumed_encoding",
          "some text is not {encoding}, and is read as Windows-1252. A .cpg file names the encoding.",
          charset.name());
      return WESTERN.decode(field.slice(0, end)).toString();
    }
  }

  private Charset named(String given) {
    String name = given.toUpperCase(Locale.ROOT).replaceFirst("^(ANSI|OEM) +", "");
    if (name.equals("65001") || name.equals("UTF 8")) {
      return UTF_8;
    }
    name = name.replaceFirst("^(?:ISO ?)?8859[-_]?(\\d+)$", "ISO-8859-$1");
    for (String candidate : List.of("windows-" + name, "cp" + name, name)) {
      if (candidate.matches("\\w[\\w-]*")
          && candidate.charAt(0) != '_'
          && Charset.isSupported(candidate)) {
        return Charset.forName(candidate);
      }
    }
    layer.notice("cpg_unknown", "its .cpg names no known encoding, so UTF-8 is tried.");
    return UTF_8;
  }
}
