package org.hepgrid.engine.internal.nets;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hepgrid.crs.LineStation;
import org.hepgrid.crs.LonLat;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.position.Fix;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.notice.Flag;
import org.jspecify.annotations.Nullable;

/**
 * The prepared layer: a row and a point for each net. Column names differ within ten characters, so
 * that a shapefile keeps them apart.
 */
public final class NetLayer {
  /** The column that marks a prepared layer, and holds the version of its format. */
  static final String FORMAT_COLUMN = "hep_format";

  static final int FORMAT = 1;

  /** The year and season under which a net is filed; the season is empty if it is in no survey. */
  public record Filing(int year, String season) {}

  private NetLayer() {}

  /** The layer, with the nets in their order. */
  public static Table of(Nets nets, Function<Net, Filing> filing, Run run) {
    String plan = StoredPlan.format(run);
    TableBuilder layer =
        new TableBuilder("the layer of nets")
            .columns(Long.class, "year")
            .columns(String.class, "season", "cruise", "ship_code")
            .columns(Long.class, "order_occ")
            .columns(String.class, "gear")
            .columns(Long.class, "tow_number")
            .columns(String.class, "side", "time_utc")
            .columns(Double.class, "line", "station", "longitude", "latitude")
            .columns(Double.class, "haul_fact", "sorted", "temp_c")
            .columns(String.class, "temp_from", "species")
            .columns(Double.class, "egg_count", "larv_count", "eggs_10m2", "larvae_10m2")
            .columns(String.class, "lengths_mm", "flags", StoredPlan.COLUMN)
            .columns(Long.class, FORMAT_COLUMN);
    for (Net net : nets.all()) {
      layer.row(cells(net, filing.apply(net), nets.species(), plan));
    }
    return layer
        .geometries(Fix.WGS84, row -> nets.all().get(row).haul().place().actual().point())
        .build();
  }

  private static List<@Nullable Object> cells(Net net, Filing filing, String species, String plan) {
    NetKey key = net.key();
    Haul haul = net.haul();
    LineStation grid = haul.place().grid();
    LonLat position = haul.place().actual().lonLat();
    return Arrays.<@Nullable Object>asList(
        filing.year,
        filing.season,
        key.visit().cruise(),
        key.visit().shipCode(),
        Long.parseLong(key.visit().orderOccupied()),
        key.gear(),
        Long.parseLong(key.towNumber()),
        key.side(),
        Instant.ofEpochSecond(haul.epochSecond()).toString(),
        grid == null ? Double.NaN : grid.line(),
        grid == null ? Double.NaN : grid.station(),
        position.longitudeDeg(),
        position.latitudeDeg(),
        haul.haulFactor(),
        haul.proportionSorted(),
        net.temperature().degreesC(),
        net.temperature().source().code(),
        species.isEmpty() ? SpeciesColumns.UNNAMED : species,
        net.eggCount(),
        net.larvaeCount(),
        haul.per10m2(net.eggCount()),
        haul.per10m2(net.larvaeCount()),
        LengthList.format(net.lengths()),
        Flag.join(net.flags()),
        plan,
        FORMAT);
  }
}
