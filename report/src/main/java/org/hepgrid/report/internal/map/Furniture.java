package org.hepgrid.report.internal.map;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hepgrid.crs.CalcofiGrid;
import org.hepgrid.crs.LineStation;
import org.hepgrid.report.internal.drawing.Mark;
import org.hepgrid.report.internal.drawing.Mark.Anchor;
import org.hepgrid.report.internal.drawing.Mark.Figure;
import org.hepgrid.report.internal.drawing.Mark.Ink;
import org.hepgrid.report.internal.drawing.Numerals;
import org.hepgrid.report.internal.drawing.Type;
import org.hepgrid.report.internal.map.Panel.Site;

/** The scale bar and the names of CalCOFI's lines, kept clear of the frame where they can be. */
final class Furniture {
  /** Fewer stations than this are strays, such as the inshore ones, and not a line. */
  private static final int LEAST_ON_A_LINE = 3;

  private static final int FARTHEST_STATION = 400;

  private static final double LEAST_PAD_PT = 2.5;

  private Furniture() {}

  static Mark scaleBar(View view, Shape frame, Shape land) {
    Type type = new Type(view.isLarge() ? 7.5 : 5, false, Style.TEXT);
    double km = Numerals.roundUp(view.box.getWidth() / 10 / view.ptPerKm());
    String words = km < 1 ? Numerals.of(km * 1000, 3) + " m" : Numerals.of(km, 3) + " km";
    double barPt = km * view.ptPerKm();
    double thickPt = type.sizePt() / 3;
    double padPt = view.isLarge() ? 9 : LEAST_PAD_PT;
    double widthPt = Math.max(barPt, type.widthPt(words));
    double heightPt = type.sizePt() + 1.5 * thickPt;
    List<Mark> marks = new ArrayList<>();
    // A frame that fills the panel leaves room only close to the border.
    List<Rectangle2D> corners = new ArrayList<>(corners(view.box, widthPt, heightPt, padPt));
    corners.addAll(corners(view.box, widthPt, heightPt, LEAST_PAD_PT));
    Rectangle2D place = clearest(corners, view.box, frame, land);
    if (frame.intersects(place)) {
      marks.add(
          new Figure(
              new Rectangle2D.Double(-2, -1, widthPt + 4, heightPt + 3), Ink.fill(Style.WHITE)));
    }
    marks.add(new Mark.Text(words, widthPt / 2, 0.85 * type.sizePt(), Anchor.MIDDLE, type));
    for (int half = 0; half < 2; half++) {
      double x = (widthPt - barPt + half * barPt) / 2;
      marks.add(
          new Figure(
              new Rectangle2D.Double(x, heightPt - thickPt, barPt / 2, thickPt),
              new Ink(half == 0 ? Style.TEXT : Style.WHITE, Style.TEXT, 0.4, 0)));
    }
    return new Mark.Group("scale-bar", place.getX(), place.getY(), null, marks);
  }

  private static List<Rectangle2D> corners(
      Rectangle2D box, double widthPt, double heightPt, double padPt) {
    List<Rectangle2D> corners = new ArrayList<>();
    for (double y : List.of(box.getHeight() - padPt - heightPt, padPt)) {
      for (double x : List.of(box.getWidth() - padPt - widthPt, padPt)) {
        corners.add(new Rectangle2D.Double(x, y, widthPt, heightPt));
      }
    }
    return corners;
  }

  /** The first corner that is clear of the frame and the coast, or else of the frame alone. */
  private static Rectangle2D clearest(
      List<Rectangle2D> corners, Rectangle2D box, Shape frame, Shape land) {
    for (Rectangle2D corner : corners) {
      double padPt = Math.min(corner.getX(), box.getWidth() - corner.getMaxX());
      Rectangle2D room =
          new Rectangle2D.Double(
              corner.getX() - padPt,
              corner.getY() - padPt,
              corner.getWidth() + 2 * padPt,
              corner.getHeight() + 2 * padPt);
      if (!frame.intersects(room) && (!land.intersects(room) || land.contains(corner))) {
        return corner;
      }
    }
    return corners.stream()
        .filter(corner -> !frame.intersects(corner))
        .findFirst()
        .orElse(corners.get(0));
  }

  /** Each line's number, where it leaves the frame on the offshore side. */
  static Mark lineLabels(Panel panel, View view, Shape frame) {
    Map<Double, List<Site>> lines = new TreeMap<>();
    for (List<Site> sites : List.of(panel.sampled(), panel.missed(), panel.leftOut())) {
      for (Site site : sites) {
        if (!Double.isNaN(site.line())) {
          lines.computeIfAbsent(site.line(), line -> new ArrayList<>()).add(site);
        }
      }
    }
    Type type = new Type(view.box.getWidth() > 300 ? 7.5 : 6, false, Style.FRAME);
    String prefix = view.box.getWidth() > 300 ? "Line " : "";
    List<Mark> labels = new ArrayList<>();
    double lastY = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Double, List<Site>> line : lines.entrySet()) {
      if (line.getValue().size() >= LEAST_ON_A_LINE) {
        Point2D end = offshoreEnd(line.getValue(), view, frame);
        String words = prefix + Math.round(10 * line.getKey()) / 10.0;
        double x = end.getX() - 3;
        double y = end.getY() + type.sizePt() * 0.7;
        if (view.box.contains(x - type.widthPt(words), y) && y > lastY + type.sizePt()) {
          labels.add(new Mark.Text(words, x, y, Anchor.END, type));
          lastY = y;
        }
      }
    }
    return new Mark.Group("lines", labels);
  }

  private static Point2D offshoreEnd(List<Site> line, View view, Shape frame) {
    Site outermost = line.get(0);
    for (Site site : line) {
      outermost = site.station() > outermost.station() ? site : outermost;
    }
    Point2D end = view.at(outermost.position());
    for (double station = outermost.station() + 0.5;
        station < FARTHEST_STATION && frame.contains(end);
        station += 0.5) {
      Point2D next = view.at(CalcofiGrid.toLonLat(new LineStation(outermost.line(), station)));
      end = next == null ? end : next;
    }
    return end;
  }
}
