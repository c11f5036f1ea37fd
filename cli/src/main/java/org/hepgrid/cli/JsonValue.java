package org.hepgrid.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;

/**
 * A value in a small JSON file, which names itself when it is not what was expected.
 *
 * @param text a scalar as it is written; empty for null
 */
record JsonValue(
    String where,
    JsonToken kind,
    String text,
    Map<String, JsonValue> members,
    List<JsonValue> items) {
  private static final long LARGEST_BYTES = 16_000_000;

  static JsonValue read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException("There is no file " + file + ".");
    }
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxDocumentLength(LARGEST_BYTES)
            .maxNestingDepth(Limit.NESTING.most())
            .build();
    JsonFactory json = JsonFactory.builder().streamReadConstraints(limits).build();
    try (JsonParser parser = json.createParser(file.toFile())) {
      if (parser.nextToken() == null) {
        throw new InputException(file + " is empty.");
      }
      return parse(parser, file);
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new InputException(file + line + ": this is not a run record, or it is damaged.", e);
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + e.getMessage() + ".", e);
    }
  }

  JsonValue member(String name) {
    JsonValue member = members.get(name);
    if (member == null) {
      throw fault("\"" + name + "\" is missing");
    }
    return member;
  }

  String asText() {
    if (!kind.isScalarValue()) {
      throw fault("text was expected");
    }
    return text;
  }

  List<JsonValue> asList() {
    if (kind != JsonToken.START_ARRAY) {
      throw fault("a list was expected");
    }
    return items;
  }

  Map<String, String> asTextByName() {
    if (kind != JsonToken.START_OBJECT) {
      throw fault("an object was expected");
    }
    Map<String, String> texts = new LinkedHashMap<>();
    members.forEach((name, value) -> texts.put(name, value.asText()));
    return texts;
  }

  InputException fault(String problem) {
    return new InputException(where + ": " + problem + ".");
  }

  private static JsonValue parse(JsonParser parser, Path file) throws IOException {
    JsonToken kind = parser.currentToken();
    String where = file + ", line " + parser.currentTokenLocation().getLineNr();
    String text = kind.isScalarValue() && kind != JsonToken.VALUE_NULL ? parser.getText() : "";
    Map<String, JsonValue> members = new LinkedHashMap<>();
    List<JsonValue> items = new ArrayList<>();
    while (kind == JsonToken.START_OBJECT && parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      parser.nextToken();
      members.put(name, parse(parser, file));
    }
    while (kind == JsonToken.START_ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(parse(parser, file));
    }
    return new JsonValue(where, kind, text, members, items);
  }
}
