package org.hepgrid.report.internal.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.hepgrid.report.internal.drawing.Drawing;
import org.hepgrid.report.internal.drawing.Mark;
import org.hepgrid.report.internal.drawing.Mark.Anchor;
import org.hepgrid.report.internal.drawing.Type;

/** Lays a chart out on a page 7 inches wide, and as tall as its rows need. */
final class ChartPage {
  static final int TEXT = 0x1a1a1a;
  static final int SOFT_TEXT = 0x555555;

  private static final double WIDTH_PT = 7 * Drawing.POINTS_PER_INCH;
  private static final double MARGIN_PT = 14;
  private static final double INNER_PT = WIDTH_PT - 2 * MARGIN_PT;
  private static final double GAP_PT = 12;
  private static final int DOTS_PER_INCH = 300;
  private static final String SIMULATED = "SIMULATED";
  private static final Type TITLE = new Type(12, true, TEXT);
  private static final Type STAMP = new Type(10, true, 0xb2182b);
  private static final Type SUBTITLE = new Type(8, false, SOFT_TEXT);
  private static final Type FOOTNOTE = new Type(6.5, false, SOFT_TEXT);

  private final List<Mark> marks = new ArrayList<>();
  private double y = MARGIN_PT - 4;

  private ChartPage() {}

  static Drawing draw(Chart chart) {
    return new ChartPage().layOut(chart);
  }

  private Drawing layOut(Chart chart) {
    if (chart.simulated()) {
      marks.add(new Mark.Text(SIMULATED, WIDTH_PT - MARGIN_PT, y + 15, Anchor.END, STAMP));
    }
    paragraph(chart.title(), TITLE, INNER_PT - STAMP.widthPt(SIMULATED) - GAP_PT);
    paragraph(chart.subtitle(), SUBTITLE, INNER_PT);
    y += 5;
    for (Chart.Row row : chart.rows()) {
      double widthPt = (INNER_PT + GAP_PT) / row.columns() - GAP_PT;
      double x = MARGIN_PT;
      for (Plot plot : row.plots()) {
        marks.add(PlotPainter.paint(plot, new Rectangle2D.Double(x, y, widthPt, row.heightPt())));
        x += widthPt + GAP_PT;
      }
      y += row.heightPt() + 3;
    }
    String zeros =
        hasZerosOnLogAxis(chart)
            ? " A triangle at the foot of a log scale is zero, or too small to show."
            : "";
    paragraph((chart.footnote() + zeros).strip(), FOOTNOTE, INNER_PT);
    String title = chart.simulated() ? chart.title() + " (simulated)" : chart.title();
    return new Drawing(title, WIDTH_PT, y + MARGIN_PT, DOTS_PER_INCH, marks);
  }

  private void paragraph(String words, Type type, double widthPt) {
    for (String line : words.isEmpty() ? List.<String>of() : type.wrap(words, widthPt)) {
      y += 1.3 * type.sizePt();
      marks.add(new Mark.Text(line, MARGIN_PT, y, Anchor.START, type));
    }
  }

  private static boolean hasZerosOnLogAxis(Chart chart) {
    return chart.rows().stream()
        .flatMap(row -> row.plots().stream())
        .anyMatch(
            plot ->
                plot.traces().stream()
                    .filter(
                        trace ->
                            trace.kind() == Trace.Kind.POINTS || trace.kind() == Trace.Kind.RINGS)
                    .flatMap(trace -> trace.data().stream())
                    .mapToDouble(Trace.Datum::y)
                    .anyMatch(plot.tooSmall()));
  }
}
