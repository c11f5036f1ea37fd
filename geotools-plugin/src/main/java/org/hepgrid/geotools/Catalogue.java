package org.hepgrid.geotools;

import java.util.List;
import org.hepgrid.engine.Analysis;
import org.locationtech.jts.geom.MultiPolygon;

/** The processes. */
final class Catalogue {
  static final List<Offer> OFFERS =
      List.of(
          new Offer(
              "AreasOfInfluence",
              Analysis.AREAS,
              MultiPolygon.class,
              "Areas of influence",
              "Each station's cell: the water nearer to it than to any other station of its survey,"
                  + " with the station's attributes, area_km2 and weight (summing to 1)."),
          new Offer(
              "EggProduction",
              Analysis.HEP,
              null,
              "Historical egg production",
              "Spatially weighted daily egg production (p0, per 10 m2 per day) of each survey, with"
                  + " its standard error, from a prepared layer of nets or CalCOFI's raw tables."));

  private Catalogue() {}
}
