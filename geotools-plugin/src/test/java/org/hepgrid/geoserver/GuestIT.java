package org.hepgrid.geoserver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A process gives the server back when it is told to, and refuses too much work. */
@ExtendWith(WithServer.class)
class GuestIT {
  private static final int STATIONS = 300_000;

  /** Two long jobs: the later one, dismissed, leaves its thread while the earlier still runs. */
  @Test
  void dismissStopsTheWork(Server server) throws Exception {
    StringBuilder csv = new StringBuilder("longitude,latitude,eggs\n");
    Random random = new Random(1);
    for (int k = 0; k < STATIONS; k++) {
      csv.append(random.nextDouble(-122, -120) + "," + random.nextDouble(31.5, 33) + ",1.5\n");
    }
    Execute job =
        Execute.of("StationInfluence").literal("value", "eggs").literal("dataText", csv.toString());
    String earlier = job.submit(server, Format.CSV);
    String later = job.submit(server, Format.CSV);
    Server.await("both jobs to start", () -> server.busyThreads() == 2);
    assertThat(server.text(later)).contains("ProcessStarted", "percentCompleted");

    assertThat(dismiss(server, later)).contains("has been dismissed");
    Server.await("a job to stop", () -> server.busyThreads() < 2);
    assertThat(server.busyThreads()).isOne();
    assertThat(server.text(earlier)).contains("ProcessStarted");
    assertThat(server.text(later)).contains("Unknown execution id");

    dismiss(server, earlier);
    Server.await("the other job to stop", () -> server.busyThreads() == 0);
  }

  @Test
  void aRequestPastTheLimitIsRefused(Server server) throws Exception {
    String csv = "line,station\n" + "90,60\n".repeat(2_000_001);
    assertThat(Execute.of("AreasOfInfluence").literal("dataText", csv).failure(server))
        .contains("dataText", "limit of 2,000,000 rows")
        .doesNotContain("Exception");
  }

  private static String dismiss(Server server, String status) throws Exception {
    return server.text(
        "/ows?service=WPS&version=1.0.0&request=Dismiss&executionId="
            + Execute.find("executionId=([\\w-]+)", status));
  }
}
