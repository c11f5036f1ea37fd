package org.hepgrid.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;
import org.jspecify.annotations.Nullable;

/**
 * Reads the file of a {@link RunRecord}. Members may be added within a version, and are passed
 * over.
 */
final class RecordReader {
  private static final long LARGEST_BYTES = 16_000_000;

  private final Path file;
  private final String place;
  private final Map<?, ?> members;

  /** The reader of one object of Jackson's tree, at a place such as "inputs[0].". */
  private RecordReader(Path file, String place, Map<?, ?> members) {
    this.file = file;
    this.place = place;
    this.members = members;
  }

  static RunRecord read(Path file) {
    Map<?, ?> members = tree(file) instanceof Map<?, ?> object ? object : Map.of();
    String version = String.valueOf(members.get(RecordWriter.VERSION_KEY));
    if (!version.matches("[1-9]\\d{0,8}")) {
      throw new InputException(
          "not_a_record", "{file} is not a Hepgrid run record.", UserPaths.location(file));
    }
    if (Integer.parseInt(version) > RecordWriter.VERSION) {
      throw new InputException(
          "record_too_new",
          "{file} is a record of version {version}, from a later Hepgrid. This one reads version {known}: update it.",
          UserPaths.location(file),
          version,
          RecordWriter.VERSION);
    }
    RecordReader root = new RecordReader(file, "", members);
    List<RecordedFile> outputs = root.list("outputs", root::recordedFile);
    if (outputs.isEmpty()) {
      throw new InputException(
          "record_without_output", "{file}: no output is listed.", UserPaths.location(file));
    }
    return new RunRecord(
        root.text("product_version"),
        root.text("time"),
        root.text("command"),
        root.textByName("given"),
        root.textByName("settings"),
        members.containsKey("defaults") ? root.textByName("defaults") : null,
        root.list("inputs", root::recordedFile),
        outputs,
        root.text("table_sha256"),
        root.list("notices", root::asText),
        root.list("account", root::asText));
  }

  private static @Nullable Object tree(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          "record_absent", "There is no file {file}.", UserPaths.location(file));
    }
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxDocumentLength(LARGEST_BYTES)
            .maxNestingDepth(Limit.NESTING.most())
            .build();
    JsonFactory json = JsonFactory.builder().streamReadConstraints(limits).build();
    try (JsonParser parser = json.createParser(file.toFile())) {
      if (parser.nextToken() == null) {
        throw new InputException("record_empty", "{file} is empty.", UserPaths.location(file));
      }
      // Lazy maps would report a repeated name later, and with no line.
      return JSON.std
          .without(JSON.Feature.USE_DEFERRED_MAPS, JSON.Feature.FAIL_ON_DUPLICATE_MAP_KEYS)
          .anyFrom(parser);
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr();
      throw new InputException(
          Notice.of("record_damaged", "this is not a run record, or it is damaged.")
              .under(new Location(file.toString(), line, "")),
          e);
    } catch (IOException e) {
      throw UserPaths.unreadable(file, e);
    }
  }

  private RecordedFile recordedFile(String name, @Nullable Object value) {
    RecordReader one = asObject(name, value);
    return new RecordedFile(
        one.text("role"),
        one.text("path"),
        one.text("absolute_path"),
        one.text("given"),
        one.text("sha256"));
  }

  private String text(String name) {
    return asText(name, member(name));
  }

  private Map<String, String> textByName(String name) {
    RecordReader object = asObject(name, member(name));
    Map<String, String> texts = new LinkedHashMap<>();
    object.members.keySet().forEach(key -> texts.put(key.toString(), object.text(key.toString())));
    return texts;
  }

  private <T> List<T> list(String name, BiFunction<String, @Nullable Object, T> item) {
    if (!(member(name) instanceof List<?> items)) {
      throw wrongKind(name, "a list");
    }
    return IntStream.range(0, items.size())
        .mapToObj(k -> item.apply(name + "[" + k + "]", items.get(k)))
        .toList();
  }

  private @Nullable Object member(String name) {
    if (!members.containsKey(name)) {
      throw error(name, "record_member_absent", "it is missing.");
    }
    return members.get(name);
  }

  private String asText(String name, @Nullable Object value) {
    if (value instanceof Map || value instanceof List) {
      throw wrongKind(name, "text");
    }
    return value == null ? "" : value.toString();
  }

  private RecordReader asObject(String name, @Nullable Object value) {
    if (!(value instanceof Map<?, ?> object)) {
      throw wrongKind(name, "an object");
    }
    return new RecordReader(file, place + name + ".", object);
  }

  private InputException wrongKind(String name, String wanted) {
    return error(name, "record_member_of_wrong_kind", "{wanted} was expected.", wanted);
  }

  private InputException error(String name, String code, String template, Object... facts) {
    Location member = new Location(file.toString(), "member " + place + name, "");
    return new InputException(Notice.of(code, template, facts).under(member));
  }
}
