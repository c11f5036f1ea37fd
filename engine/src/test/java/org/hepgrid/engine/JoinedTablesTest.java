package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hepgrid.engine.BoxSurvey.assertMeans;
import static org.hepgrid.engine.BoxSurvey.box;
import static org.hepgrid.engine.BoxSurvey.index;
import static org.hepgrid.engine.BoxSurvey.meanOf;
import static org.hepgrid.engine.BoxSurvey.tows;
import static org.hepgrid.engine.Cases.csv;
import static org.hepgrid.engine.Cases.flags;
import static org.hepgrid.engine.Cases.notices;
import static org.hepgrid.engine.Cases.texts;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Tows and catches in separate tables. The rows are made up, and each mean is worked by hand. */
class JoinedTablesTest {
  private static final Table TOWS = tows("haul", "1", "2", "3", "4");

  @Test
  void aTowWithNoCatchIsAZero() {
    Table catches = csv("catch.csv", "haul,n", "1,6", "2,2");
    for (Result result :
        List.of(index(meanOf("n"), TOWS, catches), index(meanOf("n"), catches, TOWS))) {
      assertMeans(result, (6 + 2) / 4.0);
      assertThat(notices(result)).contains("catch.csv is joined to tows.csv on haul", "2 zeros");
    }
    assertMeans(index(meanOf("n", Option.ZEROS, "listed"), TOWS, catches), (6 + 2) / 2.0);
  }

  @Test
  void aKeyMayHaveSeveralPartsSpeltInOtherWays() {
    Table tows =
        tows(
            "cruise,Station,gear,comments",
            "A,001,bongo,",
            "A,002,bongo,torn",
            "A,003,bongo,",
            "A,004,bongo,");
    Table catches =
        csv(
            "catch.csv",
            "cruise_id,station,comments,species,n",
            "a,1,fine,cod,8",
            "A,2.0,,sprat,50");
    assertMeans(index(meanOf("n", Option.SPECIES, "cod"), tows, catches), 8 / 4.0);
  }

  @Test
  void keysOfDifferentNamesAreFoundOrNamed() {
    Table catches = csv("catch.csv", "id,haul_id,n", "1,4,6", "2,4000,0");
    assertMeans(index(meanOf("n"), tows("id", "1", "2", "3", "4"), catches), 6 / 4.0);
    Table german = csv("fang.csv", "Hol,n", "1,6");
    assertThatThrownBy(() -> index(meanOf("n"), TOWS, german)).hasMessageContaining("tow_id=NAME");
    assertMeans(index(meanOf("n", Option.COLUMN, "tow_id=haul,tow_id=Hol"), TOWS, german), 6 / 4.0);
  }

  @Test
  void mappedColumnsKeepTheirRoles() {
    Table tows = csv("tows.csv", "haul,Ost,Nord", "1,-20.25,0", "2,-19.75,0");
    assertMeans(
        index(
            meanOf(
                "n",
                Option.COLUMN,
                "longitude=Ost,latitude=Nord,species=Fisch",
                Option.SPECIES,
                "cod"),
            tows,
            csv("catch.csv", "haul,Fisch,n", "1,cod,6", "2,sprat,9")),
        6 / 2.0);
  }

  @Test
  void aCatchWithNoTowIsCountedAndFlagged() {
    Result result = index(meanOf("n"), TOWS, csv("catch.csv", "haul,n", "1,8", "9,100"));
    assertMeans(result, 8 / 4.0);
    assertThat(flags(result, 0)).contains("unmatched_catches");
    assertThat(notices(result)).contains("line 3, with haul 9");
    assertThat(result.account()).contains("catch.csv: 1 left out: no such tow in tows.csv");
  }

  @Test
  void repeatedKeysAreRefusedWithTheirLines() {
    assertThatThrownBy(
            () ->
                index(
                    meanOf("n"),
                    tows("haul", "1", "2", "1", "4"),
                    csv("catch.csv", "haul,n", "1,8")))
        .hasMessageContaining("tows.csv, line 4 has the same haul as line 2");
    Table twice = csv("catch.csv", "haul,n", "1,8", "1,4");
    assertThatThrownBy(() -> index(meanOf("n"), TOWS, twice))
        .hasMessageContainingAll("catch.csv, line 3", "line 2");
    assertMeans(index(meanOf("n", Option.DUPLICATES, "sum"), TOWS, twice), (8 + 4) / 4.0);
    assertMeans(index(meanOf("n", Option.DUPLICATES, "drop"), TOWS, twice), 8 / 4.0);
  }

  @Test
  void aCatchOfAnotherDateIsNotTheTows() {
    Table tows = tows("haul,date", "1,2019-05-01", "2,2019-05-01", "3,2019-05-02", "4,2019-05-02");
    assertThatThrownBy(
            () -> index(meanOf("n"), tows, csv("catch.csv", "haul,date,n", "1,2020-05-01,8")))
        .hasMessageContainingAll("catch.csv, line 2, column date", "tows.csv, line 2");
  }

  @Test
  void aBadCellIsNamedInItsOwnFile() {
    assertThatThrownBy(() -> index(meanOf("n"), TOWS, csv("catch.csv", "haul,n", "4,1", "1,many")))
        .hasMessageStartingWith("catch.csv, line 3, column n");
    assertThatThrownBy(
            () ->
                index(
                    meanOf("n"),
                    csv("tows.csv", "haul,lon,lat", "1,-20,0", "2,-20,?"),
                    csv("catch.csv", "haul,n", "1,1")))
        .hasMessageContainingAll("tows.csv", "line 3", "lat");
  }

  @Test
  void eachStageHasItsOwnZeros() {
    Table catches = csv("catch.csv", "haul,stage,n", "1,I,8", "1,II,4", "2,II,8");
    assertMeans(index(meanOf("n", Option.BY, "stage"), TOWS, catches), 8 / 4.0, (4 + 8) / 4.0);
    assertThat(flags(index(meanOf("n"), TOWS, catches), 0)).contains("averaged_stages");
  }

  @Test
  void stationsAndSpeciesNamesAreLookedUp() {
    Result result =
        index(
            meanOf("n", Option.SPECIES, "Gadus morhua"),
            tows("station", "a", "b", "c", "d"),
            csv("hauls.csv", "haul,station", "1,a", "2,b", "3,c"),
            csv("catch.csv", "haul,species_code,n", "1,7,9", "2,8,50"),
            csv("names.csv", "species_code,scientific_name", "7,Gadus morhua", "8,Alosa"));
    assertMeans(result, 9 / 3.0);
  }

  @Test
  void aListOfStationsGivesNoZerosToYearsThatItDoesNotName() {
    Result result =
        index(
            meanOf("n", Option.BY, "year"),
            TOWS,
            csv("catch.csv", "haul,year,n", "1,2019,8", "2,2020,4"));
    assertMeans(result, 8, 4);
    assertThat(flags(result, 0)).contains("no_zeros");
  }

  @Test
  void twoTablesOfOneKindAreNotJoined() {
    Table first = tows("haul,n", "1,1", "2,1", "3,1", "4,1");
    assertThatThrownBy(
            () -> index(meanOf("n"), first, csv("more.csv", "lon,lat,haul,n", "-20,0,1,5")))
        .hasMessageContaining("One table is needed");
  }

  @Test
  void areasNeedOnlyTheTows() {
    assertThat(
            texts(
                Analysis.AREAS.run(List.of(TOWS, csv("catch.csv", "haul,n", "1,6")), box()),
                "haul"))
        .containsExactly("1", "2", "3", "4");
  }

  @Test
  void anotherSeasCruisesAndGearsAreNotCalcofisNets() {
    Table tows =
        tows(
            "cruise,gear,haul,volume_m3,depth_m",
            "A,G7,1,100,50",
            "A,G7,2,100,50",
            "A,G7,3,100,50",
            "A,G7,4,0,50");
    Result result = index(meanOf("eggs"), tows, csv("catch.csv", "cruise,haul,egg_count", "A,1,6"));
    // The tow with no volume is no zero.
    assertMeans(result, 10 * 6 * 50 / 100.0 / 3);
    assertThat(notices(result)).contains("tows.csv, line 5, column volume_m3");
  }

  @Test
  void tooManyZerosAreRefusedBeforeTheyAreMade() {
    TableBuilder tows =
        new TableBuilder("tows").columns(Long.class, "haul").columns(Double.class, "lon", "lat");
    TableBuilder catches =
        new TableBuilder("catches")
            .columns(Long.class, "haul")
            .columns(String.class, "species")
            .columns(Double.class, "n");
    for (int haul = 0; haul < 2_300; haul++) {
      tows.row(List.of(haul, -20.0, 0.0));
      catches.row(List.of(haul, "fish " + haul, 1.0));
    }
    assertThatThrownBy(
            () -> index(meanOf("n", Option.BY, "species"), tows.build(), catches.build()))
        .hasMessageContaining("more than 5,000,000 rows");
  }

  @Test
  void zerosOutlastPickingAndSumming() {
    Table catches =
        csv(
            "catch.csv",
            "haul,species,stage,n",
            "1,cod,I,8",
            "1,cod,II,4",
            "2,cod,II,8",
            "3,sprat,I,40");
    assertMeans(
        index(meanOf("n", Option.SPECIES, "cod", Option.WHERE, "stage=I"), TOWS, catches), 8 / 4.0);
    assertMeans(
        index(meanOf("n", Option.SPECIES, "cod", Option.SUM_OVER, "stage"), TOWS, catches),
        (8 + 4 + 8) / 4.0);
    assertMeans(
        index(meanOf("n", Option.WHERE, "species=cod", Option.SUM_OVER, "stage"), TOWS, catches),
        (8 + 4 + 8) / 4.0);
    assertMeans(
        index(meanOf("n", Option.SUM_OVER, "species,stage"), TOWS, catches),
        (8 + 4 + 8 + 40) / 4.0);
    assertMeans(
        index(meanOf("n", Option.SPECIES, "cod,sprat", Option.WHERE, "stage=I"), TOWS, catches),
        8 / 4.0,
        40 / 4.0);
    assertMeans(
        index(meanOf("n", Option.SPECIES, "cod,sprat", Option.SUM_OVER, "stage"), TOWS, catches),
        (8 + 4 + 8) / 4.0,
        40 / 4.0);
  }

  @Test
  void aSpeciesThatNeverHasAStageIsZeroInIt() {
    Table catches = csv("catch.csv", "haul,species,stage,n", "1,cod,II,8", "3,sprat,I,40");
    assertMeans(
        index(meanOf("n", Option.SPECIES, "cod,sprat", Option.WHERE, "stage=I"), TOWS, catches),
        0,
        40 / 4.0);
  }

  @Test
  void eachOfSeveralValuesHasItsZeros() {
    assertMeans(
        index(meanOf("n,mass"), TOWS, csv("catch.csv", "haul,n,mass", "1,8,2", "2,4,-9")),
        (8 + 4) / 4.0,
        (2 - 9) / 4.0);
    assertMeans(
        index(
            meanOf("mass", Option.MISSING, "-9"),
            TOWS,
            csv("catch.csv", "haul,n,mass", "1,8,2", "2,4,-9")),
        2 / 3.0);
  }

  @Test
  void aCatchWithNoValueIsNoZeroAndIsFlagged() {
    Result result = index(meanOf("n"), TOWS, csv("catch.csv", "haul,n", "1,9", "2,"));
    assertMeans(result, 9 / 3.0);
    assertThat(flags(result, 0)).contains("unmatched_catches");
  }
}
