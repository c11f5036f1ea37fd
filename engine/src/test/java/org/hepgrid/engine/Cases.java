package org.hepgrid.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Small made-up inputs, and ways to read results. */
final class Cases {
  static final String NET_COLUMNS =
      "cruise,ship_code,order_occupied,tow_type,tow_number,net_location,time,line,station,"
          + "standard_haul_factor,proportion_sorted";

  private Cases() {}

  static Table csv(String name, String... lines) {
    return Tables.parse(name, String.join("\n", lines) + "\n");
  }

  /** A starboard net on line 90, with a haul factor of 1, fully sorted. */
  static String net(String cruise, int order, String gear, String time, int station) {
    return cruise + ",JD," + order + "," + gear + ",1,S," + time + ",90," + station + ",1,1";
  }

  /** A bongo at noon, local time, in January 2001. */
  static String bongo(int order, int station) {
    return net("200101", order, "CB", "2001-01-15T20:00:00Z", station);
  }

  static Table netTable(String name, String moreColumns, String... rows) {
    return csv(name, NET_COLUMNS + moreColumns, String.join("\n", rows));
  }

  static Table tows(String... rows) {
    return netTable("tows.csv", "", rows);
  }

  static Table eggs(String... rows) {
    return netTable("eggs.csv", ",egg_count", rows);
  }

  /** Settings from pairs of an option and its text. */
  static Settings settings(Object... pairs) {
    Settings settings = Settings.defaults();
    for (int k = 0; k < pairs.length; k += 2) {
      settings = settings.with((Option) pairs[k], pairs[k + 1].toString());
    }
    return settings;
  }

  /** A frame in Albers metres. */
  static Settings onPlane(String wkt) {
    return settings(Option.CRS, "albers").with(Option.FRAME, Tables.parse("frame.wkt", wkt));
  }

  /** A square frame, with its limits in kilometres. */
  static Settings squareKm(double from, double to) {
    double a = from * 1000;
    double b = to * 1000;
    return onPlane(
        "POLYGON((%s %s,%s %s,%s %s,%s %s,%s %s))".formatted(a, a, b, a, b, b, a, b, a, a));
  }

  /** Sites as x, y in kilometres, each followed by its value. */
  static List<Table> sitesKm(double... xyValue) {
    TableBuilder table = new TableBuilder("sites").columns(Double.class, "x", "y", "v");
    for (int k = 0; k < xyValue.length; k += 3) {
      table.row(List.of(xyValue[k] * 1000, xyValue[k + 1] * 1000, xyValue[k + 2]));
    }
    return List.of(table.build());
  }

  static double[] column(Result result, String name) {
    Table table = result.table();
    return IntStream.range(0, table.size()).mapToDouble(row -> table.number(row, name)).toArray();
  }

  static List<String> texts(Result result, String name) {
    Table table = result.table();
    return IntStream.range(0, table.size()).mapToObj(row -> table.text(row, name)).toList();
  }

  static List<String> flags(Result result, int row) {
    return Arrays.asList(result.table().text(row, "flags").split(";"));
  }

  static String notices(Result result) {
    return String.join("\n", result.notices());
  }
}
