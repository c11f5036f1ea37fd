package org.hepgrid.report.internal.drawing;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a drawing as SVG 1.1. A shape that recurs, as a coast does in a grid, is stored once. */
public final class Svg {
  private final StringBuilder out = new StringBuilder();
  private final IdentityHashMap<Shape, Integer> uses = new IdentityHashMap<>();
  private final IdentityHashMap<Shape, Integer> paths = new IdentityHashMap<>();
  private final IdentityHashMap<Shape, Integer> clips = new IdentityHashMap<>();

  private Svg() {}

  /** The whole document. */
  public static String of(Drawing drawing) {
    return new Svg().write(drawing);
  }

  private String write(Drawing drawing) {
    out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
        .append("<svg xmlns=\"http://www.w3.org/2000/svg\"")
        .append(" xmlns:xlink=\"http://www.w3.org/1999/xlink\" role=\"img\" width=\"");
    number(drawing.widthPt()).append("pt\" height=\"");
    number(drawing.heightPt()).append("pt\" viewBox=\"0 0 ");
    number(drawing.widthPt()).append(' ');
    number(drawing.heightPt())
        .append("\" font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\"")
        .append(" text-rendering=\"geometricPrecision\"")
        .append(" fill-rule=\"evenodd\" clip-rule=\"evenodd\" stroke-linejoin=\"bevel\">\n<title>");
    escaped(drawing.title()).append("</title>\n<defs>\n");
    define(drawing.marks());
    out.append("</defs>\n<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n");
    write(drawing.marks());
    return out.append("</svg>\n").toString();
  }

  private void define(List<Mark> marks) {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Figure figure && uses.put(figure.shape(), 1) != null) {
        if (isNew(paths, figure.shape())) {
          out.append("<path id=\"shape").append(paths.size()).append('"');
          outline(figure.shape()).append("/>\n");
        }
      } else if (mark instanceof Mark.Group group) {
        Shape clip = group.clip();
        if (clip != null && isNew(clips, clip)) {
          out.append("<clipPath id=\"clip").append(clips.size()).append("\"><path");
          outline(clip).append("/></clipPath>\n");
        }
        define(group.marks());
      }
    }
  }

  private static boolean isNew(Map<Shape, Integer> ids, Shape shape) {
    return ids.putIfAbsent(shape, ids.size() + 1) == null;
  }

  private void write(List<Mark> marks) {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Figure figure) {
        write(figure);
      } else if (mark instanceof Mark.Text text) {
        write(text);
      } else if (mark instanceof Mark.Group group) {
        out.append("<g class=\"").append(group.name()).append('"');
        if (group.x() != 0 || group.y() != 0) {
          out.append(" transform=\"translate(");
          number(group.x()).append(' ');
          number(group.y()).append(")\"");
        }
        if (group.clip() != null) {
          out.append(" clip-path=\"url(#clip").append(clips.get(group.clip())).append(")\"");
        }
        out.append(">\n");
        write(group.marks());
        out.append("</g>\n");
      }
    }
  }

  private void write(Mark.Figure figure) {
    String element;
    if (paths.containsKey(figure.shape())) {
      element = "use";
      out.append("<use xlink:href=\"#shape").append(paths.get(figure.shape())).append('"');
    } else if (figure.shape() instanceof Ellipse2D circle) {
      element = "circle";
      out.append("<circle");
      attribute("cx", circle.getCenterX());
      attribute("cy", circle.getCenterY());
      attribute("r", circle.getWidth() / 2);
    } else {
      element = "path";
      out.append("<path");
      outline(figure.shape());
    }
    Mark.Ink ink = figure.ink();
    colour("fill", ink.fill());
    if (ink.stroke() != Mark.NONE) {
      colour("stroke", ink.stroke());
      attribute("stroke-width", ink.widthPt());
    }
    if (ink.dashPt() > 0) {
      attribute("stroke-dasharray", ink.dashPt());
    }
    if (figure.tip().isEmpty()) {
      out.append("/>\n");
    } else {
      out.append("><title>");
      escaped(figure.tip()).append("</title></").append(element).append(">\n");
    }
  }

  private void write(Mark.Text text) {
    out.append("<text");
    attribute("x", text.x());
    attribute("y", text.y());
    attribute("font-size", text.type().sizePt());
    colour("fill", text.type().colour());
    out.append(text.type().bold() ? " font-weight=\"bold\"" : "")
        .append(" text-anchor=\"")
        .append(text.anchor().name().toLowerCase(Locale.ROOT))
        .append("\">");
    escaped(text.words()).append("</text>\n");
  }

  private StringBuilder outline(Shape shape) {
    out.append(" d=\"");
    double[] point = new double[6];
    for (PathIterator step = shape.getPathIterator(null, 0.01); !step.isDone(); step.next()) {
      int kind = step.currentSegment(point);
      if (kind == PathIterator.SEG_CLOSE) {
        out.append('Z');
      } else {
        out.append(kind == PathIterator.SEG_MOVETO ? 'M' : 'L');
        number(point[0]).append(' ');
        number(point[1]);
      }
    }
    return out.append('"');
  }

  private void attribute(String name, double value) {
    out.append(' ').append(name).append("=\"");
    number(value).append('"');
  }

  private void colour(String name, int rgb) {
    out.append(' ').append(name).append("=\"");
    if (rgb == Mark.NONE) {
      out.append("none\"");
    } else {
      out.append('#').append(Integer.toHexString(0x1000000 | rgb), 1, 7).append('"');
    }
  }

  /** To a hundredth of a point. */
  private StringBuilder number(double value) {
    long hundredths = Math.round(Math.abs(value) * 100);
    out.append(value < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
    long fraction = hundredths % 100;
    return fraction == 0 ? out : out.append(fraction < 10 ? ".0" : ".").append(fraction);
  }

  private StringBuilder escaped(String words) {
    for (int at = 0; at < words.length(); at = words.offsetByCodePoints(at, 1)) {
      int letter = words.codePointAt(at);
      // XML has no way to write these, even escaped.
      boolean forbidden =
          letter < ' ' || (letter >= 0xd800 && letter <= 0xdfff) || (letter | 1) == 0xffff;
      switch (letter) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        default -> out.appendCodePoint(forbidden ? ' ' : letter);
      }
    }
    return out;
  }
}
