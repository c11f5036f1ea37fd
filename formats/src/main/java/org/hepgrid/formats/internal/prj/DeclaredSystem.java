package org.hepgrid.formats.internal.prj;

import java.util.Optional;
import java.util.function.Consumer;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;

/**
 * What a file says of its coordinate system.
 *
 * @param epsgCode zero or less if it gives none
 * @param wkt blank if it gives none
 */
public record DeclaredSystem(int epsgCode, String wkt) {
  /** The code of the system in which every layer is written. */
  public static final int WGS84_CODE = 4326;

  /** That system in OGC's WKT1. */
  public static final String WGS84_OGC =
      "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
          + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],"
          + "AXIS[\"Latitude\",NORTH],AXIS[\"Longitude\",EAST],AUTHORITY[\"EPSG\",\"4326\"]]";

  /** That system in ESRI's WKT1. */
  public static final String WGS84_ESRI =
      "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],"
          + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";

  /**
   * A code or PROJ string that {@link CoordinateSystem#parse} reads: the file's own, or the user's
   * if the file defines none.
   *
   * @param file what messages call the file
   * @throws InputException if the system cannot be transformed, or nobody names one
   */
  public String resolve(Location file, Settings settings, Consumer<Notice> notices) {
    Optional<String> own = own(file, notices);
    if (own.isPresent()) {
      return own.get();
    }
    String given =
        settings
            .text(Option.CRS)
            .orElseThrow(
                () ->
                    new InputException(
                        "file_defines_no_crs",
                        "{file} defines no coordinate system (a shapefile's is in its .prj). Name it with {@crs}: EPSG:4326 for degrees.",
                        file));
    notices.accept(
        Notice.of(
            "file_takes_given_crs",
            "{file} defines no coordinate system; it is read as {system}.",
            file,
            given));
    return given;
  }

  private Optional<String> own(Location file, Consumer<Notice> notices) {
    boolean hasText = !wkt.isBlank() && !wkt.strip().equalsIgnoreCase("undefined");
    String name = epsgCode > 0 ? "EPSG:" + epsgCode : "";
    try {
      if (epsgCode > 0) {
        try {
          return Optional.of(CoordinateSystem.parse(name).name());
        } catch (IllegalArgumentException e) {
          // The code may be newer than the bundled list.
          if (!hasText) {
            throw e;
          }
        }
      }
      if (!hasText) {
        return Optional.empty();
      }
      WktNode system = WktSystem.horizontal(WktNode.parse(wkt));
      name = system.name() + (name.isEmpty() ? "" : " (" + name + ")");
      return WktSystem.isUndefined(system)
          ? Optional.empty()
          : Optional.of(WktSystem.translate(system, notice -> notices.accept(notice.under(file))));
    } catch (IllegalArgumentException e) {
      // CoordinateSystem wraps its reason in a sentence about the PROJ string that we made.
      Throwable reason =
          e.getCause() instanceof IllegalArgumentException cause
                  && !(cause instanceof NumberFormatException)
              ? cause
              : e;
      throw new InputException(
          Notice.of(
                  "file_crs_unusable",
                  "cannot use its coordinate system{name}: {reason}. Reproject it first, as with ogr2ogr -t_srs EPSG:4326.",
                  name.isEmpty() ? "" : " " + name,
                  String.valueOf(reason.getMessage()))
              .under(file),
          e);
    }
  }
}
