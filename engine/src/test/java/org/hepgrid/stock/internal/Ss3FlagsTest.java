package org.hepgrid.stock.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.junit.jupiter.api.Test;

class Ss3FlagsTest {
  @Test
  void flagsSeasonsThatShareAFleet() {
    List<Table> series =
        List.of(
            Tables.parse(
                "hep", "year,season,p0,se,flags\n1998,winter,4,2,mine\n1998,spring,8,8,\n"));
    Settings fleet = Settings.defaults().with(Option.FLEET, 2);
    Table both = Analysis.SS3.run(series, fleet).table();
    assertThat(both.text(0, "flags")).isEqualTo("mine;shared_fleet");
    assertThat(both.text(1, "flags")).isEqualTo("shared_fleet");
    assertThat(
            Analysis.SS3.run(series, fleet.with(Option.SEASON, "winter")).table().text(0, "flags"))
        .isEqualTo("mine");
  }
}
