package org.hepgrid.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Objects;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Tables;
import org.junit.jupiter.api.Test;

/** A made-up shapefile whose ring touches itself, as ArcGIS allows. The answers are CASES.md's. */
class SelfTouchingFrameTest {
  @Test
  void itIsMendedWithANotice() throws URISyntaxException {
    Path folder = Path.of(Objects.requireNonNull(getClass().getResource("frames")).toURI());
    Result index =
        Analysis.INDEX.run(
            Tables.read(folder.resolve("clean.csv")),
            Settings.defaults()
                .with(Option.VALUE, "cpue")
                .with(Option.FRAME, Tables.read(folder.resolve("self-touching.shp")).get(0)));
    assertThat(index.table().number(0, "mean")).isCloseTo(41.8577, within(1e-4));
    assertThat(index.table().number(0, "area_km2")).isCloseTo(62_657.46, within(0.05));
    assertThat(index.notices()).anyMatch(notice -> notice.contains("mended"));
  }
}
