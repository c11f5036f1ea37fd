package org.hepgrid.geotools.referencing;

/**
 * The systems of the authority. All stand on WGS 84, so that GeoTools shifts no datum. The grid's
 * axes are called east and north, as on a screen, since GeoServer swaps axes that it takes for
 * north and east.
 */
enum CalcofiCode {
  GRID(
      "1",
      "CalCOFI line and station",
      """
      PROJECTION["CalCOFI"], PARAMETER["upright", 0], UNIT["station", %s],
      AXIS["Line", EAST], AXIS["Station", NORTH]
      """
          .formatted(GridProjection.METRES_PER_STATION)),
  ALBERS(
      "2",
      "California Current Albers",
      """
      PROJECTION["Albers_Conic_Equal_Area"],
      PARAMETER["central_meridian", -125], PARAMETER["latitude_of_origin", 40],
      PARAMETER["standard_parallel_1", 30], PARAMETER["standard_parallel_2", 50],
      PARAMETER["false_easting", 0], PARAMETER["false_northing", 0], UNIT["m", 1],
      AXIS["Easting", EAST], AXIS["Northing", NORTH]
      """),
  UPRIGHT_GRID(
      "3",
      "CalCOFI grid upright",
      """
      PROJECTION["CalCOFI"], PARAMETER["upright", 1], UNIT["station", %s],
      AXIS["Inshore", EAST], AXIS["Upcoast", NORTH]
      """
          .formatted(GridProjection.METRES_PER_STATION));

  static final String AUTHORITY = "CALCOFI";

  final String number;
  final String title;
  private final String projectionWkt;

  CalcofiCode(String number, String title, String projectionWkt) {
    this.number = number;
    this.title = title;
    this.projectionWkt = projectionWkt;
  }

  String wkt() {
    return """
        PROJCS["%s",
          GEOGCS["WGS 84",
            DATUM["World Geodetic System 1984",
              SPHEROID["WGS 84", 6378137, 298.257223563, AUTHORITY["EPSG", "7030"]],
              AUTHORITY["EPSG", "6326"]],
            PRIMEM["Greenwich", 0], UNIT["degree", 0.017453292519943295],
            AXIS["Geodetic longitude", EAST], AXIS["Geodetic latitude", NORTH]],
          %s]
        """
        .formatted(title, projectionWkt);
  }
}
