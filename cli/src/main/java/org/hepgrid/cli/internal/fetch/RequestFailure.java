package org.hepgrid.cli.internal.fetch;

import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hepgrid.notice.Notice;

/** Why one request gave no table, and whether another might. */
final class RequestFailure extends Exception {
  private static final long serialVersionUID = 1L;
  // ERDDAP also answers so while other users have its memory.
  private static final int TOO_LARGE = 413;
  private static final Set<Integer> PASSING_STATUSES =
      Set.of(408, TOO_LARGE, 429, 500, 502, 503, 504);
  private static final Pattern ERDDAP_MESSAGE = Pattern.compile("message=\"(.*)\";");
  private static final int LONGEST_QUOTE = 240;

  private final transient Notice reason;
  private final boolean mayPass;
  private final Duration askedWait;

  private RequestFailure(Notice reason, boolean mayPass, Duration askedWait) {
    super(reason.toString());
    this.reason = reason;
    this.mayPass = mayPass;
    this.askedWait = askedWait;
  }

  static RequestFailure passing(Notice reason) {
    return new RequestFailure(reason, true, Duration.ZERO);
  }

  static RequestFailure lasting(Notice reason) {
    return new RequestFailure(reason, false, Duration.ZERO);
  }

  static RequestFailure ofStatus(int status, HttpHeaders headers, String body) {
    // Older servers answer a faulty query with 500.
    boolean mayPass = PASSING_STATUSES.contains(status) && !body.contains("Query error");
    return new RequestFailure(
        Notice.of(
            "server_status",
            "the server answered {status}{words}",
            status,
            body.isBlank() ? "" : " (" + quote(body) + ")"),
        mayPass,
        headers.firstValue("Retry-After").map(RequestFailure::waitOf).orElse(Duration.ZERO));
  }

  /** The gist of a server's words, on one line that is safe for a terminal. */
  static String quote(String body) {
    Matcher message = ERDDAP_MESSAGE.matcher(body);
    String text = message.find() ? message.group(1) : body.replaceAll("<[^<>]*>", " ");
    text = text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }

  /** A clause that says what went wrong. */
  Notice reason() {
    return reason;
  }

  /** What the user can do if it does not pass, to follow a sentence; empty if nothing is known. */
  String advice() {
    return Objects.equals(reason.facts().get("status"), TOO_LARGE)
        ? " Try later, or fetch fewer years into another folder."
        : "";
  }

  boolean mayPass() {
    return mayPass;
  }

  /** How long the server asked to be left alone; not positive if it did not. */
  Duration askedWait() {
    return askedWait;
  }

  /** Retry-After is a number of seconds or a date: RFC 9110, section 10.2.3. */
  private static Duration waitOf(String header) {
    if (header.matches("\\d{1,12}")) {
      return Duration.ofSeconds(Long.parseLong(header));
    }
    try {
      return Duration.between(
          Instant.now(), ZonedDateTime.parse(header, DateTimeFormatter.RFC_1123_DATE_TIME));
    } catch (DateTimeParseException unreadable) {
      return Duration.ZERO;
    }
  }
}
