package org.hepgrid.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hepgrid.engine.Tables;

/**
 * Writes the file of a {@link RunRecord}. It streams, since every run with an output pays for it.
 */
final class RecordWriter {
  static final String VERSION_KEY = "hepgrid_run_record";
  static final int VERSION = 1;

  private RecordWriter() {}

  static void write(RunRecord record, Path file) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines));
      json.writeStartObject();
      json.writeNumberField(VERSION_KEY, VERSION);
      json.writeStringField("product_version", record.productVersion());
      json.writeStringField("time", record.time());
      json.writeStringField("command", record.command());
      writeSettings("given", record.given(), json);
      writeSettings("settings", record.settings(), json);
      Map<String, String> defaults = record.defaults();
      if (defaults != null) {
        writeSettings("defaults", defaults, json);
      }
      writeFiles("inputs", record.inputs(), json);
      writeFiles("outputs", record.outputs(), json);
      json.writeStringField("table_sha256", record.tableSha256());
      writeLines("notices", record.notices(), json);
      writeLines("account", record.account(), json);
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Tables.writeBytes(bytes.toByteArray(), file);
  }

  private static void writeSettings(String name, Map<String, String> settings, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      writeTextOrNull(setting.getKey(), setting.getValue(), json);
    }
    json.writeEndObject();
  }

  private static void writeFiles(String name, List<RecordedFile> files, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (RecordedFile file : files) {
      json.writeStartObject();
      json.writeStringField("role", file.role());
      json.writeStringField("path", file.path());
      json.writeStringField("absolute_path", file.absolutePath());
      json.writeStringField("given", file.given());
      writeTextOrNull("sha256", file.sha256(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeLines(String name, List<String> lines, JsonGenerator json)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(lines.toArray(String[]::new), 0, lines.size());
  }

  private static void writeTextOrNull(String name, String text, JsonGenerator json)
      throws IOException {
    if (text.isEmpty()) {
      json.writeNullField(name);
    } else {
      json.writeStringField(name, text);
    }
  }
}
