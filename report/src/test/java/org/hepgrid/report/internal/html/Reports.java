package org.hepgrid.report.internal.html;

import java.util.List;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;

/** Results to report on. */
final class Reports {
  static final String MARKUP = "</script><img src=x onerror=alert(1)><!-- {{script}} $1 é";
  static final String FORMULA = "=SUM(1+1)";

  private Reports() {}

  /**
   * Three stations along a strip 100 km by 40 km, at 10, 30 and 70 km. Their cells end at 20 and 50
   * km, so by hand the weights are 0.2, 0.3 and 0.5.
   *
   * <p>In survey a the values are 100, 20 and 0: the mean is 26 by area and 40 by count. Without
   * the middle station the cells meet at 40 km, and the mean is 40. Survey b is all zeros.
   */
  static Result strip() {
    return strip("density", "west", "middle", "a");
  }

  static Result strip(String column, String firstId, String secondId, String firstSurvey) {
    String rows =
        """
        trip,id,x,y,%1$s
        %4$s,%2$s,10000,20000,100
        %4$s,%3$s,30000,20000,20
        %4$s,east,70000,20000,0
        b,%2$s,10000,20000,0
        b,%3$s,30000,20000,0
        b,east,70000,20000,0
        """
            .formatted(column, firstId, secondId, firstSurvey);
    Table frame =
        Tables.parse(firstId + ".wkt", "POLYGON ((0 0, 100000 0, 100000 40000, 0 40000, 0 0))");
    return Analysis.REPORT.run(
        List.of(Tables.parse(firstId + ".csv", rows)),
        Settings.defaults()
            .with(Option.CRS, "+proj=laea +lat_0=55 +lon_0=3 +datum=WGS84")
            .with(Option.FRAME, frame)
            .with(Option.VALUE, column)
            .with(Option.BY, "trip"));
  }

  /** Egg production from two simulated years, with lengths. */
  static Result simulated() {
    Table nets =
        Analysis.SIMULATE
            .run(List.of(), Settings.defaults().with(Option.YEARS, "2").with(Option.STOCK, "large"))
            .table();
    return Analysis.REPORT.run(List.of(nets), Settings.defaults());
  }

  /** On a square of 100 km, a survey of its four quarters, and one of its very corner. */
  static Result corner() {
    String rows =
        "trip,x,y,v\na,25e3,25e3,1\na,75e3,25e3,2\na,25e3,75e3,3\na,75e3,75e3,4\nb,0,0,1\nb,9,0,2\n";
    return Analysis.REPORT.run(
        List.of(Tables.parse("corner.csv", rows)),
        Settings.defaults()
            .with(Option.CRS, "+proj=laea +lat_0=55 +lon_0=3 +datum=WGS84")
            .with(
                Option.FRAME,
                Tables.parse("square.wkt", "POLYGON ((0 0, 1e5 0, 1e5 1e5, 0 1e5, 0 0))"))
            .with(Option.VALUE, "v")
            .with(Option.BY, "trip"));
  }
}
