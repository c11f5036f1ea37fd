package org.hepgrid.formats.internal.geopackage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.notice.Location;
import org.sqlite.SQLiteConfig;

/** A user's database, of which only the stored columns of ordinary tables are ever selected. */
final class PlainTables implements AutoCloseable {
  /** A column, with its declared type in upper case. */
  record Stored(String name, String type, boolean isKey) {}

  interface RowReader {
    void read(ResultSet row) throws SQLException;
  }

  private final Connection connection;
  private final String file;

  PlainTables(Path path) throws SQLException {
    file = path.toString();
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    // Read-only, SQLite still puts files beside the database. They are needed only while another
    // program has changes in its log.
    boolean hasLog =
        Files.exists(Path.of(file + "-wal")) || Files.exists(Path.of(file + "-journal"));
    connection =
        config.createConnection(
            "jdbc:sqlite:" + path.toUri() + (hasLog ? "?mode=ro" : "?immutable=1"));
    try (Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA trusted_schema = OFF");
      statement.execute("PRAGMA cell_size_check = ON");
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  static String quoted(String identifier) {
    return '"' + identifier.replace("\"", "\"\"") + '"';
  }

  /** False of a view, a virtual table and a name that is not there. */
  boolean isPlain(String table) throws SQLException {
    try (PreparedStatement query =
        connection.prepareStatement(
            "SELECT 1 FROM sqlite_master WHERE type = 'table' AND rootpage > 0"
                + " AND name = ? COLLATE NOCASE")) {
      query.setString(1, table);
      try (ResultSet rows = query.executeQuery()) {
        return rows.next();
      }
    }
  }

  /** The columns, less any that are computed as they are read, of which the listener hears. */
  List<Stored> columns(String table, Consumer<String> computed) throws SQLException {
    if (!isPlain(table)) {
      throw new InputException(
          "table_not_ordinary",
          "{file} has no ordinary table {table}. Views and virtual tables are not read.",
          new Location(file, "", ""),
          table);
    }
    List<Stored> columns = new ArrayList<>();
    try (Statement query = connection.createStatement();
        ResultSet rows = query.executeQuery("PRAGMA table_xinfo(" + quoted(table) + ")")) {
      while (rows.next()) {
        String type = rows.getString("type").toUpperCase(Locale.ROOT);
        if (rows.getInt("hidden") == 2) {
          computed.accept(rows.getString("name"));
        } else {
          columns.add(new Stored(rows.getString("name"), type, rows.getInt("pk") > 0));
        }
      }
    }
    return columns;
  }

  /** Reads a table that describes the others. */
  void forEach(String table, RowReader reader) throws SQLException {
    forEach(table, columns(table, any -> {}), reader);
  }

  void forEach(String table, List<Stored> columns, RowReader reader) throws SQLException {
    String names =
        columns.stream().map(column -> quoted(column.name)).collect(Collectors.joining(","));
    try (Statement query = connection.createStatement()) {
      String from = " FROM " + quoted(table) + " NOT INDEXED";
      // Counting first refuses a table that is too long before it fills the memory.
      try (ResultSet count =
          query.executeQuery(
              "SELECT count(*) FROM (SELECT 1"
                  + from
                  + " LIMIT "
                  + (Limit.ROWS.most() + 1)
                  + ")")) {
        Limit.ROWS.check(count.next() ? count.getLong(1) : 0, file);
      }
      try (ResultSet rows = query.executeQuery("SELECT " + names + from)) {
        while (rows.next()) {
          reader.read(rows);
        }
      }
    }
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
