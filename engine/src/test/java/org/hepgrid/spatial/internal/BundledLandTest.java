package org.hepgrid.spatial.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LonLat;
import org.hepgrid.crs.Metres;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

class BundledLandTest {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private final Journal journal = new Journal();

  /** The areas are GMT's, from GSHHG 2.3.7 at full resolution. */
  @ParameterizedTest
  @CsvSource({
    "Round Ireland, -11, -5, 51, 56, 133485",
    "Gulf of St Lawrence, -66, -60, 45.5, 49, 114889",
    "Aegean, 23, 27, 37, 41, 111382",
    "Fiji, 177, 182, -19, -16, 157703",
    "Fiji from the west, -183, -178, -19, -16, 157703"
  })
  void measuresTheWaterOfOtherSeas(
      String sea, double west, double east, double south, double north, double km2) {
    assertThat(water(west, east, south, north).areaKm2())
        .as(sea)
        .isCloseTo(km2, withinPercentage(0.3));
  }

  /** The areas are those that GMT's copy of GSHHG 2.3.7 lists for its polygons. */
  @ParameterizedTest
  @CsvSource({
    "Antarctica round the pole and across 180°, -180, 180, -90, -60, 13919141",
    "Australia, 112, 155, -40, -10, 7592692",
    "Greenland, -75, -10, 59, 84, 2113828"
  })
  void drawsLandOfManyTilesAsOnePiece(
      String name, double west, double east, double south, double north, double km2) {
    PlanarFrame frame = box(west, east, south, north);
    List<Polygon> land = Surroundings.land(frame, null, journal);
    assertThat(GEOMETRY.buildGeometry(land).isValid()).isTrue();
    // Greenland's map takes in a larger piece of America.
    Geometry middle = frame.region().polygons().getCentroid();
    assertThat(land)
        .filteredOn(middle::intersects)
        .singleElement()
        .satisfies(
            piece ->
                assertThat(piece.getArea() / 1e6).as(name).isCloseTo(km2, withinPercentage(0.1)));
  }

  @Test
  void leavesNoSlitAlong180RoundEitherPole() {
    for (PlanarFrame cap : List.of(box(-180, 180, -90, -70), box(-180, 180, 75, 90))) {
      double latitudeDeg = cap.inDegrees(cap.centre()).latitudeDeg() < 0 ? -87 : 71.2;
      Metres at = cap.plane().fromLonLat(new LonLat(180, latitudeDeg));
      Geometry inland = GEOMETRY.createPoint(new Coordinate(at.xM(), at.yM())).buffer(5000);
      assertThat(Surroundings.land(cap, null, journal)).anyMatch(inland::within);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Where full resolution ends in Canada, -130, -126, 50, 52",
    "Where it ends in Mexico, -106, -104, 18.5, 20",
    "The skerries of Norway, 4, 12, 59, 65",
    "The Ross Sea to the pole, 160, 200, -90, -70",
    "The equator all round, -180, 180, -0.5, 0.5"
  })
  void cutsWhatOneOverlayOfAllTheLandWouldCut(
      String name, double west, double east, double south, double north) {
    PlanarFrame frame = box(west, east, south, north);
    Geometry land = GEOMETRY.buildGeometry(new BundledLand(frame.water(), frame.plane()).pieces());
    Geometry water = FrameBuilder.lessBundledLand(frame, journal).region().polygons();
    assertThat(water.isValid()).as(name).isTrue();
    assertThat(water.norm().equalsExact(Land.cutFrom(frame.region().polygons(), land).norm(), 1e-6))
        .as(name)
        .isTrue();
  }

  @Test
  void addsUpWhereTheShapefileGivesWayToTheTiles() {
    assertThat(water(-125, -123, 46, 47).areaKm2() + water(-125, -123, 47, 48).areaKm2())
        .isCloseTo(water(-125, -123, 46, 48).areaKm2(), withinPercentage(1e-4));
  }

  @Test
  void takesTheNearestContinentAsTheLargestLand() {
    PlanarFrame biscay = water(-6, -1, 43, 48);
    Polygon largest =
        Collections.max(
            Surroundings.land(biscay, null, journal), Comparator.comparing(Polygon::getArea));
    for (LonLat town : List.of(new LonLat(-2.67, 42.85), new LonLat(-1.68, 48.11))) {
      Metres at = biscay.plane().fromLonLat(town);
      assertThat(largest.contains(GEOMETRY.createPoint(new Coordinate(at.xM(), at.yM())))).isTrue();
    }
  }

  @Test
  void neverPaintsAnOceanWithLandFromTheFarSideOfTheEarth() {
    PlanarFrame pacific = box(130, 280, -50, 50);
    Geometry middle = pacific.region().polygons().getCentroid();
    assertThat(Surroundings.land(pacific, null, journal))
        .isNotEmpty()
        .noneMatch(middle::intersects);
  }

  @Test
  void saysWhenAFrameHasNoLandOrNoWater() {
    water(-35, -32, 48, 52);
    assertThat(journal.notices()).extracting(Notice::code).containsExactly("no_land_in_frame");
    assertThatThrownBy(() -> water(8, 12, 18, 22))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("wholly on the land");
  }

  @Test
  void countsALakeAsLand() {
    assertThat(Surroundings.isOnBundledLand(new LonLat(-87, 43.5))).isTrue();
    assertThat(Surroundings.isOnBundledLand(new LonLat(3, 56))).isFalse();
  }

  private PlanarFrame water(double west, double east, double south, double north) {
    return FrameBuilder.lessBundledLand(box(west, east, south, north), journal);
  }

  private static PlanarFrame box(double west, double east, double south, double north) {
    Geometry box = GEOMETRY.toGeometry(new Envelope(west, east, south, north));
    return FrameBuilder.of(PolygonSet.of("the box", box, CoordinateSystem.wgs84()), false);
  }
}
