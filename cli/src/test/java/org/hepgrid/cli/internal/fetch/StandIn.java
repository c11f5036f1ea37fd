package org.hepgrid.cli.internal.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;

/**
 * As much of ERDDAP's tabledap as fetch uses, on loopback. Its cells hold no commas.
 *
 * <p>It follows ERDDAP's TableWriterNccsv and TableWriterSeparatedValue, in their failures too: a
 * reply that has begun ends cleanly after some row, with no word of the error.
 */
public final class StandIn implements AutoCloseable {
  private static final Pattern CONSTRAINT = Pattern.compile("(\\w+)(=~?)\"(.*)\"");

  /** The datasets that were asked for, in order. */
  public final List<String> requests = new CopyOnWriteArrayList<>();

  private final Map<String, List<String>> tables = new ConcurrentHashMap<>();
  private final Map<String, Queue<HttpHandler>> mishaps = new ConcurrentHashMap<>();
  private final Map<String, Integer> rowsBeforeBreak = new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  public StandIn() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setExecutor(threads);
    server.createContext("/erddap/tabledap/", this::answer);
    server.start();
  }

  public String address() {
    return "http://localhost:" + server.getAddress().getPort() + "/erddap";
  }

  /** The lines are a header and rows. */
  public void serve(String dataset, List<String> lines) {
    tables.put(dataset, lines);
  }

  /** These answers come first, once each. */
  public void failWith(String dataset, HttpHandler... answers) {
    mishaps.put(dataset, new ConcurrentLinkedQueue<>(List.of(answers)));
  }

  /** The next reply of more rows than this breaks off after them. */
  public void breakOff(String dataset, int rows) {
    rowsBeforeBreak.put(dataset, rows);
  }

  public static HttpHandler reply(int status, byte[] body, String... headers) {
    return exchange -> {
      for (int index = 0; index < headers.length; index += 2) {
        exchange.getResponseHeaders().add(headers[index], headers[index + 1]);
      }
      exchange.sendResponseHeaders(status, 0);
      try (OutputStream out = exchange.getResponseBody()) {
        out.write(body);
      }
    };
  }

  public static HttpHandler reply(int status, String body, String... headers) {
    return reply(status, body.getBytes(ISO_8859_1), headers);
  }

  public static String error(int status, String message) {
    return "Error {\n    code=" + status + ";\n    message=\"" + message + "\";\n}\n";
  }

  static byte[] gzip(String text, Charset charset) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(charset));
    }
    return bytes.toByteArray();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    String dataset = path.replaceAll(".*/|\\.(nc)?csv$", "");
    requests.add(dataset);
    HttpHandler mishap = mishaps.getOrDefault(dataset, new ConcurrentLinkedQueue<>()).poll();
    (mishap == null
            ? select(dataset, exchange.getRequestURI().getRawQuery(), path.endsWith(".nccsv"))
            : mishap)
        .handle(exchange);
  }

  private HttpHandler select(String dataset, String query, boolean asNccsv) throws IOException {
    List<String> lines = tables.get(dataset);
    if (lines == null) {
      return reply(404, error(404, "Not Found: Currently unknown datasetID=" + dataset));
    }
    List<String> header = List.of(lines.get(0).split(",", -1));
    List<String[]> rows = new ArrayList<>();
    lines.subList(1, lines.size()).forEach(line -> rows.add(line.split(",", -1)));
    String[] parts = (query == null ? "" : query).split("&", -1);
    for (int part = 1; part < parts.length; part++) {
      Matcher constraint = CONSTRAINT.matcher(URLDecoder.decode(parts[part], ISO_8859_1));
      if (!constraint.matches() || !header.contains(constraint.group(1))) {
        return reply(400, error(400, "Bad Request: Query error: " + parts[part]));
      }
      int column = header.indexOf(constraint.group(1));
      Pattern wanted =
          Pattern.compile(
              constraint.group(3), constraint.group(2).equals("=") ? Pattern.LITERAL : 0);
      rows.removeIf(row -> !wanted.matcher(row[column]).matches());
    }
    if (rows.isEmpty()) {
      return reply(
          404, error(404, "Not Found: Your query produced no matching results. (nRows = 0)"));
    }
    int sent = Math.min(rows.size(), rowsBeforeBreak.getOrDefault(dataset, rows.size()));
    boolean whole = sent == rows.size();
    if (!whole) {
      rowsBeforeBreak.remove(dataset);
    }
    List<String> columns =
        parts[0].isEmpty()
            ? header
            : List.of(URLDecoder.decode(parts[0], ISO_8859_1).split(",", -1));
    StringBuilder csv = new StringBuilder(asNccsv ? nccsvHead(columns) : csvHead(columns));
    for (String[] row : rows.subList(0, sent)) {
      csv.append(
          columns.stream()
              .map(name -> row[header.indexOf(name)])
              .collect(Collectors.joining(",", "", "\n")));
    }
    csv.append(asNccsv && whole ? "*END_DATA*\n" : "");
    Charset charset = asNccsv ? StandardCharsets.UTF_8 : ISO_8859_1;
    return reply(
        200,
        gzip(csv.toString(), charset),
        "Content-Encoding",
        "gzip",
        "Content-Type",
        "text/csv;charset=" + charset);
  }

  private static String csvHead(List<String> columns) {
    return String.join(",", columns)
        + columns.stream()
            .map(name -> name.equals("time") ? "UTC" : "")
            .collect(Collectors.joining(",", "\n", "\n"));
  }

  private static String nccsvHead(List<String> columns) {
    StringBuilder head =
        new StringBuilder("*GLOBAL*,Conventions,\"COARDS, CF-1.6, ACDD-1.3, NCCSV-1.2\"\n");
    for (String name : columns) {
      boolean isText = name.matches("cruise|ship.*|tow_type|net_.*|.*time|.*_name");
      head.append(name).append(",*DATA_TYPE*,").append(isText ? "String\n" : "float\n");
      head.append(name.equals("time") ? "time,units,yyyy-MM-dd'T'HH:mm:ssZ\n" : "");
    }
    return head + "\n*END_METADATA*\n" + String.join(",", columns) + "\n";
  }
}
