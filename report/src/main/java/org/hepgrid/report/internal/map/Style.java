package org.hepgrid.report.internal.map;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.hepgrid.report.internal.drawing.Mark;
import org.hepgrid.report.internal.drawing.Mark.Figure;
import org.hepgrid.report.internal.drawing.Mark.Ink;

/** The inks and symbols that the panels and the legend share. */
final class Style {
  static final int WHITE = 0xffffff;
  static final int TEXT = 0x1a1a1a;
  static final int SOFT_TEXT = 0x555555;
  static final int WARNING = 0xb2182b;
  static final int LAND = 0xdedad2;
  static final int COAST = 0x8a857b;
  static final int GRATICULE = 0xc3c9ce;
  static final int CELL_EDGE = 0x858c92;
  static final int FRAME = 0x2b3a45;
  static final int FAR = 0x762a83;
  static final Ink HATCH = Ink.line(0x6b747c, 0.35);
  static final Ink FORMER_CELL = new Ink(Mark.NONE, TEXT, 1.3, 2.4);

  private Style() {}

  static Figure station(Point2D at, double radiusPt) {
    return new Figure(circle(at, radiusPt), new Ink(TEXT, WHITE, radiusPt * 0.16, 0));
  }

  static Figure zero(Point2D at, double radiusPt) {
    return new Figure(circle(at, radiusPt * 0.92), new Ink(WHITE, TEXT, radiusPt * 0.28, 0));
  }

  static Figure missed(Point2D at, double radiusPt) {
    // An outline, so that a white edge can set it off from a dark cell.
    double arm = 1.5 * radiusPt;
    double half = 0.27 * radiusPt;
    Path2D cross = new Path2D.Float();
    cross.moveTo(half, half);
    for (int quarter = 0; quarter < 4; quarter++) {
      cross.lineTo(arm, half);
      cross.lineTo(arm, -half);
      cross.lineTo(half, -half);
      cross.transform(AffineTransform.getQuadrantRotateInstance(1));
    }
    cross.closePath();
    AffineTransform place = AffineTransform.getTranslateInstance(at.getX(), at.getY());
    place.rotate(Math.PI / 4);
    cross.transform(place);
    return new Figure(cross, new Ink(TEXT, WHITE, radiusPt * 0.12, 0));
  }

  static Figure leftOut(Point2D at, double radiusPt) {
    double reach = 1.9 * radiusPt;
    Path2D diamond = new Path2D.Float();
    diamond.moveTo(at.getX() - reach, at.getY());
    diamond.lineTo(at.getX(), at.getY() - reach);
    diamond.lineTo(at.getX() + reach, at.getY());
    diamond.lineTo(at.getX(), at.getY() + reach);
    diamond.closePath();
    return new Figure(diamond, new Ink(WHITE, TEXT, radiusPt * 0.5, 0));
  }

  /** Diagonal lines that fill a box. */
  static Figure hatch(Rectangle2D box, double spacingPt) {
    Path2D lines = new Path2D.Float();
    for (double reach = spacingPt; reach < box.getWidth() + box.getHeight(); reach += spacingPt) {
      double down = Math.min(reach, box.getHeight());
      double across = Math.min(reach, box.getWidth());
      lines.moveTo(box.getX() + reach - down, box.getY() + down);
      lines.lineTo(box.getX() + across, box.getY() + reach - across);
    }
    return new Figure(lines, HATCH);
  }

  /** Lines that cross the hatching. Their white edges set them off from a dark cell. */
  static List<Mark> farWater(Rectangle2D box, double spacingPt) {
    AffineTransform mirror = new AffineTransform(-1, 0, 0, 1, 2 * box.getCenterX(), 0);
    Shape lines = mirror.createTransformedShape(hatch(box, spacingPt).shape());
    return List.of(
        new Figure(lines, Ink.line(WHITE, 0.26 * spacingPt)),
        new Figure(lines, Ink.line(FAR, 0.11 * spacingPt)));
  }

  private static Ellipse2D circle(Point2D at, double radiusPt) {
    return new Ellipse2D.Double(
        at.getX() - radiusPt, at.getY() - radiusPt, 2 * radiusPt, 2 * radiusPt);
  }
}
