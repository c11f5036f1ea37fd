package org.hepgrid.report.internal.map;

import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.report.internal.drawing.Mark;
import org.locationtech.jts.geom.Envelope;

/** The printed map's graticule, in the coordinates of the report's sheet. */
public final class SheetGraticule {
  /** The report's map is about this long on a screen, which decides how many lines it has. */
  private static final double LONGER_SIDE_PT = 520;

  private SheetGraticule() {}

  /** An SVG path, and each label's words with its place along the bottom or the left edge. */
  public static Map<String, Object> of(CoordinateSystem plane, Envelope window, double sheetWidth) {
    double widthPt = LONGER_SIDE_PT * window.getWidth() / window.maxExtent();
    double unitsPerPt = sheetWidth / widthPt;
    Graticule graticule = new Graticule(new View(plane, window, widthPt, 1));
    StringBuilder path = new StringBuilder();
    double[] point = new double[6];
    for (PathIterator step = graticule.lines.getPathIterator(null); !step.isDone(); step.next()) {
      path.append(step.currentSegment(point) == PathIterator.SEG_MOVETO ? 'M' : 'L')
          .append(Math.round(point[0] * unitsPerPt))
          .append(' ')
          .append(Math.round(point[1] * unitsPerPt));
    }
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("lines", path.toString());
    members.put("longitudes", labels(graticule.longitudes, true, unitsPerPt));
    members.put("latitudes", labels(graticule.latitudes, false, unitsPerPt));
    return members;
  }

  private static List<List<?>> labels(List<Mark> marks, boolean across, double unitsPerPt) {
    List<List<?>> labels = new ArrayList<>();
    for (Mark mark : marks) {
      if (mark instanceof Mark.Text text) {
        double atPt = across ? text.x() : text.y() - Graticule.baselineDropPt(text.type());
        labels.add(List.of(text.words(), Math.round(atPt * unitsPerPt)));
      }
    }
    return labels;
  }
}
