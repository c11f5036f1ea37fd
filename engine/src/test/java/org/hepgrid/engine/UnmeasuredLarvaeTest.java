package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hepgrid.engine.Cases.bongo;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.flags;
import static org.hepgrid.engine.Cases.net;
import static org.hepgrid.engine.Cases.netTable;
import static org.hepgrid.engine.Cases.notices;
import static org.hepgrid.engine.Cases.settings;
import static org.hepgrid.engine.Cases.texts;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Corrected larvae, where some were counted and not measured. The nets are made up. */
class UnmeasuredLarvaeTest {
  @Test
  void aSurveyIsFlaggedOrDroppedAndNeverMadeOfItsEmptyNets() {
    String later = "2002-01-15T20:00:00Z";
    Table counts =
        netTable(
            "counts.csv",
            ",larvae_count",
            bongo(1, 60) + ",1",
            bongo(2, 70) + ",0",
            bongo(3, 80) + ",7",
            net("200201", 1, "CB", later, 60) + ",9",
            net("200201", 2, "CB", later, 70) + ",0",
            net("200301", 1, "CB", "2003-01-15T20:00:00Z", 60) + ",0");
    Table lengths = netTable("lengths.csv", ",larvae_size,larvae_count", bongo(1, 60) + ",2.5,1");
    Result index =
        Analysis.INDEX.run(
            List.of(counts, lengths),
            settings(Option.VALUE, "larvae", Option.CORRECTED, true, Option.WEIGHTS, "equal"));
    assertThat(texts(index, "year")).containsExactly("2001", "2003");
    // By NOAA's eq. 5 and Appendix Table 1, a 2.5 mm larva in a bongo at noon counts 10.7780 times.
    assertThat(column(index, "mean")).containsExactly(new double[] {10.7780 / 2, 0}, within(1e-4));
    assertThat(flags(index, 0)).contains("unmeasured_nets");
    assertThat(flags(index, 1)).doesNotContain("unmeasured_nets");
    assertThat(notices(index)).contains("left out: 2002-winter");
    assertThat(index.account()).contains("2 left out: its survey's larvae were not measured");
  }
}
