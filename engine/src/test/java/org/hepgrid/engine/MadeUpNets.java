package org.hepgrid.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hepgrid.crs.CalcofiGrid;
import org.hepgrid.crs.LineStation;
import org.hepgrid.crs.LonLat;
import org.hepgrid.shapefiles.StationPattern;

/**
 * Simulated raw tables in which every option of a survey has something to act on: port nets with
 * and without a starboard one, vertical nets, inshore stations, logged positions off station, a
 * cruise at the turn of a month, one with no temperatures, and count files of catches only.
 */
final class MadeUpNets {
  private static final String COLUMNS = Cases.NET_COLUMNS + ",longitude,latitude";
  private static final List<String> CRUISES =
      List.of(
          "200101,2001-02-01T03",
          "200104,2001-04-15T10",
          "200201,2002-01-15T18",
          "200204,2002-04-15T02",
          "200304,2003-04-15T05");

  private MadeUpNets() {}

  static List<Table> tables() {
    List<LineStation> core = StationPattern.CORE.stations();
    List<LineStation> stations = new ArrayList<>(StationPattern.SCCOOS.stations().subList(0, 3));
    IntStream.range(0, 13).forEach(k -> stations.add(core.get(5 * k)));
    Random random = new Random(1);
    List<String> tows = new ArrayList<>(List.of(COLUMNS));
    List<String> eggs = new ArrayList<>(List.of(COLUMNS + ",scientific_name,egg_count"));
    List<String> lengths =
        new ArrayList<>(List.of(COLUMNS + ",scientific_name,larvae_size,larvae_count"));
    List<String> temperatures =
        new ArrayList<>(List.of("cruise,ship_code,order_occupied,line,station,temperature"));
    for (String entry : CRUISES) {
      String cruise = entry.substring(0, 6);
      for (int order = 0; order < stations.size(); order++) {
        LineStation station = stations.get(order);
        LonLat at = CalcofiGrid.toLonLat(station);
        if (!cruise.equals("200304")) {
          temperatures.add(
              "%s,JD,%s,%s,%s,%s"
                  .formatted(
                      cruise, order, station.line(), station.station(), 12 + random.nextInt(5)));
        }
        for (String gearAndSide :
            List.of("CB,1,S", "CB,1,P", order % 2 == 0 ? "PV,1,S" : "PV,1,P")) {
          String net =
              "%s,JD,%s,%s,%s:%s:00Z,%s,%s,5,1,%s,%s"
                  .formatted(
                      cruise,
                      order,
                      gearAndSide,
                      entry.substring(7),
                      10 + order,
                      station.line(),
                      station.station(),
                      at.longitudeDeg() - 0.002 * order,
                      at.latitudeDeg());
          tows.add(net);
          if (random.nextInt(4) > 0) {
            eggs.add(net + ",Engraulis mordax," + (20 + random.nextInt(300)));
          }
          if (random.nextInt(4) > 0) {
            eggs.add(net + ",Sardinops sagax," + (1 + random.nextInt(9)));
          }
          for (double sizeMm : new double[] {2.5, 3.75, 4.75, 5.75, 6.75}) {
            if (random.nextInt(4) > 0) {
              lengths.add(
                  net
                      + ",Engraulis mordax,"
                      + sizeMm
                      + ","
                      + (1 + random.nextInt((int) (60 / sizeMm / sizeMm) + 1)));
            }
          }
        }
      }
    }
    return List.of(
        table("tows.csv", tows),
        table("eggs.csv", eggs),
        table("lengths.csv", lengths),
        table("stations.csv", temperatures));
  }

  private static Table table(String name, List<String> lines) {
    return Cases.csv(name, lines.toArray(String[]::new));
  }
}
