package example;

import java.time.Instant;
import java.util.List;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LineStation;
import org.hepgrid.eggs.EggProduction;
import org.hepgrid.eggs.ProductionEstimate;
import org.hepgrid.estimate.Cell;
import org.hepgrid.estimate.Estimate;
import org.hepgrid.estimate.Estimates;
import org.hepgrid.estimate.SurveyDesign;
import org.hepgrid.estimate.WeightedMean;
import org.hepgrid.spatial.Frame;
import org.hepgrid.spatial.Frames;
import org.hepgrid.survey.NetCatch;
import org.hepgrid.survey.Place;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** The typed library on simulated data: a weighted mean from points, and egg production. */
public final class OwnSurvey {
  private static final GeometryFactory JTS = new GeometryFactory();

  public static void main(String[] args) {
    weightedMean();
    eggProduction();
  }

  private static void weightedMean() {
    CoordinateSystem metres = CoordinateSystem.californiaCurrentAlbers();
    Frame frame = Frames.of(JTS.toGeometry(new Envelope(0, 10_000, 0, 10_000)), metres);
    List<Point> points = List.of(point(1000, 5000), point(3000, 5000), point(9000, 5000));
    Survey survey = Survey.of("simulated", points, new double[] {10, 5, 0}, metres);
    Estimates<Estimate> result = WeightedMean.estimate(SurveyDesign.of(frame), List.of(survey));
    Estimate mean = result.surveys().get(0);
    for (Cell cell : mean.cells()) {
      System.out.printf("%.0f km2, weight %.1f%n", cell.areaKm2(), cell.weight());
    }
    System.out.printf("simulated mean %.3f, se %.3f%n", mean.value(), mean.standardError());
    result.notices().forEach(System.err::println);
  }

  private static void eggProduction() {
    Survey survey =
        Survey.of("simulated", List.of(bongo(45, 120, 30), bongo(60, 12, 5), bongo(90, 0, 0)));
    SurveyDesign design = SurveyDesign.of(Frames.calcofiCore());
    Estimates<ProductionEstimate> result =
        EggProduction.ofAnchovy().estimate(design, List.of(survey));
    Estimate p0 = result.surveys().get(0).spawningPer10m2PerDay();
    System.out.printf("simulated p0 %.0f per 10 m2 per day, flags %s%n", p0.value(), p0.flags());
    result.notices().forEach(System.err::println);
  }

  private static Point point(double x, double y) {
    return JTS.createPoint(new Coordinate(x, y));
  }

  /** A net on line 90 with a haul factor of 5, fully sorted, in water of 14 °C. */
  private static Tow bongo(int station, double eggs, double larvae) {
    Instant time = Instant.parse("2001-04-15T20:00:00Z");
    NetCatch caught = new NetCatch(5, 1, 14, eggs, larvae, null);
    return Tow.of(Place.of(new LineStation(90, station)), time, "CB", caught);
  }
}
