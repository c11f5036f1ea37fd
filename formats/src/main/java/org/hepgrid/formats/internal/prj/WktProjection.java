package org.hepgrid.formats.internal.prj;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A projection in PROJ's words, with angles in degrees and lengths in metres.
 *
 * @param onSphere whether it treats the ellipsoid as a sphere, as web maps do
 */
record WktProjection(String method, Map<String, Double> parameters, boolean onSphere) {
  private static final Set<String> WEB_MERCATOR =
      Set.of(
          "mercatorauxiliarysphere",
          "popularvisualisationpseudomercator",
          "pseudomercator",
          "mercator1spspherical");

  private static final double WEB_RADIUS_M = 6_378_137;
  // Older GDAL and GeoServer wrote it as a plain Mercator, and left only its name or code to tell.
  private static final Pattern WEB_NAMES =
      Pattern.compile(
          "pseudomercator|webmercator|sphericalmercator|google|popularvisuali|auxiliarysphere|^(epsg|esri)?(3857|3785|900913|102100|102113)$");

  /** Reads a projected system, in which WKT1 leaves the parameters' units implied. */
  static WktProjection of(WktNode system, double metresPerUnit, double radiansPerUnit) {
    WktNode conversion = system.find("CONVERSION").orElse(system);
    String name = conversion.require("PROJECTION", "METHOD").name();
    String key = WktNode.key(name);
    String method = method(key, name);
    Map<String, Double> parameters = new TreeMap<>();
    Map<String, Double> axesM = new TreeMap<>();
    for (WktNode parameter : conversion.all("PARAMETER")) {
      if (method.equals("merc") && WktNode.key(parameter.name()).matches("semim(aj|in)or")) {
        axesM.put(WktNode.key(parameter.name()), parameter.number(1));
        continue;
      }
      String projName = projName(parameter.name());
      double value = parameter.number(1);
      if (projName.startsWith("l")) {
        value *= degreesPer(parameter.unit().orElse(radiansPerUnit));
      } else if (projName.endsWith("_0")) {
        value *= parameter.unit().orElse(metresPerUnit);
      }
      parameters.put(projName, value);
    }
    parameters.remove("auxiliary_sphere_type", 0.0);
    adapt(method, key, parameters);
    // WKT1 has no word for the web's Mercator, and GDAL marks it by an extension.
    boolean markedAsSphere =
        system.all("EXTENSION").stream()
            .anyMatch(extension -> extension.values().toString().contains("+nadgrids=@null"));
    String code =
        system
            .find("AUTHORITY", "ID")
            .filter(id -> id.values().size() > 1)
            .map(id -> id.values().get(1))
            .orElse("");
    markedAsSphere |=
        WEB_NAMES.matcher(WktNode.key(system.name())).find()
            || WEB_NAMES.matcher(code).find()
            || axesM.getOrDefault("semiminor", 0.0) == WEB_RADIUS_M;
    return new WktProjection(
        method,
        parameters,
        WEB_MERCATOR.contains(key) || (method.equals("merc") && markedAsSphere));
  }

  /** Exactly 1 for a degree, however many digits it was given with. */
  static double degreesPer(double radians) {
    double degrees = Math.toDegrees(radians);
    return Math.abs(degrees - 1) < 1e-7 ? 1 : degrees;
  }

  String projString() {
    StringBuilder text = new StringBuilder("+proj=" + method);
    parameters.forEach((name, value) -> text.append(" +" + name + "=" + WktSystem.plain(value)));
    return text.toString();
  }

  private static String method(String key, String name) {
    return switch (key) {
      case "albers", "albersconicequalarea", "albersequalarea" -> "aea";
      case "lambertazimuthalequalarea", "lambertazimuthalequalareaspherical" -> "laea";
      case "cylindricalequalarea",
          "behrmann",
          "lambertcylindricalequalarea",
          "lambertcylindricalequalareaspherical" ->
          "cea";
      case "transversemercator", "gausskruger" -> "tmerc";
      case "lambertconformalconic",
          "lambertconformalconic1sp",
          "lambertconformalconic2sp",
          "lambertconicconformal1sp",
          "lambertconicconformal2sp" ->
          "lcc";
      case "mercator",
          "mercator1sp",
          "mercator2sp",
          "mercatorvarianta",
          "mercatorvariantb",
          "mercatorauxiliarysphere",
          "popularvisualisationpseudomercator",
          "pseudomercator",
          "mercator1spspherical" ->
          "merc";
      case "obliquestereographic", "doublestereographic" -> "sterea";
      case "stereographic",
          "polarstereographic",
          "polarstereographicvarianta",
          "polarstereographicvariantb",
          "stereographicnorthpole",
          "stereographicsouthpole" ->
          "stere";
      default -> throw new IllegalArgumentException("the projection " + name + " is not supported");
    };
  }

  private static String projName(String name) {
    return switch (WktNode.key(name)) {
      case "falseeasting", "eastingatfalseorigin" -> "x_0";
      case "falsenorthing", "northingatfalseorigin" -> "y_0";
      case "centralmeridian",
          "longitudeofcenter",
          "longitudeoforigin",
          "longitudeofnaturalorigin",
          "longitudeoffalseorigin" ->
          "lon_0";
      case "latitudeoforigin",
          "latitudeofcenter",
          "latitudeofnaturalorigin",
          "latitudeoffalseorigin" ->
          "lat_0";
      case "standardparallel1", "latitudeof1ststandardparallel", "latitudeofstandardparallel" ->
          "lat_1";
      case "standardparallel2", "latitudeof2ndstandardparallel" -> "lat_2";
      case "scalefactor", "scalefactoratnaturalorigin" -> "k";
      case "auxiliaryspheretype" -> "auxiliary_sphere_type";
      default -> throw new IllegalArgumentException("the parameter " + name + " is not supported");
    };
  }

  /** Where PROJ names a parameter differently from one projection to the next. */
  private static void adapt(String method, String key, Map<String, Double> parameters) {
    if (method.equals("lcc")) {
      // With no parallel, the cone touches at the origin. With no origin, WKT means the equator.
      parameters.putIfAbsent("lat_1", parameters.getOrDefault("lat_0", 0.0));
      parameters.putIfAbsent("lat_0", 0.0);
    } else if (Set.of("cea", "merc", "stere").contains(method)) {
      Double trueScaleDeg = parameters.remove("lat_1");
      if (key.equals("behrmann")) {
        trueScaleDeg = Objects.requireNonNullElse(trueScaleDeg, 30.0);
      }
      double originDeg = parameters.getOrDefault("lat_0", 0.0);
      if (trueScaleDeg == null && key.equals("polarstereographic") && Math.abs(originDeg) != 90) {
        trueScaleDeg = originDeg;
      }
      if (trueScaleDeg != null) {
        parameters.put("lat_ts", trueScaleDeg);
        if (method.equals("stere")) {
          parameters.put("lat_0", Math.copySign(90, trueScaleDeg));
        }
      }
      if (method.equals("merc") && originDeg != 0) {
        throw new IllegalArgumentException("a Mercator's origin must be on the equator");
      }
      parameters.remove("k", 1.0);
    }
  }
}
