package org.hepgrid.report.internal.map;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import org.hepgrid.report.internal.drawing.Mark;
import org.hepgrid.report.internal.drawing.Mark.Figure;
import org.hepgrid.report.internal.drawing.Mark.Group;
import org.hepgrid.report.internal.drawing.Mark.Ink;
import org.hepgrid.report.internal.drawing.Numerals;
import org.hepgrid.report.internal.map.Panel.Site;
import org.locationtech.jts.geom.Geometry;

/** Draws what lies inside a panel's border. All panels share one backdrop. */
final class PanelPainter {
  /** On a whole page, an open circle can still be told from a dot at this size. */
  private static final double LEAST_RADIUS_PT = 0.7;

  /** In a small panel the colours matter more, and a symbol need only show. */
  private static final double FINEST_RADIUS_PT = 0.3;

  /** Symbols that differ by less than this factor look alike. */
  private static final double VISIBLY_SMALLER = 0.75;

  private final View view;
  private final Shading shading;
  private final Graticule graticule;
  private final IdentityHashMap<Geometry, Shape> frames = new IdentityHashMap<>();
  private final IdentityHashMap<Geometry, Shape> seawardEdges = new IdentityHashMap<>();
  private final SeawardEdge seaward;
  private final Shape land;
  private final Figure hatch;
  private final List<Mark> farLines;
  private final double penPt;
  private final double radiusPt;
  private boolean shrankSymbols;

  PanelPainter(MapContent content, View view, Shading shading, Graticule graticule) {
    this.view = view;
    this.shading = shading;
    this.graticule = graticule;

    land = view.path(content.land);
    seaward = new SeawardEdge(view, content.land, content.frame.getEnvelopeInternal());
    hatch = Style.hatch(view.box, view.isLarge() ? 4 : 2);
    farLines = Style.farWater(view.box, view.isLarge() ? 6 : 3);
    int stations = 1;
    for (Panel panel : content.panels) {
      stations = Math.max(stations, panel.sampled().size());
    }
    double sidePt = Math.sqrt(view.box.getWidth() * view.box.getHeight());
    penPt = Math.min(1, Math.sqrt(sidePt / 400));
    radiusPt =
        Math.max(FINEST_RADIUS_PT, Math.min(2.2 * penPt, 0.1 * sidePt / Math.sqrt(stations)));
  }

  /** Whether the panels so far have symbols of sizes that a reader might take for values. */
  boolean shrankSymbols() {
    return shrankSymbols;
  }

  List<Mark> paint(Panel panel, boolean withScaleBar) {
    Shape frame = frames.computeIfAbsent(panel.frame(), own -> view.path(List.of(own)));
    double[] radiiPt =
        Crowding.radii(
            panel.sampled().stream().map(site -> view.at(site.position())).toList(),
            Math.max(FINEST_RADIUS_PT, LEAST_RADIUS_PT * penPt * penPt),
            radiusPt);
    DoubleSummaryStatistics sizes = Arrays.stream(radiiPt).summaryStatistics();
    shrankSymbols |= sizes.getMin() < VISIBLY_SMALLER * sizes.getMax();
    List<Mark> map = new ArrayList<>();
    map.add(new Group("land", List.of(new Figure(land, Ink.fill(Style.LAND)))));
    map.add(new Figure(graticule.lines, Ink.line(Style.GRATICULE, 0.4 * penPt)));
    map.add(new Group("water", 0, 0, frame, water(panel, radiiPt)));
    // The coast lies over the cells, so that land which a frame takes in still shows.
    map.add(new Figure(land, Ink.line(Style.COAST, 0.4 * penPt)));
    map.add(new Group("frame", List.of(new Figure(frame, Ink.line(Style.FRAME, 0.25 * penPt)))));
    map.add(
        new Figure(
            seawardEdges.computeIfAbsent(panel.frame(), seaward::of),
            Ink.line(Style.FRAME, 0.6 * penPt)));
    map.addAll(stations(panel, radiiPt));
    if (view.isLarge()) {
      map.add(Furniture.lineLabels(panel, view, frame));
    }
    if (withScaleBar) {
      map.add(Furniture.scaleBar(view, frame, land));
    }
    return List.of(
        new Group("map", 0, 0, view.box, map),
        new Figure(view.box, Ink.line(Style.SOFT_TEXT, 0.6 * penPt)));
  }

  private List<Mark> water(Panel panel, double[] radiiPt) {
    List<Mark> cells = new ArrayList<>();
    for (int k = 0; k < radiiPt.length; k++) {
      Site site = panel.sampled().get(k);
      Geometry cell = site.cell();
      if (cell != null && !cell.isEmpty()) {
        double value = site.value();
        cells.add(
            new Figure(
                view.cell(cell),
                new Ink(shading.colourOf(value), Style.CELL_EDGE, 0.16 * radiiPt[k], 0),
                site.label() + ": " + (Double.isFinite(value) ? Numerals.of(value, 4) : "none")));
      }
    }
    List<Mark> former = new ArrayList<>();
    for (Site site : panel.leftOut()) {
      Geometry cell = site.cell();
      if (cell != null) {
        Shape outline = view.cell(cell);
        Ink dashes = Style.FORMER_CELL;
        former.add(new Figure(outline, Ink.line(Style.WHITE, dashes.widthPt() * penPt)));
        former.add(
            new Figure(
                outline,
                new Ink(
                    Mark.NONE,
                    dashes.stroke(),
                    dashes.widthPt() * penPt,
                    dashes.dashPt() * penPt)));
      }
    }
    Panel.FarWater far = panel.far();
    return List.of(
        new Group("uncovered", panel.hasGaps() ? List.of(hatch) : List.of()),
        new Group("cells", cells),
        far == null
            ? new Group("far-water", List.of())
            : new Group("far-water", 0, 0, view.cell(far.outline()), farLines),
        new Group("former-cells", former));
  }

  private List<Mark> stations(Panel panel, double[] radiiPt) {
    List<Mark> missed = new ArrayList<>();
    List<Mark> zeros = new ArrayList<>();
    List<Mark> sampled = new ArrayList<>();
    List<Mark> leftOut = new ArrayList<>();
    for (Site site : panel.missed()) {
      missed.add(Style.missed(view.at(site.position()), radiusPt));
    }
    for (int k = 0; k < radiiPt.length; k++) {
      Site site = panel.sampled().get(k);
      Point2D at = view.at(site.position());
      if (site.isZero()) {
        zeros.add(Style.zero(at, radiiPt[k]));
      } else {
        sampled.add(Style.station(at, radiiPt[k]));
      }
    }
    for (Site site : panel.leftOut()) {
      leftOut.add(Style.leftOut(view.at(site.position()), 2.2 * penPt));
    }
    return List.of(
        new Group("missed", missed),
        new Group("zeros", zeros),
        new Group("stations", sampled),
        new Group("left-out", leftOut));
  }
}
