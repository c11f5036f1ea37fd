package org.hepgrid.spatial.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.hepgrid.notice.DataException;
import org.hepgrid.spatial.Position;

/** Whether stations are meant for CalCOFI's core frame. */
public final class CoreFit {
  /** A station within this distance of the core frame can be one of its own. */
  public static final double NEAR_M = 75_000;

  private static final int SAMPLE = 200;

  private CoreFit() {}

  /** Whether a position is in the core frame or near it. */
  public static boolean isNear(Position station) {
    return FrameBuilder.isInCaliforniaCurrent(station.lonLat())
        && CoreFrame.get().isWithin(station.on(CoreFrame.get().plane()), NEAR_M);
  }

  /** Whether most of the stations would be near it with a sign changed, or the axes swapped. */
  public static boolean fitsIfTurned(List<Position> stations) {
    int count = Math.min(SAMPLE, stations.size());
    List<Position> sample =
        IntStream.range(0, count)
            .mapToObj(k -> stations.get((int) ((long) k * stations.size() / count)))
            .toList();
    // The bits of a turn are the sign of x, the sign of y, and the swap.
    return IntStream.range(1, 8)
        .anyMatch(
            turn ->
                2 * sample.stream().filter(station -> isNearIfTurned(station, turn)).count()
                    > count);
  }

  private static boolean isNearIfTurned(Position station, int turn) {
    double x = (turn & 1) == 0 ? station.x() : -station.x();
    double y = (turn & 2) == 0 ? station.y() : -station.y();
    try {
      return isNear(
          (turn & 4) == 0
              ? Position.of(x, y, station.system())
              : Position.of(y, x, station.system()));
    } catch (DataException noPosition) {
      return false;
    }
  }
}
