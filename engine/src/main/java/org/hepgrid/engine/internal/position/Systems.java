package org.hepgrid.engine.internal.position;

import java.util.Optional;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.table.GeoJson;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Settles which coordinate system an input is in. */
public final class Systems {

  /** A system, and whether the input gives y before x. */
  public record Axes(CoordinateSystem system, boolean swapped) {}

  private Systems() {}

  /** The system that the user gave for inputs that name none. */
  public static Optional<CoordinateSystem> given(Run run) {
    return run.optionalText(Option.CRS).map(text -> parse(text, "--crs", run));
  }

  /**
   * The system of a layer: its own, or else the given one, or else degrees.
   *
   * @param givenServesOthers whether the given system may be meant for another input. GeoJSON whose
   *     numbers fit degrees is then taken as degrees, as its standard says.
   */
  public static Axes ofLayer(Table layer, Run run, boolean givenServesOthers) {
    Envelope bounds = bounds(layer);
    boolean fitsDegrees = fitsDegrees(bounds);
    Optional<CoordinateSystem> own = layer.crs().map(text -> parse(text, layer.name(), run));
    if (own.isPresent()) {
      // Most writers put longitude first whatever the code says, so only the numbers can tell.
      boolean swapped = own.get().latitudeFirst() && !fitsDegrees;
      return new Axes(own.get(), swapped);
    }
    Optional<CoordinateSystem> given = given(run);
    if (given.isEmpty()) {
      return new Axes(CoordinateSystem.wgs84(), false);
    }
    if (fitsDegrees && !given.get().isGeographic()) {
      boolean inDegrees = givenServesOthers && GeoJson.impliesWgs84(layer);
      CoordinateSystem taken = inDegrees ? CoordinateSystem.wgs84() : given.get();
      run.notice(layer.name() + " names no coordinate system; it is read as " + taken.name() + ".");
      return new Axes(taken, false);
    }
    return new Axes(given.get(), given.get().latitudeFirst());
  }

  /** Whether every coordinate in the box could be a longitude and a latitude. */
  public static boolean fitsDegrees(Envelope box) {
    return box.isNull() || new Envelope(-360, 360, -90, 90).contains(box);
  }

  /** Why a pair of numbers cannot be a longitude and a latitude; empty if it can. */
  public static Optional<String> faultInDegrees(double longitude, double latitude) {
    if (Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90) {
      return Optional.empty();
    }
    if (Math.abs(longitude) <= 90 && Math.abs(latitude) <= 360) {
      return Optional.of("the latitude is beyond 90 degrees; longitude and latitude look swapped");
    }
    return Optional.of(
        "the numbers are too large for degrees; if they are metres, give them as x,y or as a layer,"
            + " and name their system with --crs");
  }

  private static CoordinateSystem parse(String text, String source, Run run) {
    try {
      CoordinateSystem system = CoordinateSystem.parse(text);
      system
          .ignoredDatumShift()
          .ifPresent(
              datum -> run.notice(source + ": the shift from " + datum + " to WGS 84 is ignored."));
      return system;
    } catch (IllegalArgumentException e) {
      throw new InputException(source + ": " + e.getMessage(), e);
    }
  }

  private static Envelope bounds(Table layer) {
    Envelope bounds = new Envelope();
    for (int row = 0; row < layer.size(); row++) {
      Geometry geometry = layer.geometry(row);
      if (geometry != null) {
        bounds.expandToInclude(geometry.getEnvelopeInternal());
      }
    }
    return bounds;
  }
}
