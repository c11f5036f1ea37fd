package org.hepgrid.report.internal.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.List;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Tables;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.io.WKTReader;

class ViewTest {
  @Test
  void drawsACellWithABayAHoleAndAnotherPart() throws Exception {
    MapContent content =
        new MapContent(
            Analysis.MAP.run(
                List.of(Tables.parse("s", "line,station\n80,80\n90,60\n")), Settings.defaults()));
    View view = new View(content.plane, new Envelope(0, 100, 0, 100), 100, 0.1);
    // The hole runs the same way as its shell, and the parts lie in a collection, as overlay may
    // give them.
    Path2D cell =
        view.cell(
            new WKTReader()
                .read(
                    "GEOMETRYCOLLECTION (MULTIPOLYGON (((0 0, 60 0, 60 20, 30 20, 30 60, 0 60, 0 0), (10 10, 20 10, 20 20, 10 20, 10 10)), ((80 80, 90 80, 90 90, 80 90, 80 80))))"));
    assertThat(cell.contains(view.at(new Coordinate(5, 5)))).isTrue();
    assertThat(cell.contains(view.at(new Coordinate(85, 85)))).as("the other part").isTrue();
    assertThat(cell.contains(view.at(new Coordinate(15, 15)))).as("the hole").isFalse();
    assertThat(cell.contains(view.at(new Coordinate(35, 25)))).as("the bay").isFalse();
  }
}
