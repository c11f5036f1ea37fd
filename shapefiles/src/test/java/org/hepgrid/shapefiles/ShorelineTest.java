package org.hepgrid.shapefiles;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

class ShorelineTest {
  @Test
  void coversBajaCaliforniaToWashingtonWithValidPolygons() {
    Envelope coverage = Shoreline.coverage();
    assertThat(coverage.covers(new Envelope(-135, -105, 19, 51))).isTrue();
    assertThat(Shoreline.landWithin(new Envelope(-180, 180, -90, 90)))
        .isNotEmpty()
        .allMatch(land -> land.isValid() && coverage.covers(land.getEnvelopeInternal()));
  }

  @ParameterizedTest
  @CsvSource({
    "Los Angeles, -118.25, 34.05, true",
    "Santa Catalina Island, -118.42, 33.38, true",
    "Guadalupe Island, -118.28, 29.05, true",
    "Sierra de la Laguna, -109.95, 23.55, true",
    "Olympic Mountains, -123.7, 47.8, true",
    "Vancouver Island, -125.5, 49.6, true",
    "Salton Sea (a lake), -115.8, 33.3, true",
    "San Pedro Channel, -118.4, 33.55, false",
    "Gulf of California, -111, 27, false",
    "San Francisco Bay, -122.3, 37.7, false",
    "Open Pacific, -133, 35, false"
  })
  void tellsLandFromSea(String place, double longitude, double latitude, boolean isLand) {
    Coordinate at = new Coordinate(longitude, latitude);
    List<Polygon> nearby = Shoreline.landWithin(new Envelope(at));
    assertThat(nearby.stream().anyMatch(land -> land.contains(land.getFactory().createPoint(at))))
        .as(place)
        .isEqualTo(isLand);
  }

  @Test
  void givesWholePolygonsAndOnlyThoseNearTheBox() {
    Envelope bight = new Envelope(-121, -117, 32, 35);
    List<Polygon> all = Shoreline.landWithin(Shoreline.coverage());
    assertThat(Shoreline.landWithin(bight))
        .hasSizeBetween(2, all.size() - 1)
        .isEqualTo(all.stream().filter(p -> p.getEnvelopeInternal().intersects(bight)).toList());
    assertThat(Shoreline.landWithin(new Envelope(0, 10, 50, 60))).isEmpty();
  }

  @Test
  void travelsWithItsCreditAndLicence() {
    assertThat(Shoreline.credit()).contains("GSHHG", "Wessel", "LGPL");
    assertThat(Shoreline.class.getResourceAsStream("GSHHG-LICENSE.txt"))
        .asString(UTF_8)
        .contains("GNU LESSER GENERAL PUBLIC LICENSE");
  }
}
