package org.hepgrid.engine.internal.command.input;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LineStation;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.source.position.CrsReader;
import org.hepgrid.engine.internal.source.position.PolygonReader;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;
import org.hepgrid.shapefiles.Shoreline;
import org.hepgrid.spatial.Position;
import org.hepgrid.spatial.internal.CoreFrame;
import org.hepgrid.spatial.internal.DegreeChecks;
import org.hepgrid.spatial.internal.FrameBuilder;
import org.hepgrid.spatial.internal.Hull;
import org.hepgrid.spatial.internal.PlanarFrame;
import org.hepgrid.spatial.internal.PolygonSet;
import org.hepgrid.spatial.internal.Surroundings;
import org.hepgrid.spatial.internal.voronoi.IndexedPolygons;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Builds the frame that the options ask for. */
public record FrameInput(OptionValues options, CrsReader systems) {
  private static final String NUMBER = "(-?\\d{1,3}(?:\\.\\d+)?)";
  private static final Pattern PAIR = Pattern.compile(NUMBER + " *, *" + NUMBER);

  /** Starts on the core frame, if it will be needed, while the caller reads the data. */
  public static void anticipate(Set<Option> given) {
    if (Collections.disjoint(given, Set.of(Option.FRAME, Option.LINES, Option.HULL))) {
      ForkJoinPool.commonPool().execute(CoreFrame::get);
    }
  }

  /**
   * The core frame, or the user's, less any land that is to be cut.
   *
   * @param givenServesOthers see {@link CrsReader#ofLayer}
   * @param stations asked for only if the frame is to be their hull
   */
  public PlanarFrame frame(boolean givenServesOthers, Supplier<List<Position>> stations) {
    Optional<Table> layer = options.layer(Option.FRAME);
    Optional<Table> land = options.layer(Option.SHORELINE);
    Optional<PolygonSet> limits = gridLimits();
    OptionalDouble marginKm = options.optionalNumber(Option.HULL);
    if (marginKm.isPresent() && (layer.isPresent() || limits.isPresent())) {
      throw new InputException(
          "hull_with_frame",
          "{@hull} makes a frame of its own, so it cannot go with {@frame} or {@lines}.");
    }
    boolean onGrid = marginKm.isEmpty() && layer.isEmpty();
    if (onGrid && land.isEmpty()) {
      options.reportIdle(
          Option.SHORELINE,
          Notice.of(
              "bundled_land_cut",
              "on a frame on the CalCOFI grid, which always loses the bundled land"));
    }
    if (onGrid && limits.isEmpty()) {
      return land.map(table -> lessLand(CoreFrame.get(), table, true)).orElseGet(CoreFrame::get);
    }
    PolygonSet outline =
        marginKm.isPresent()
            ? Hull.around(stations.get(), marginKm.getAsDouble())
            : limits.orElseGet(
                () -> PolygonReader.whole(layer.orElseThrow(), systems, givenServesOthers));
    PlanarFrame frame =
        FrameBuilder.of(
            outline,
            outline.system().isEqualArea()
                && systems.given().equals(Optional.of(outline.system())));
    if (land.isEmpty()) {
      return onGrid || options.isSet(Option.SHORELINE)
          ? FrameBuilder.lessBundledLand(frame, systems.journal())
          : frame;
    }
    // On the grid a user's land adds to the bundled land, where there is any.
    if (onGrid && Shoreline.coverage().contains(outline.bounds())) {
      frame = FrameBuilder.lessBundledLand(frame, systems.journal());
    }
    return lessLand(
        frame, land.get(), givenServesOthers || onGrid || !DegreeChecks.fit(outline.bounds()));
  }

  /** The user's land, or else the bundled land, in and around a frame. */
  public List<Polygon> landAround(PlanarFrame frame) {
    PolygonSet own =
        options
            .layer(Option.SHORELINE)
            .map(table -> PolygonReader.whole(table, systems, !frame.isTiny()))
            .orElse(null);
    return Surroundings.land(frame, own, systems.journal());
  }

  private PlanarFrame lessLand(PlanarFrame frame, Table land, boolean givenServesOthers) {
    return FrameBuilder.lessLand(
        frame, PolygonReader.whole(land, systems, givenServesOthers), systems.journal());
  }

  private Optional<PolygonSet> gridLimits() {
    if (!options.isSet(Option.LINES) && !options.isSet(Option.STATIONS)) {
      return Optional.empty();
    }
    if (options.isSet(Option.LINES) != options.isSet(Option.STATIONS)
        || options.isSet(Option.FRAME)) {
      throw new InputException(
          "limits_incomplete",
          "A frame comes from both {@lines} and {@stations}, or else from {@frame}.");
    }
    double[] lines = risingPair(Option.LINES);
    double[] stations = risingPair(Option.STATIONS);
    String name =
        "the frame of lines "
            + options.text(Option.LINES)
            + " and stations "
            + options.text(Option.STATIONS);
    try {
      Geometry block =
          CoreFrame.block(
              new LineStation(lines[0], stations[0]), new LineStation(lines[1], stations[1]));
      return Optional.of(
          new PolygonSet(
              new Location(name, "", ""),
              CoordinateSystem.wgs84(),
              IndexedPolygons.partsOf(block)));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          Notice.of(
              "limits_off_grid",
              "Cannot draw {frame}: {cause}",
              name,
              String.valueOf(e.getMessage())),
          e);
    }
  }

  private double[] risingPair(Option option) {
    Matcher pair = PAIR.matcher(options.text(option));
    if (pair.matches() && Double.parseDouble(pair.group(1)) < Double.parseDouble(pair.group(2))) {
      return new double[] {Double.parseDouble(pair.group(1)), Double.parseDouble(pair.group(2))};
    }
    throw new InputException(
        "limits_unreadable",
        "{=option} takes two rising numbers, such as 80,90, not '{text}'.",
        option.key(),
        options.text(option));
  }
}
