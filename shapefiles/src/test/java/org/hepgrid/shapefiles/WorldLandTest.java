package org.hepgrid.shapefiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.hepgrid.crs.LonLat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

class WorldLandTest {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  @ParameterizedTest
  @CsvSource({
    "Athlone, -7.94, 53.42, true",
    "Irish Sea, -5, 53.5, false",
    "Lake Michigan (a lake), -87, 43.5, true",
    "Lake Victoria (a lake), 33, -1, true",
    "Caspian Sea (a lake), 51, 42, true",
    "Black Sea, 34, 43, false",
    "Baltic Sea, 20, 58, false",
    "Viti Levu, 178, -17.8, true",
    "Chukotka on 180°, 180, 67, true",
    "Chukotka on -180°, -180, 67, true",
    "Chukotka past 180°, 183, 67, true",
    "Bering Sea, 180, 58, false",
    "Sahara at a tile's corner, 10, 20, true",
    "Atlantic at a tile's corner, -30, 30, false",
    "Santa Catalina Island, -118.42, 33.38, true",
    "South Pole, 0, -90, true",
    "North Pole, 0, 90, false"
  })
  void tellsLandFromSea(String place, double longitude, double latitude, boolean isLand) {
    assertThat(Shoreline.isLand(new LonLat(longitude, latitude))).as(place).isEqualTo(isLand);
    Envelope box = new Envelope(longitude - 1, longitude + 1, latitude - 1, latitude + 1);
    Coordinate at = new Coordinate(longitude, latitude);
    assertThat(
            Shoreline.worldLandCutTo(box).stream().anyMatch(GEOMETRY.createPoint(at)::intersects))
        .as(place)
        .isEqualTo(isLand);
  }

  @Test
  void joinsTheWholeWorldWithNoTileEdgeLeft() {
    List<Polygon> land = Shoreline.worldLandCutTo(new Envelope(-180, 180, -90, 90));
    assertThat(GEOMETRY.buildGeometry(land).isValid()).isTrue();
    List<Coordinate> seams = new ArrayList<>();
    for (Polygon piece : land) {
      Coordinate[] ring = piece.getCoordinates();
      for (int k = 1; k < ring.length; k++) {
        Coordinate from = ring[k - 1];
        Coordinate to = ring[k];
        // The full resolution ends at 105° W and 51° N, where the two coasts differ by a short
        // step.
        boolean onMeridian = from.x == to.x && from.x % 5 == 0 && Math.abs(from.x) != 180;
        boolean onParallel = from.y == to.y && (from.y % 10 == 0 || from.y == 51) && from.y != -90;
        if ((onMeridian || onParallel) && from.distance(to) > 0.02) {
          seams.add(from);
        }
      }
    }
    assertThat(seams).isEmpty();
  }

  @Test
  void holdsTheShapefilesLandWithinItsCoverage() {
    // At high resolution the coast would be shorter, and a seam would make it longer.
    List<Polygon> tiled = Shoreline.worldLandCutTo(Shoreline.coverage());
    List<Polygon> whole = Shoreline.landWithin(Shoreline.coverage());
    assertThat(GEOMETRY.buildGeometry(tiled).getArea())
        .isCloseTo(GEOMETRY.buildGeometry(whole).getArea(), withinPercentage(1e-5));
    assertThat(GEOMETRY.buildGeometry(tiled).getLength())
        .isCloseTo(GEOMETRY.buildGeometry(whole).getLength(), withinPercentage(0.01));
  }

  @Test
  void givesWrangelIslandWholeAcross180() {
    assertThat(Shoreline.worldLandCutTo(new Envelope(178, 183, 70.5, 72)))
        .filteredOn(land -> land.getEnvelopeInternal().getWidth() > 1)
        .singleElement()
        .matches(land -> land.getEnvelopeInternal().contains(new Envelope(179, 182, 71, 71.2)));
  }

  @Test
  void refusesWhatIsNotInDegrees() {
    assertThatIllegalArgumentException().isThrownBy(() -> Shoreline.isLand(new LonLat(0, 91)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Shoreline.isLand(new LonLat(Double.NaN, 0)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Shoreline.worldLandCutTo(new Envelope(0, 361, 0, 1)));
  }
}
