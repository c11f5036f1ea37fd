package org.hepgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hepgrid.testing.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ctrl-C, as a real SIGINT to a command that is running in a JVM of its own. */
class InterruptTest {
  private static final int STOPPED_BY_SIGINT = 128 + 2;

  @TempDir private Path folder;
  private Path output;
  private Path temporary;

  @BeforeEach
  void makeFolders() throws IOException {
    output = Files.createDirectory(folder.resolve("output"));
    temporary = Files.createDirectory(folder.resolve("temporary"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"points.geojson", "points.gpkg"})
  void aLargeWriteLeavesTheOldFileAndNoDraft(String name) throws Exception {
    Path stations =
        Files.writeString(folder.resolve("in.csv"), "line,station\n" + "90,60\n".repeat(200_000));
    Path file = Files.writeString(output.resolve(name), "the old file");

    interrupt(process -> draftBytes(output.toFile()) > 0, "convert", stations, "--out", file);

    assertThat(output.toFile().list()).containsExactly(name);
    assertThat(file).hasContent("the old file");
  }

  @Test
  void aStudyLeavesNothing() throws Exception {
    Predicate<Process> isAtWork =
        process -> process.info().totalCpuDuration().orElse(Duration.ZERO).toSeconds() >= 3;

    interrupt(isAtWork, "study", "--simulations", 5000, "--out", output.resolve("study.csv"));

    assertThat(output).isEmptyDirectory();
  }

  @Test
  void aDownloadLeavesNoPartOfATable() throws Exception {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        neverFinished -> {
          neverFinished.sendResponseHeaders(200, 0);
          neverFinished.getResponseBody().write("cruise,ship\n".repeat(1000).getBytes(UTF_8));
          neverFinished.getResponseBody().flush();
        });
    server.start();
    try {
      String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/erddap";
      interrupt(
          process -> draftBytes(output.toFile()) > 5000, "fetch", output, "--server", address);
    } finally {
      server.stop(0);
    }
    assertThat(output).isEmptyDirectory();
  }

  private void interrupt(Predicate<Process> isUnderWay, Object... arguments) throws Exception {
    // A build that was started in the background ignores SIGINT, and its children inherit that.
    List<String> command = new ArrayList<>();
    command.add(Programs.require("perl").toString());
    command.addAll(List.of("-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + temporary));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      long deadlineNanos = System.nanoTime() + SECONDS.toNanos(120);
      while (!isUnderWay.test(process)) {
        assertThat(process.isAlive()).as("still running: %s", Files.readString(log)).isTrue();
        assertThat(deadlineNanos - System.nanoTime()).as("time left").isPositive();
        Thread.sleep(5);
      }
      Programs.run("perl", "-e", "kill 'INT', " + process.pid());
      assertThat(process.waitFor(10, SECONDS)).as("stopped").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).isEqualTo(STOPPED_BY_SIGINT);
    assertThat(Files.readString(log)).doesNotContain("hepgrid:", "Exception");
    assertThat(temporary).isEmptyDirectory();
  }

  /** By File, which does not mind an entry vanishing while it looks. */
  private static long draftBytes(File file) {
    File[] entries = file.listFiles();
    if (entries == null) {
      return file.getPath().contains(".hepgrid-") ? file.length() : 0;
    }
    return Stream.of(entries).mapToLong(InterruptTest::draftBytes).sum();
  }
}
