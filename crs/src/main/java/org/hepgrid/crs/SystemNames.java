package org.hepgrid.crs;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.Proj4jException;

/** The ways in which users and files name a coordinate system. */
final class SystemNames {
  private static final String SITE = "https?://(?:www\\.)?opengis\\.net/";
  private static final String URN = "urn:(?:x-)?ogc:def:crs:";

  /** By custom, these two forms put longitude first whatever EPSG says. */
  private static final Pattern EPSG_EAST_FIRST =
      Pattern.compile("(?:epsg:|" + SITE + "gml/srs/epsg\\.xml#)(\\d{1,9})");

  private static final Pattern EPSG_OWN_ORDER =
      Pattern.compile(
          "(?:" + URN + "epsg:(?:[\\d.]*:)?|" + SITE + "def/crs/epsg/[\\d.]+/)(\\d{1,9})");

  private static final Pattern CRS84 =
      Pattern.compile(
          "(?:ogc:|" + URN + "ogc:(?:[\\d.]*:)?|" + SITE + "def/crs/ogc/[\\d.]+/)?crs:?84h?");

  /** A horizontal system with a system of heights, which are ignored. */
  private static final Pattern COMPOUND =
      Pattern.compile(
          "(epsg:\\d+)\\+(?:epsg:)?\\d+|urn:ogc:def:crs,(crs:epsg:[\\d.]*:\\d+),crs:epsg:[\\d.]*:\\d+");

  /** The web's Mercator had these codes before EPSG gave it one. */
  private static final Pattern WEB_MERCATOR =
      Pattern.compile(
          "(?:"
              + URN
              + ")?(?:epsg|esri|osgeo):(?:[\\d.]*:)?(?:900913|102100|102113|41001)"
              + "|\\+proj=webmerc(?: +\\+(?:(?:datum|ellps)=wgs84|(?:lat_0|lon_0|x_0|y_0)=0|units=m|no_defs|type=crs))*");

  /** The list has no systems with heights: WGS 84, ETRS89, NAD83(2011), GDA94 and so on. */
  private static final Map<Integer, Integer> WITHOUT_HEIGHT =
      Map.of(
          4979, 4326, 4937, 4258, 6319, 6318, 4955, 4617, 4939, 4283, 7843, 7844, 4959, 4167, 4989,
          4674, 6667, 6668, 9707, 4326);

  private static final int WGS84_CODE = 4326;
  private static final int WEB_MERCATOR_CODE = 3857;

  private SystemNames() {}

  static CoordinateSystem resolve(String text) {
    String name = text.strip();
    try {
      return lookUp(name);
    } catch (IllegalArgumentException | Proj4jException e) {
      throw new IllegalArgumentException(
          "Cannot use the coordinate system '" + name + "': " + e.getMessage() + ".", e);
    }
  }

  private static CoordinateSystem lookUp(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.equals("albers")) {
      return CoordinateSystem.californiaCurrentAlbers();
    }
    if (lower.equals("calcofi")) {
      return CoordinateSystem.of("CalCOFI line and station", "+proj=calcofi +ellps=clrk66");
    }
    if (CRS84.matcher(lower).matches()) {
      return CoordinateSystem.wgs84();
    }
    if (WEB_MERCATOR.matcher(lower).matches()) {
      return epsg(WEB_MERCATOR_CODE, false);
    }
    Matcher compound = COMPOUND.matcher(lower);
    if (compound.matches()) {
      return lookUp(
          compound.group(1) != null ? compound.group(1) : "urn:ogc:def:" + compound.group(2));
    }
    Matcher eastFirst = EPSG_EAST_FIRST.matcher(lower);
    if (eastFirst.matches()) {
      return epsg(Integer.parseInt(eastFirst.group(1)), false);
    }
    Matcher ownOrder = EPSG_OWN_ORDER.matcher(lower);
    if (ownOrder.matches()) {
      return epsg(Integer.parseInt(ownOrder.group(1)), true);
    }
    if (name.startsWith("+") || name.contains("proj=")) {
      return CoordinateSystem.of(name, name);
    }
    throw new IllegalArgumentException(
        "give an EPSG code such as EPSG:3310, a PROJ string, albers or calcofi");
  }

  private static CoordinateSystem epsg(int given, boolean ownAxisOrder) {
    int code = WITHOUT_HEIGHT.getOrDefault(given, given);
    EpsgEntry entry =
        code == WGS84_CODE
            ? new EpsgEntry("WGS 84", CoordinateSystem.wgs84().projString())
            : EpsgEntry.find(code);
    Definition definition = Definition.parse(entry.projString(), entry.datumName());
    boolean latitudeFirst = ownAxisOrder && definition.kind() == Definition.Kind.GEOGRAPHIC;
    return new CoordinateSystem("EPSG:" + code, entry.projString(), definition, latitudeFirst);
  }
}
