package org.hepgrid.engine.internal.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.notice.Notice;

/** Tables of text in a zip archive, which is read in memory and never unpacked to disk. */
final class Archive {
  private static final int BLOCK_BYTES = 1 << 16;
  private static final int MOST_TABLES = 1_000;
  // Titles and units are lines too.
  private static final int SPARE_LINES = 100;
  // GBIF puts these beside its tables.
  private static final Pattern PROSE = Pattern.compile("(readme|licen[cs]e|citations?|rights).*");

  private final Path file;
  private final ZipFile zip;

  private Archive(Path file, ZipFile zip) {
    this.file = file;
    this.zip = zip;
  }

  /** The tables of an archive of text; nothing for any other file, or for zipped shapefiles. */
  static Optional<List<Table>> read(Path file, Settings settings) {
    if (!Set.of(".zip", ".dwca").contains(InputFormat.extension(file))
        || !Files.isRegularFile(file)) {
      return Optional.empty();
    }
    return AddedFormats.reading(file, () -> unzip(file, settings));
  }

  private static Optional<List<Table>> unzip(Path file, Settings settings) throws IOException {
    try (ZipFile zip = open(file)) {
      return new Archive(file, zip).tables(settings);
    } catch (ZipException | EOFException e) {
      throw new InputException(
          Notice.of(
              "archive_damaged",
              "Cannot read {file}: it is damaged or cut short, and cannot be unzipped ({reason}).",
              FileFaults.location(file),
              String.valueOf(e.getMessage())),
          e);
    }
  }

  private static ZipFile open(Path file) throws IOException {
    // Names that are not marked as UTF-8 are in any code page, and this one takes every byte.
    return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
  }

  private Optional<List<Table>> tables(Settings settings) throws IOException {
    // macOS adds a hidden twin of each file.
    List<ZipEntry> entries =
        zip.stream()
            .filter(entry -> !entry.isDirectory() && !leaf(entry).startsWith("."))
            .sorted(Comparator.comparing(ZipEntry::getName))
            .map(ZipEntry.class::cast)
            .toList();
    if (entries.stream().anyMatch(entry -> leaf(entry).endsWith(".shp"))) {
      return Optional.empty();
    }
    Optional<ZipEntry> descriptor =
        entries.stream()
            .filter(entry -> leaf(entry).equals(ArchiveDescriptor.FILE_NAME))
            .findFirst();
    if (descriptor.isPresent()) {
      return Optional.of(described(descriptor.get(), settings));
    }
    List<ZipEntry> texts =
        entries.stream()
            .filter(
                entry ->
                    InputFormat.ofEntry(leaf(entry)).isPresent()
                        && !PROSE.matcher(leaf(entry)).matches())
            .toList();
    if (texts.isEmpty()) {
      return Optional.empty();
    }
    screen(texts);
    List<Table> tables = new ArrayList<>();
    for (ZipEntry entry : texts) {
      TextSource source = new TextSource(nameOf(entry), settings);
      tables.add(
          InputFormat.ofEntry(leaf(entry))
              .orElseThrow()
              .read(TextDecoder.decode(bytes(entry), source), source));
    }
    List<String> unread =
        entries.stream().filter(entry -> !texts.contains(entry)).map(ZipEntry::getName).toList();
    if (!unread.isEmpty()) {
      tables.set(
          0,
          AnnotatedTable.withNotices(
              tables.get(0),
              List.of(
                  Notice.of(
                      "entries_not_read",
                      "Not read in {file}: {names}.",
                      FileFaults.location(file),
                      unread))));
    }
    return Optional.of(tables);
  }

  private List<Table> described(ZipEntry entry, Settings settings) throws IOException {
    ArchiveDescriptor.checkSize(entry.getSize(), nameOf(entry));
    screen(List.of(entry));
    ArchiveDescriptor descriptor = ArchiveDescriptor.parse(bytes(entry), nameOf(entry));
    String folder =
        entry
            .getName()
            .substring(0, entry.getName().length() - ArchiveDescriptor.FILE_NAME.length());
    List<ZipEntry> texts = new ArrayList<>();
    for (DescribedFile described : descriptor.files()) {
      ZipEntry text = zip.getEntry(folder + described.location());
      if (text == null) {
        throw descriptor.lacks(described);
      }
      texts.add(text);
    }
    screen(texts);
    List<Table> tables = new ArrayList<>();
    for (int k = 0; k < texts.size(); k++) {
      tables.add(
          descriptor
              .files()
              .get(k)
              .read(bytes(texts.get(k)), new TextSource(nameOf(texts.get(k)), settings)));
    }
    tables.set(0, AnnotatedTable.withNotices(tables.get(0), descriptor.notices()));
    return tables;
  }

  /** Streams the entries past the limits, so that refusing them needs no memory. */
  private void screen(List<ZipEntry> entries) throws IOException {
    if (entries.size() > MOST_TABLES) {
      throw new InputException(
          "limit_archive_tables",
          "{file} holds more than {most:,d} tables.",
          FileFaults.location(file),
          MOST_TABLES);
    }
    long unzippedBytes = 0;
    for (ZipEntry entry : entries) {
      Limit.UNZIPPED_BYTES.check(entry.getSize(), file.toString());
      unzippedBytes += entry.getSize();
      Limit.UNZIPPED_BYTES.check(unzippedBytes, file.toString());
    }
    for (ZipEntry entry : entries) {
      screen(entry);
    }
  }

  private void screen(ZipEntry entry) throws IOException {
    boolean isDelimited =
        InputFormat.ofEntry(leaf(entry)).orElse(InputFormat.DELIMITED) == InputFormat.DELIMITED;
    CRC32 checksum = new CRC32();
    byte[] block = new byte[BLOCK_BYTES];
    long size = 0;
    long lines = 0;
    long stretch = 0;
    boolean atLineStart = true;
    try (InputStream in = zip.getInputStream(entry)) {
      for (int count = in.read(block);
          count >= 0 && size <= entry.getSize();
          count = in.read(block)) {
        size += count;
        checksum.update(block, 0, count);
        for (int at = 0; at < count; at++) {
          byte b = block[at];
          boolean endsLine = b == '\n' || b == '\r';
          lines += endsLine && !atLineStart ? 1 : 0;
          atLineStart = endsLine || (atLineStart && b == 0);
          stretch = endsLine || b == ',' || b == ';' || b == '\t' || b == '|' ? 0 : stretch + 1;
        }
        // A character takes up to three bytes.
        Limit.FIELD_CHARS.check(stretch / 3, nameOf(entry));
        Limit.ROWS.check(isDelimited ? lines - SPARE_LINES : 0, nameOf(entry));
      }
    }
    if (size != entry.getSize() || checksum.getValue() != entry.getCrc()) {
      throw new ZipException(entry.getName() + " fails its checksum");
    }
  }

  private byte[] bytes(ZipEntry entry) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      return in.readNBytes((int) entry.getSize());
    }
  }

  private String nameOf(ZipEntry entry) {
    return file + " (" + entry.getName() + ")";
  }

  private static String leaf(ZipEntry entry) {
    return entry.getName().substring(entry.getName().lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
  }
}
