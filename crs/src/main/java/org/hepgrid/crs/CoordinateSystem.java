package org.hepgrid.crs;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A geographic system, a projected one, or the CalCOFI grid. Immutable and safe to share between
 * threads.
 *
 * <p>No datum shift is applied: see {@link #ignoredDatumShift()}. Two systems are equal if they
 * read coordinates alike, whatever their names.
 */
public final class CoordinateSystem {
  private static final CoordinateSystem WGS84 = of("WGS 84", "+proj=longlat +datum=WGS84");
  private static final CoordinateSystem ALBERS =
      of(
          "California Current Albers",
          "+proj=aea +lat_1=30 +lat_2=50 +lat_0=40 +lon_0=-125 +datum=WGS84");

  /** Closer to a pole than this, the oblique azimuthal formulas lose their digits. */
  private static final double POLAR_LATITUDE_DEG = 89.9;

  private final String name;
  private final String projString;
  private final Definition definition;
  private final boolean latitudeFirst;

  CoordinateSystem(String name, String projString, Definition definition, boolean latitudeFirst) {
    this.name = name;
    this.projString = projString;
    this.definition = definition;
    this.latitudeFirst = latitudeFirst;
  }

  static CoordinateSystem of(String name, String projString) {
    // A PROJ string can name few datums, so its title stands in.
    String[] titled = projString.split("\\+title=", 2);
    String datum = titled.length < 2 ? "an unnamed datum" : titled[1].split("\\s", 2)[0];
    return new CoordinateSystem(name, projString, Definition.parse(projString, datum), false);
  }

  /** Longitude and latitude on WGS 84, in that order. */
  public static CoordinateSystem wgs84() {
    return WGS84;
  }

  /** Albers equal-area on WGS 84, with parallels 30° and 50° N and its origin at 125° W, 40° N. */
  public static CoordinateSystem californiaCurrentAlbers() {
    return ALBERS;
  }

  /**
   * Lambert's azimuthal equal-area projection on WGS 84, which serves anywhere on Earth. A centre
   * within 0.1° of a pole moves to that pole.
   *
   * @throws IllegalArgumentException if the centre is not in degrees
   */
  public static CoordinateSystem equalAreaAround(LonLat centre) {
    double latitudeDeg = Degrees.check(centre).latitudeDeg();
    if (Math.abs(latitudeDeg) > POLAR_LATITUDE_DEG) {
      latitudeDeg = Math.copySign(90, latitudeDeg);
    }
    String origin = "+lat_0=" + plain(latitudeDeg) + " +lon_0=" + plain(centre.longitudeDeg());
    return of("Lambert azimuthal equal-area", "+proj=laea " + origin + " +datum=WGS84");
  }

  /**
   * The system named by {@code EPSG:n}, its OGC URN or URL, a form of CRS84, a PROJ string, {@code
   * albers} or {@code calcofi}. No name makes it open a file or a URL.
   *
   * @throws IllegalArgumentException if the name is unknown, or if any part of the definition
   *     cannot be honoured; the message is one sentence that names the system
   */
  public static CoordinateSystem parse(String text) {
    return SystemNames.resolve(text);
  }

  /**
   * The position of a point given in the system's own unit. x is the easting, the longitude or the
   * line, even if {@link #latitudeFirst()}. A geographic longitude is kept as given, to ±360°.
   *
   * @throws IllegalArgumentException if the point is not on the system's map of the Earth
   */
  public LonLat toLonLat(double x, double y) {
    return switch (definition.kind()) {
      case GEOGRAPHIC -> Degrees.check(new LonLat(x, y));
      case CALCOFI -> CalcofiGrid.toLonLat(new LineStation(x, y));
      case PROJECTED -> {
        LonLat position = plane().unproject(x * metresPerUnit(), y * metresPerUnit());
        if (position == null) {
          throw new IllegalArgumentException(
              "The point " + x + ", " + y + " is off the map of " + name + ".");
        }
        yield position;
      }
    };
  }

  /**
   * The projected position, in metres whatever the system's own unit.
   *
   * @throws IllegalArgumentException if the position has no place on the map
   * @throws IllegalStateException if the system is geographic or the CalCOFI grid
   */
  public Metres fromLonLat(LonLat position) {
    Metres point = plane().project(Degrees.check(position));
    if (point == null) {
      throw new IllegalArgumentException(
          Degrees.describe(position) + " is off the map of " + name + ".");
    }
    return point;
  }

  /**
   * The length of the system's unit.
   *
   * @throws IllegalStateException if the system is geographic or the CalCOFI grid
   */
  public double metresPerUnit() {
    if (definition.plane() == null) {
      throw notProjected();
    }
    return definition.metresPerUnit();
  }

  /** Whether coordinates are longitudes and latitudes. */
  public boolean isGeographic() {
    return definition.kind() == Definition.Kind.GEOGRAPHIC;
  }

  /** Whether coordinates are CalCOFI lines and stations. */
  public boolean isCalcofiGrid() {
    return definition.kind() == Definition.Kind.CALCOFI;
  }

  /** Whether areas on the WGS 84 ellipsoid are kept: false on a sphere or an older ellipsoid. */
  public boolean isEqualArea() {
    Plane plane = definition.plane();
    return plane != null && plane.keepsAreas() && definition.earth().isWgs84Shape();
  }

  /** Whether files so labelled put latitude first: the URN or URL of a geographic EPSG code. */
  public boolean latitudeFirst() {
    return latitudeFirst;
  }

  /** The datum's name, if it needs a shift to WGS 84, which is not applied. NAD83 needs none. */
  public Optional<String> ignoredDatumShift() {
    return Optional.ofNullable(definition.earth().shiftedDatum());
  }

  /** A name for messages. */
  public String name() {
    return name;
  }

  /** The definition, in a form that PROJ and {@link #parse} read. */
  public String projString() {
    return projString;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof CoordinateSystem that
            && latitudeFirst == that.latitudeFirst
            && definition.meaning().equals(that.definition.meaning()));
  }

  @Override
  public int hashCode() {
    return Objects.hash(definition.meaning(), latitudeFirst);
  }

  @Override
  public String toString() {
    return name;
  }

  private Plane plane() {
    Plane plane = definition.plane();
    if (plane == null) {
      throw notProjected();
    }
    return plane;
  }

  private IllegalStateException notProjected() {
    return new IllegalStateException(name + " is not a projected system, so it has no metres.");
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
