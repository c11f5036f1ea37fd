package org.hepgrid.formats.internal.shapefile;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.hepgrid.engine.FileFormat;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.formats.internal.layer.ByteBuffers;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;

/** Shapefiles in a zip archive, which is read in memory and never unpacked to disk. */
public final class ZippedShapefileFormat implements FileFormat {
  @Override
  public List<String> extensions() {
    return List.of(".zip", ".shz");
  }

  @Override
  public Optional<List<String>> parts(Path file, Option kind) throws IOException {
    return Optional.of(kind == Option.LAYER ? stems(file) : List.of());
  }

  @Override
  public List<Table> read(Path file, Settings settings) throws IOException {
    // Names that are not marked as UTF-8 are in any code page, and this one takes every byte.
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      Map<String, ZipEntry> entries = new HashMap<>();
      zip.stream().forEach(entry -> entries.put(entry.getName().toLowerCase(Locale.ROOT), entry));
      List<String> stems = stems(file);
      if (stems.isEmpty()) {
        throw new InputException(
            "zip_without_shapefile",
            "{file} holds no shapefile. Unzip it, and give its files.",
            new Location(file.toString(), "", ""));
      }
      Map<String, Map<String, ZipEntry>> chosen = new LinkedHashMap<>();
      for (String stem : FileFormat.choose(file, Option.LAYER, settings, stems, stems)) {
        chosen.put(stem, partsOf(stem, entries));
      }
      // The whole is weighed first, since one part that fits the limit may not fit the heap.
      long unzippedBytes = 0;
      for (Map<String, ZipEntry> parts : chosen.values()) {
        for (ZipEntry part : parts.values()) {
          Limit.UNZIPPED_BYTES.check(part.getSize(), file.toString());
          unzippedBytes += part.getSize();
          Limit.UNZIPPED_BYTES.check(unzippedBytes, file.toString());
        }
      }
      List<Table> layers = new ArrayList<>();
      for (Map.Entry<String, Map<String, ZipEntry>> layer : chosen.entrySet()) {
        Map<String, ByteBuffer> parts = new HashMap<>();
        for (Map.Entry<String, ZipEntry> part : layer.getValue().entrySet()) {
          parts.put(part.getKey(), unzip(zip, part.getValue()));
        }
        layers.add(Shapefile.read(file + " (" + layer.getKey() + ")", parts, settings));
      }
      return layers;
    } catch (ZipException | EOFException e) {
      throw damaged(file, e);
    }
  }

  @Override
  public List<String> write(Table table, Path draft) throws IOException {
    List<String> notices = new ArrayList<>();
    Map<String, byte[]> parts = Shapefile.write(table, notice -> notices.add(notice.toString()));
    String stem =
        Shapefile.stem(String.valueOf(draft.getFileName())).replaceFirst("(?i)\\.shp$", "");
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(stem + part.getKey()));
        zip.write(part.getValue());
      }
    }
    return notices;
  }

  /** The names of the shapefiles in an archive, without their extensions. */
  private static List<String> stems(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".shp"))
          // macOS adds a hidden twin of each file.
          .filter(name -> !name.startsWith(".") && !name.contains("/._"))
          .map(Shapefile::stem)
          .toList();
    } catch (ZipException | EOFException e) {
      throw damaged(file, e);
    }
  }

  private static InputException damaged(Path file, IOException fault) {
    return ByteBuffers.damaged(
        file,
        Notice.of(
            "zip_unreadable",
            "it cannot be unzipped ({reason})",
            String.valueOf(fault.getMessage())));
  }

  /** A shapefile's entries, by their extensions. */
  private static Map<String, ZipEntry> partsOf(String stem, Map<String, ZipEntry> entries) {
    Map<String, ZipEntry> parts = new HashMap<>();
    for (String end : Stream.concat(Stream.of(".shp"), Shapefile.COMPANIONS.stream()).toList()) {
      ZipEntry entry = entries.get(stem.toLowerCase(Locale.ROOT) + end);
      if (entry != null) {
        parts.put(end, entry);
      }
    }
    return parts;
  }

  /** Memory grows with the bytes that come, and stops at the size that was declared. */
  private static ByteBuffer unzip(ZipFile zip, ZipEntry entry) throws IOException {
    try (InputStream in = new BufferedInputStream(zip.getInputStream(entry))) {
      byte[] bytes = in.readNBytes((int) entry.getSize());
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      if (in.read() >= 0 || checksum.getValue() != entry.getCrc()) {
        throw new ZipException(entry.getName() + " fails its checksum");
      }
      return ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
    }
  }
}
