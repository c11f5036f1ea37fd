package org.hepgrid.cli.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hepgrid.cli.internal.fetch.StandIn.error;
import static org.hepgrid.cli.internal.fetch.StandIn.reply;

import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hepgrid.notice.Notice;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class ErddapTest implements Erddap.Listener {
  private static final String TOWS = "erdCalCOFItows";
  private static final String TABLE = "cruise,ship\n,\n199801,BAHÍA\n";

  @TempDir Path folder;
  private StandIn standIn;
  private final List<Long> waitsInSeconds = new ArrayList<>();
  private final List<String> said = new ArrayList<>();
  private long mostBytes;

  @BeforeEach
  void start() throws IOException {
    standIn = new StandIn();
    standIn.serve(TOWS, List.of("cruise,ship", "199801,BAHÍA"));
  }

  @AfterEach
  void stop() {
    standIn.close();
  }

  @Override
  public void received(String table, long bytes) {
    mostBytes = Math.max(mostBytes, bytes);
  }

  @Override
  public void say(Notice notice) {
    String line = notice.toString();
    said.add(line);
  }

  @Override
  public void pause(Duration wait) {
    waitsInSeconds.add(wait.toSeconds());
  }

  private long save(int retries, int silenceSeconds) throws IOException, InterruptedException {
    return new Erddap(standIn.address(), retries, Duration.ofSeconds(silenceSeconds), this)
        .save(Dataset.TOWS, "", List.of(), folder.resolve("tows.csv"));
  }

  private void assertSavedWhole(long rows) {
    assertThat(rows).isEqualTo(1);
    assertThat(folder.toFile().list()).containsExactly("tows.csv");
    assertThat(folder.resolve("tows.csv")).usingCharset(UTF_8).hasContent(TABLE);
  }

  private void assertFails(HttpHandler answer, int retries, String reason) {
    standIn.requests.clear();
    standIn.failWith(TOWS, answer);
    assertThatThrownBy(() -> save(retries, 20))
        .isInstanceOf(DownloadException.class)
        .hasMessageContainingAll(TOWS, reason);
    assertThat(standIn.requests).hasSize(1);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void backsOffAndHeedsRetryAfter() throws Exception {
    String later =
        DateTimeFormatter.RFC_1123_DATE_TIME.format(
            ZonedDateTime.now(ZoneOffset.UTC).plusMinutes(5));
    standIn.failWith(
        TOWS,
        reply(500, ""),
        reply(502, ""),
        reply(504, ""),
        reply(429, "", "Retry-After", "90"),
        reply(503, "", "Retry-After", later));
    assertSavedWhole(save(5, 20));
    assertThat(waitsInSeconds).startsWith(2L, 4L, 8L, 90L);
    assertThat(waitsInSeconds.get(4)).isBetween(240L, 300L);
  }

  @Test
  void doesNotRepeatWhatCannotPass() {
    assertFails(reply(404, error(404, "Currently unknown datasetID")), 3, "unknown datasetID");
    assertFails(reply(400, error(400, "Unrecognized variable")), 3, "Unrecognized variable");
    assertFails(reply(500, "<html>Query error: no such variable</html>"), 3, "no such variable");
    assertFails(reply(403, ""), 3, "403");
    assertFails(reply(200, "<html>Sign in</html>"), 3, "web page");
    assertFails(reply(503, "", "Retry-After", "7200"), 3, "120 minutes");
  }

  @Test
  void neverKeepsHalfATable() throws IOException {
    assertFails(reply(200, TABLE + "199804,JOR"), 0, "cut short");
    assertFails(reply(200, "cruise,ship\n,\n"), 0, "cut short");
    assertFails(reply(200, TABLE + "199804\n"), 0, "line 4");
    assertFails(reply(200, TABLE + error(500, "Out of memory")), 0, "Out of memory");
    byte[] packed = StandIn.gzip(TABLE);
    assertFails(
        reply(200, Arrays.copyOf(packed, packed.length - 6), "Content-Encoding", "gzip"),
        0,
        "cut short");
    assertFails(
        exchange -> {
          exchange.sendResponseHeaders(200, 5000);
          exchange.getResponseBody().write(TABLE.getBytes(UTF_8));
          exchange.getResponseBody().flush();
          throw new IOException("hang up");
        },
        0,
        "transfer broke");
  }

  @Test
  void triesAgainAfterAStalledBody() throws Exception {
    standIn.failWith(
        TOWS,
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write("cruise,ship\n".getBytes(UTF_8));
          exchange.getResponseBody().flush();
        });
    assertSavedWhole(save(1, 3));
    assertThat(said).singleElement().asString().contains("nothing arrived for 3 s");
    assertThat(mostBytes).isGreaterThanOrEqualTo(12);
  }
}
