package org.hepgrid.survey.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hepgrid.crs.LineStation;
import org.hepgrid.survey.Place;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;
import org.junit.jupiter.api.Test;

class SeriesTimesTest {
  private static List<SeriesTimes.Neighbour> aroundFirst(
      List<String> names, List<List<Object>> keys) {
    List<Tow> tows = List.of(Tow.of(Place.of(new LineStation(90, 60)), 1));
    return new SeriesTimes(
            names.stream().map(name -> new Series.KeyPart(name, String.class)).toList(),
            keys.stream().map(key -> new Survey(key, tows)).toList())
        .around(0, 2);
  }

  @Test
  void yearsInTheKeyGiveAGaussianThatEndsAtFourSpreads() {
    assertThat(
            aroundFirst(List.of("Year"), List.of(List.of(2000L), List.of("2002"), List.of(2009L))))
        .containsExactly(new SeriesTimes.Neighbour(1, Math.exp(-0.5)));
  }

  @Test
  void withoutYearsTheOrderCountsAtTwoSurveysAYear() {
    assertThat(aroundFirst(List.of("leg"), List.of(List.of("a"), List.of("b"), List.of("c"))))
        .contains(new SeriesTimes.Neighbour(2, Math.exp(-0.125)));
  }

  @Test
  void anotherSpeciesIsNoNeighbour() {
    assertThat(
            aroundFirst(
                List.of("species", "year"),
                List.of(List.of("cod", 2000L), List.of("hake", 2000L), List.of("cod", 2002L))))
        .extracting(SeriesTimes.Neighbour::index)
        .containsExactly(2);
  }
}
