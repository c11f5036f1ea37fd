package org.hepgrid.engine.internal.source.position;

import java.util.Optional;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.GeoJson;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.spatial.internal.DegreeChecks;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Settles which coordinate system an input is in. */
public record CrsReader(PositionOptions options, Journal journal) {

  /** A system, and whether the input gives y before x. */
  public record Axes(CoordinateSystem system, boolean swapped) {}

  /** The system that the user gave for inputs that name none. */
  public Optional<CoordinateSystem> given() {
    return options.crs().map(text -> parse(text, Notice.of("crs_option", "{@crs}")));
  }

  /**
   * The system of a layer: its own, or else the given one, or else degrees.
   *
   * @param givenServesOthers whether the given system may be meant for another input. GeoJSON whose
   *     numbers fit degrees is then taken as degrees, as its standard says.
   */
  public Axes ofLayer(Table layer, boolean givenServesOthers) {
    Envelope bounds = bounds(layer);
    boolean fitsDegrees = DegreeChecks.fit(bounds);
    Optional<CoordinateSystem> own = layer.crs().map(text -> parse(text, layer.name()));
    if (own.isPresent()) {
      // Most writers put longitude first whatever the code says, so only the numbers can tell.
      boolean swapped = own.get().latitudeFirst() && !fitsDegrees;
      return new Axes(own.get(), swapped);
    }
    Optional<CoordinateSystem> given = given();
    if (given.isEmpty()) {
      return new Axes(CoordinateSystem.wgs84(), false);
    }
    if (fitsDegrees && !given.get().isGeographic()) {
      boolean inDegrees = givenServesOthers && GeoJson.impliesWgs84(layer);
      CoordinateSystem taken = inDegrees ? CoordinateSystem.wgs84() : given.get();
      journal.notice(
          "crs_assumed",
          "{layer} names no coordinate system; it is read as {system}.",
          layer.name(),
          taken.name());
      return new Axes(taken, false);
    }
    return new Axes(given.get(), given.get().latitudeFirst());
  }

  private CoordinateSystem parse(String text, Object source) {
    try {
      CoordinateSystem system = CoordinateSystem.parse(text);
      system
          .ignoredDatumShift()
          .ifPresent(
              datum ->
                  journal.flagEveryResult(
                      Flag.IGNORED_DATUM,
                      Notice.of(
                              "datum_ignored",
                              "the shift from {datum} to WGS 84 is ignored.",
                              datum)
                          .under(source)));
      return system;
    } catch (IllegalArgumentException e) {
      throw new InputException(
          Notice.of("crs_unreadable", "{cause}", String.valueOf(e.getMessage())).under(source), e);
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
