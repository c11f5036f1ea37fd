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

  private static final String BEGUN =
      "cruise,*DATA_TYPE*,String\n\n*END_METADATA*\ncruise,ship\n199801,JORDAN\n";
  private static final String END = "*END_DATA*\n";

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
    assertFails(reply(200, BEGUN + "199804,JOR"), 0, "cut short");
    assertFails(reply(200, BEGUN), 0, "cut short");
    assertFails(reply(200, BEGUN + "*END_DA"), 0, "cut short");
    assertFails(reply(200, ""), 0, "cut short");
    assertFails(reply(200, TABLE), 0, "cut short");
    assertFails(reply(200, TABLE + END), 0, "damaged");
    assertFails(reply(200, BEGUN + "199804\n" + END), 0, "line 6");
    assertFails(reply(200, BEGUN + END + "199804,JORDAN\n" + END), 0, "line 6");
    assertFails(reply(200, BEGUN + error(500, "Out of memory")), 0, "Out of memory");
    byte[] packed = StandIn.gzip(BEGUN + END, UTF_8);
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
  void triesAgainAfterAReplyThatEndsCleanlyAtARow() throws Exception {
    standIn.serve(TOWS, List.of("cruise,ship", "199801,A", "199804,B", "199807,C"));
    standIn.breakOff(TOWS, 2);
    assertThat(save(1, 20)).isEqualTo(3);
    assertThat(said).singleElement().asString().contains("cut short");
    assertThat(folder.resolve("tows.csv")).content().endsWith("199807,C\n");
  }

  @Test
  void triesAgainWhenTheServerLacksMemory() throws Exception {
    HttpHandler busy = reply(413, error(413, "Payload Too Large"));
    assertFails(busy, 0, "fewer years");
    standIn.failWith(TOWS, busy, busy);
    assertSavedWhole(save(2, 20));
    assertThat(waitsInSeconds).containsExactly(2L, 4L);
  }

  /** The spellings are those of ERDDAP's TableWriterNccsv and String2.toNccsvDataString. */
  @Test
  void turnsNccsvIntoThePlainTable() throws Exception {
    standIn.failWith(
        TOWS,
        reply(
            200,
            """
      *GLOBAL*,summary,"Nets, \\n*END_DATA*\\nand ""more""\"
      cruise,*DATA_TYPE*,long
      ship,*DATA_TYPE*,String
      end_time,*DATA_TYPE*,String
      end_time,units,yyyy-MM-dd'T'HH:mm:ssZ
      count,*DATA_TYPE*,short
      count,_FillValue,32767s
      count,actual_range,0s,9s
      temperature,*DATA_TYPE*,float
      temperature,_FillValue,NaNf
      temperature,missing_value,-99.0f
      temperature,units,degree_C

      *END_METADATA*
      cruise,ship,end_time,count,temperature
      199801L,"BAH\\u00cdA, ""A\\\\nL""\",1998-01-02T03:04:05Z,32767,-99.0
      199804L,32767,,,14.5
      *END_DATA*
      """));
    assertThat(save(0, 20)).isEqualTo(2);
    assertThat(folder.resolve("tows.csv"))
        .usingCharset(UTF_8)
        .hasContent(
            """
      cruise,ship,end_time,count,temperature
      ,,UTC,,degree_C
      199801,"BAHÍA, ""A\\nL""\",1998-01-02T03:04:05Z,NaN,NaN
      199804,32767,,NaN,14.5
      """);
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
