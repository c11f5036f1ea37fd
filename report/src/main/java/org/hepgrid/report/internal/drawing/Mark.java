package org.hepgrid.report.internal.drawing;

import java.awt.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something on a page. Colours are 0xRRGGBB, and shapes have straight sides or are circles. */
public sealed interface Mark {
  /** The colour of a fill or a stroke that is not drawn. */
  int NONE = -1;

  /** How a shape is filled and outlined. A dash of 0 is a solid line. */
  record Ink(int fill, int stroke, double widthPt, double dashPt) {
    /** A fill with no outline. */
    public static Ink fill(int colour) {
      return new Ink(colour, NONE, 0, 0);
    }

    /** A solid line. */
    public static Ink line(int colour, double widthPt) {
      return new Ink(NONE, colour, widthPt, 0);
    }
  }

  /** A shape, filled by the even-odd rule, with what a pointer over it shows, if anything. */
  record Figure(Shape shape, Ink ink, String tip) implements Mark {
    /** A shape with nothing to say. */
    public Figure(Shape shape, Ink ink) {
      this(shape, ink, "");
    }
  }

  /** The part of a text that stands at its x. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** One line of text, whose baseline is at y. */
  record Text(String words, double x, double y, Anchor anchor, Type type) implements Mark {}

  /** Marks that are moved by x and y together with the clip, outside which they do not show. */
  record Group(String name, double x, double y, @Nullable Shape clip, List<Mark> marks)
      implements Mark {
    /** Marks that only share a name. */
    public Group(String name, List<Mark> marks) {
      this(name, 0, 0, null, marks);
    }
  }
}
