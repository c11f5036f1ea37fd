package org.hepgrid.eggs.internal.larvae;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Month;
import org.junit.jupiter.api.Test;

/** Figures from an independent Python version of NOAA SWFSC 2016, eq. 5 and 8 to 11. */
class OneNetTest {
  private static final Constants ANCHOVY = Constants.ANCHOVY;
  private static final LarvalAges FEBRUARY = new LarvalAges(ANCHOVY, 14, Month.FEBRUARY);

  @Test
  void agesAt14DegreesInFebruary() {
    assertThat(FEBRUARY.incubationDays()).isCloseTo(3.2541, within(5e-5));
    assertThat(new double[] {FEBRUARY.daysAt(2.5), FEBRUARY.daysAt(3.75), FEBRUARY.daysAt(4.75)})
        .containsExactly(new double[] {4.0262, 9.3567, 12.2252}, within(5e-5));
    double[] edges = FEBRUARY.edgeDays();
    assertThat(new double[] {edges[1] - edges[0], edges[2] - edges[1], edges[3] - edges[2]})
        .containsExactly(new double[] {3.7550, 3.0490, 2.7282}, within(5e-5));
  }

  @Test
  void aLarvaNeverGetsYoungerAsItGrows() {
    for (int hundredths = 200; hundredths < 1025; hundredths++) {
      assertThat(FEBRUARY.daysAt((hundredths + 1) / 100.0))
          .isGreaterThan(FEBRUARY.daysAt(hundredths / 100.0));
    }
  }

  @Test
  void monthsOutsideTheTableTakeTheNearerEnd() {
    assertThat(new LarvalAges(ANCHOVY, 14, Month.AUGUST).daysAt(8))
        .isEqualTo(new LarvalAges(ANCHOVY, 14, Month.APRIL).daysAt(8));
    assertThat(new LarvalAges(ANCHOVY, 14, Month.SEPTEMBER).daysAt(8))
        .isEqualTo(new LarvalAges(ANCHOVY, 14, Month.JANUARY).daysAt(8));
  }

  @Test
  void larvaeDodgeByDayAndNotAtMidnight() {
    assertThat(6.08 / ANCHOVY.avoidance().shareCaught(2.5, 12)).isCloseTo(10.7780, within(5e-5));
    assertThat(ANCHOVY.avoidance().shareCaught(9.75, 0)).isCloseTo(1, within(1e-15));
  }

  @Test
  void aClassHoldsItsLowerEdge() {
    assertThat(
            java.util.stream.DoubleStream.of(2.49, 2.5, 3.24, 3.25, 10.24, 10.25)
                .mapToInt(ANCHOVY.classes()::classOf))
        .containsExactly(-1, 0, 0, 1, 7, 8);
  }
}
