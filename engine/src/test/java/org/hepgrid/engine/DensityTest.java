package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hepgrid.engine.BoxSurvey.assertMeans;
import static org.hepgrid.engine.BoxSurvey.file;
import static org.hepgrid.engine.BoxSurvey.index;
import static org.hepgrid.engine.BoxSurvey.meanOf;
import static org.hepgrid.engine.BoxSurvey.tows;
import static org.hepgrid.engine.Cases.notices;

import org.junit.jupiter.api.Test;

/** Density from count, volume and depth. The rows are made up, and each is worked by hand. */
class DensityTest {
  @Test
  void eggsAreCountTimesDepthOverVolume() {
    Result result = index(meanOf("eggs"), file("count-volume-depth.csv"));
    assertMeans(result, 10 * 10 * 100 / 100.0);
    assertThat(notices(result)).contains("10 x egg_count x tow_depth / volume_filtered");
  }

  @Test
  void otherHeadingsALayerAndAShareSortedAreHeeded() {
    assertMeans(
        index(
            meanOf("larvae"),
            tows("Count,Volume (m3),Max depth [m],min_depth,sorted", "6,200,100,50,0.5")),
        10 * 6 * 50 / 200.0 / 0.5);
    assertMeans(
        index(
            meanOf("eggs", Option.COLUMN, "egg_count=stage1"),
            tows("stage1,volume_m3,depth_m", "6,200,100")),
        30);
  }

  @Test
  void aColumnNamedEggsIsACountOnlyOnTheUsersWord() {
    Table table = tows("eggs,volume,tow_depth", "6,200,100");
    assertMeans(index(meanOf("eggs"), table), 6);
    assertThat(notices(index(meanOf("eggs"), table))).contains("egg_count=eggs");
    assertMeans(index(meanOf("eggs", Option.COLUMN, "egg_count=eggs"), table), 30);
  }

  @Test
  void aTowWithNoVolumeIsNeverAZero() {
    Result result =
        index(
            meanOf("eggs"),
            tows("egg_count,volume,depth", "6,200,100", "0,0,100", "3,,100", "3,100,"));
    assertMeans(result, 30);
    assertThat(notices(result))
        .contains("3 rows have no volume", "tows.csv, line 3, column volume");
  }

  @Test
  void whatCannotGiveADensityIsRefused() {
    assertThatThrownBy(() -> index(meanOf("eggs"), tows("egg_count,volume (l),depth", "6,200,100")))
        .hasMessageContaining("must be in m3");
    assertThatThrownBy(() -> index(meanOf("eggs"), tows("egg_count,volume", "6,200")))
        .hasMessageContaining("tow_depth=NAME");
    assertThatThrownBy(() -> index(meanOf("eggs"), tows("egg_count,volume,depth", "-6,200,100")))
        .hasMessageContaining("line 2, column egg_count");
  }
}
