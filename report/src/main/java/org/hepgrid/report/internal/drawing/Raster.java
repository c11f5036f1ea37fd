package org.hepgrid.report.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.GlyphVector;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import org.hepgrid.engine.InputException;
import org.hepgrid.notice.Notice;

/** Paints a drawing with Java2D. */
public final class Raster {
  /** These share their measures, for which {@link Type} lays text out. */
  private static final List<String> FAMILIES = List.of("Liberation Sans", "Arial", "Helvetica");

  private final Font font;

  private Raster(Font font) {
    this.font = font;
  }

  /** The drawing at its own resolution. */
  public static BufferedImage of(Drawing drawing) {
    Raster raster = new Raster(font());
    double scale = drawing.dotsPerInch() / Drawing.POINTS_PER_INCH;
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(drawing.widthPt() * scale),
            (int) Math.round(drawing.heightPt() * scale),
            BufferedImage.TYPE_INT_RGB);
    Arrays.fill(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), 0xffffff);
    Graphics2D page = image.createGraphics();
    page.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    page.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    page.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    page.scale(scale, scale);
    raster.paint(drawing.marks(), page);
    page.dispose();
    return image;
  }

  private static Font font() {
    try {
      for (String family : FAMILIES) {
        Font font = new Font(family, Font.PLAIN, 1);
        if (font.getFamily().equals(family)) {
          return font;
        }
      }
      Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 1);
      if (font.canDisplay('a')) {
        return font;
      }
      throw new IllegalStateException("No font has Latin letters");
    } catch (RuntimeException | LinkageError | InternalError e) {
      // Which of these Java throws depends on its version, and on what is missing.
      throw new InputException(
          Notice.of(
              "no_fonts",
              "A PNG needs fonts, and Java can load none here. Install some (on Debian: fontconfig and fonts-liberation), or have the command write an .svg file, which needs none."),
          e);
    }
  }

  private void paint(List<Mark> marks, Graphics2D page) {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Figure figure) {
        paint(figure, page);
      } else if (mark instanceof Mark.Text text) {
        paint(text, page);
      } else if (mark instanceof Mark.Group group) {
        Graphics2D inner = (Graphics2D) page.create();
        inner.translate(group.x(), group.y());
        if (group.clip() != null) {
          inner.clip(group.clip());
        }
        paint(group.marks(), inner);
        inner.dispose();
      }
    }
  }

  private static void paint(Mark.Figure figure, Graphics2D page) {
    Mark.Ink ink = figure.ink();
    if (ink.fill() != Mark.NONE) {
      page.setColor(new Color(ink.fill()));
      page.fill(figure.shape());
    }
    if (ink.stroke() != Mark.NONE) {
      float[] dashes = ink.dashPt() > 0 ? new float[] {(float) ink.dashPt()} : null;
      page.setColor(new Color(ink.stroke()));
      page.setStroke(
          new BasicStroke(
              (float) ink.widthPt(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0));
      page.draw(figure.shape());
    }
  }

  private void paint(Mark.Text text, Graphics2D page) {
    Type type = text.type();
    // Only a logical font borrows the letters that it lacks from others.
    Font face = font.canDisplayUpTo(text.words()) < 0 ? font : new Font(Font.SANS_SERIF, 0, 1);
    GlyphVector glyphs =
        face.deriveFont(type.bold() ? Font.BOLD : Font.PLAIN, (float) type.sizePt())
            .createGlyphVector(page.getFontRenderContext(), text.words());
    double naturalPt = glyphs.getLogicalBounds().getWidth();
    double widthPt = Math.min(naturalPt, 1.03 * type.widthPt(text.words()));
    if (widthPt > 0) {
      Graphics2D line = (Graphics2D) page.create();
      line.translate(text.x() - widthPt * shareBefore(text.anchor()), text.y());
      // A wider font is narrowed to the room that the layout gave it.
      line.scale(widthPt / naturalPt, 1);
      line.setColor(new Color(type.colour()));
      line.drawGlyphVector(glyphs, 0, 0);
      line.dispose();
    }
  }

  private static double shareBefore(Mark.Anchor anchor) {
    return switch (anchor) {
      case START -> 0;
      case MIDDLE -> 0.5;
      case END -> 1;
    };
  }
}
