package org.hepgrid.cli.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.hepgrid.engine.InputException;
import org.hepgrid.notice.Notice;

/** One ERDDAP server, from which a table arrives whole or not at all. */
public final class Erddap {
  private static final Duration LONGEST_BACK_OFF = Duration.ofMinutes(1);
  private static final Duration LONGEST_ASKED_WAIT = Duration.ofMinutes(15);
  private static final long POLL_MILLIS = 100;

  /** Hears how a download goes. */
  public interface Listener {
    /** So much of a table has arrived. The server does not say how much there will be. */
    void received(String table, long bytes);

    /** Something that the user should see. */
    void say(Notice notice);

    /** Waits before the next try. */
    default void pause(Duration wait) throws InterruptedException {
      Thread.sleep(wait.toMillis());
    }
  }

  private final String address;
  private final int retries;
  private final Duration longestSilence;
  private final Listener listener;
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NORMAL)
          .build();

  /** The address is the server's own, or that of any of its tabledap pages. */
  public Erddap(String address, int retries, Duration longestSilence, Listener listener) {
    this.address = base(address);
    this.retries = retries;
    this.longestSilence = longestSilence;
    this.listener = listener;
  }

  String address() {
    return address;
  }

  /**
   * Saves the rows that meet the constraints, and gives their number.
   *
   * @param columns joined by commas; empty for all
   */
  long save(Dataset dataset, String columns, List<String> constraints, Path file)
      throws IOException, InterruptedException {
    StringBuilder query = new StringBuilder(encoded(columns));
    constraints.forEach(constraint -> query.append('&').append(encoded(constraint)));
    URI uri = URI.create(address + "/tabledap/" + dataset.id() + ".nccsv?" + query);
    for (int tries = 1; ; tries++) {
      try {
        return tryOnce(dataset, uri, file);
      } catch (RequestFailure failure) {
        Duration wait = waitAfter(failure, tries, dataset);
        listener.say(
            Notice.of(
                "download_retried",
                "{table}: {reason}. Trying again in {seconds} s ({retry} of {retries}).",
                dataset.id(),
                failure.reason(),
                wait.toSeconds(),
                tries,
                retries));
        listener.pause(wait);
      }
    }
  }

  private Duration waitAfter(RequestFailure failure, int tries, Dataset dataset) {
    Duration asked = failure.askedWait();
    boolean tooLong = asked.compareTo(LONGEST_ASKED_WAIT) > 0;
    if (!failure.mayPass() || tries > retries || tooLong) {
      throw new DownloadException(
          Notice.of(
              "download_failed",
              "Cannot get {table} from {server}{tries}: {reason}.{advice} Finished tables are kept, and the same command goes on from there.",
              dataset.id(),
              address,
              tries > 1 ? " in " + tries + " tries" : "",
              failure.reason(),
              tooLong
                  ? " It asks for a wait of " + asked.toMinutes() + " minutes."
                  : failure.advice()),
          failure);
    }
    Duration backOff =
        Duration.ofSeconds(Math.min(1L << Math.min(tries, 30), LONGEST_BACK_OFF.toSeconds()));
    return asked.compareTo(backOff) > 0 ? asked : backOff;
  }

  private long tryOnce(Dataset dataset, URI uri, Path file)
      throws IOException, InterruptedException, RequestFailure {
    Path raw = draftBeside(file);
    Path table = draftBeside(file);
    try {
      HttpResponse<Path> response = receive(dataset, uri, raw);
      ResponseBody body = new ResponseBody(raw, response.headers());
      long rows = 0;
      if (response.statusCode() == 200) {
        rows = body.saveTable(table);
      } else if (response.statusCode() == 404 && body.start().contains("no matching results")) {
        Files.writeString(table, dataset.emptyHeader() + "\n");
      } else {
        throw RequestFailure.ofStatus(response.statusCode(), response.headers(), body.start());
      }
      Files.move(table, file, StandardCopyOption.ATOMIC_MOVE);
      return rows;
    } finally {
      Files.deleteIfExists(raw);
      Files.deleteIfExists(table);
    }
  }

  /** A request's own time-out ends with the headers, so the file's growth is watched instead. */
  private HttpResponse<Path> receive(Dataset dataset, URI uri, Path raw)
      throws IOException, InterruptedException, RequestFailure {
    HttpRequest request =
        HttpRequest.newBuilder(uri)
            .header("Accept-Encoding", "gzip")
            .header("User-Agent", "Hepgrid")
            .build();
    Future<HttpResponse<Path>> response =
        client.sendAsync(
            request,
            HttpResponse.BodyHandlers.ofFile(Files.createFile(raw), StandardOpenOption.WRITE));
    long bytes = 0;
    long lastHeardNanos = System.nanoTime();
    try {
      while (System.nanoTime() - lastHeardNanos < longestSilence.toNanos()) {
        try {
          return response.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillComing) {
          long now = Files.size(raw);
          lastHeardNanos = now > bytes ? System.nanoTime() : lastHeardNanos;
          bytes = now;
          listener.received(dataset.id(), bytes);
        }
        if (bytes > ResponseBody.LARGEST_BYTES) {
          throw ResponseBody.tooLarge();
        }
      }
      throw RequestFailure.passing(
          Notice.of(
              "server_silent", "nothing arrived for {seconds} s", longestSilence.toSeconds()));
    } catch (ExecutionException e) {
      throw ofConnection(e);
    } finally {
      response.cancel(true);
    }
  }

  private static RequestFailure ofConnection(ExecutionException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnresolvedAddressException) {
        return RequestFailure.lasting(
            Notice.of("host_not_found", "the host's name was not found; check it and the network"));
      }
      if (cause instanceof CertificateException) {
        return RequestFailure.lasting(
            Notice.of(
                "certificate_untrusted",
                "its certificate is not trusted ({reason})",
                String.valueOf(cause.getMessage())));
      }
    }
    Throwable cause = failure.getCause();
    return RequestFailure.passing(
        cause == null || cause instanceof ConnectException
            ? Notice.of("no_connection", "no connection could be made")
            : Notice.of(
                "transfer_broke",
                "the transfer broke ({reason})",
                RequestFailure.quote(String.valueOf(cause.getMessage()))));
  }

  /** A hidden name, which no reader of the folder takes for data. */
  static Path draftBeside(Path file) {
    Path draft = file.resolveSibling(".hepgrid-" + UUID.randomUUID() + ".part");
    draft.toFile().deleteOnExit();
    return draft;
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  private static String base(String address) {
    Notice refusal =
        Notice.of(
            "bad_server_address",
            "{@server} takes an address such as https://HOST/erddap, not '{given}'.",
            address);
    try {
      URI uri = new URI(address.strip());
      String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
      if (!scheme.matches("https?")
          || uri.getHost() == null
          || uri.getUserInfo() != null
          || uri.getPort() > 65_535) {
        throw new InputException(refusal);
      }
      String path = uri.getRawPath().replaceFirst("(/tabledap(/.*)?|/index\\.html|/+)$", "");
      return scheme + "://" + uri.getRawAuthority() + (path.isEmpty() ? "/erddap" : path);
    } catch (URISyntaxException e) {
      throw new InputException(refusal, e);
    }
  }
}
