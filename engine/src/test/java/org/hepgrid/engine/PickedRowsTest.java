package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.flags;
import static org.hepgrid.engine.Cases.notices;
import static org.hepgrid.engine.Cases.settings;
import static org.hepgrid.engine.Option.BY;
import static org.hepgrid.engine.Option.COLUMN;
import static org.hepgrid.engine.Option.FRAME;
import static org.hepgrid.engine.Option.MISSING;
import static org.hepgrid.engine.Option.SPECIES;
import static org.hepgrid.engine.Option.SUM_OVER;
import static org.hepgrid.engine.Option.VALUE;
import static org.hepgrid.engine.Option.WEIGHTS;
import static org.hepgrid.engine.Option.WHERE;
import static org.hepgrid.engine.Option.ZEROS;
import static org.hepgrid.engine.ValueCases.BOX;
import static org.hepgrid.engine.ValueCases.SQUARE;
import static org.hepgrid.engine.ValueCases.assertMeans;
import static org.hepgrid.engine.ValueCases.file;
import static org.hepgrid.engine.ValueCases.index;
import static org.hepgrid.engine.ValueCases.rows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows that are picked, added up, or cleared of codes. Expected numbers are by hand. */
class PickedRowsTest {
  private static final Settings STAGES = BOX.with(VALUE, "n_m2");

  @Test
  void stagesAreSummedOrPickedOrFlagged() {
    Table table = file("rows-by-stage.csv");
    Result summed = index(table, STAGES, SUM_OVER, "stage");
    assertMeans(summed, 100);
    assertThat(summed.account()).containsExactly("16 rows read", "16 used");
    Result first = index(table, STAGES, WHERE, "stage=1");
    assertMeans(first, 40);
    assertThat(first.account()).contains("4 used", "12 left out: its stage is not 1 (--where)");
    Result two = index(table, STAGES, WHERE, "stage=1,stage=2.0", SUM_OVER, "stage");
    assertMeans(two, 70);
    for (Result right : List.of(summed, first, two, index(table, STAGES, BY, "stage"))) {
      assertThat(flags(right, 0)).doesNotContain("averaged_stages");
    }
    Result averaged = index(table, STAGES);
    assertMeans(averaged, 25);
    assertThat(flags(averaged, 0)).contains("averaged_stages");
    assertThat(flags(index(table, STAGES, WHERE, "stage=1,2"), 0)).contains("averaged_stages");
  }

  @ParameterizedTest
  @CsvSource({
    "Egg Stage,IA,IB,true",
    "fase,1,2,true",
    "kind,early,late,true",
    "replicate,1,2,false",
    "tow_no,1,2,false"
  })
  void partsAreFoundUnderAnyName(String name, String first, String second, boolean areParts) {
    Result result =
        index(
            rows(
                "x,y,v," + name,
                "2000,5000,1," + first,
                "2000,5000,2," + second,
                "8000,5000,3," + first,
                "8000,5000,4," + second),
            SQUARE);
    assertThat(flags(result, 0).contains("averaged_stages")).isEqualTo(areParts);
  }

  @Test
  void twoTowsAtAStationAreSummedApartAndThenAveraged() {
    String[] lines = {
      "id,x,y,haul,stage,v",
      "1,2000,5000,A,1,1",
      "2,2000,5000,A,2,3",
      "3,2000,5000,B,1,5",
      "4,2000,5000,B,2,7",
      "5,8000,5000,C,1,2"
    };
    // (4 + 12) / 2 and 2.
    assertMeans(index(rows(lines), SQUARE, SUM_OVER, "stage"), 5);
    lines[0] = "id,x,y,lance,stage,v";
    assertThatThrownBy(() -> index(rows(lines), SQUARE, SUM_OVER, "stage"))
        .hasMessageContainingAll("line 4", "line 2", "lance", "tow_number=NAME");
    assertMeans(index(rows(lines), SQUARE, SUM_OVER, "stage", COLUMN, "tow_number=lance"), 5);
  }

  @Test
  void aSumWithAnUnknownPartIsLeftOut() {
    Result result =
        index(
            rows(
                "x,y,stage,v", "2000,5000,1,1", "2000,5000,2,-9", "8000,5000,1,3", "8000,5000,2,4"),
            SQUARE,
            SUM_OVER,
            "stage",
            MISSING,
            "-9");
    assertMeans(result, 7);
    assertThat(result.account())
        .contains(
            "2 used",
            "1 left out: no value in column v",
            "1 left out: another row of its tow has no value, so their sum is not known");
  }

  @Test
  void summedRowsAreLeftOutWithTheirTow() {
    Result result =
        index(
            rows(
                "x,y,stage,v",
                "2000,5000,1,1",
                "2000,5000,2,2",
                "8000,5000,1,3",
                "500000,5000,1,3",
                "500000,5000,2,4"),
            SQUARE,
            SUM_OVER,
            "stage");
    assertThat(result.account())
        .hasSize(3)
        .contains("3 used")
        .anyMatch(line -> line.startsWith("2 left out"));
  }

  @ParameterizedTest
  @CsvSource({"stage,1,2", "species,cod,hake"})
  void aTowWithoutThePickedPartIsAZeroOnlyByTheUsersWord(String name, String picked, String other) {
    Table table =
        rows(
            "x,y,v," + name,
            "2000,5000,8," + picked,
            "2000,5000,1," + other,
            "8000,5000,3," + other);
    Result unsaid = index(table, SQUARE, WHERE, name + "=" + picked);
    assertMeans(unsaid, 8);
    assertThat(flags(unsaid, 0)).contains("no_zeros");
    assertMeans(index(table, SQUARE, WHERE, name + "=" + picked, ZEROS, "all"), 4);
    // 9 and 3.
    assertMeans(index(table, SQUARE, SUM_OVER, name), 6);
  }

  @Test
  void aCatchInRowsThatAreNotPickedHidesNoZero() {
    Table table =
        rows("x,y,v,species,round", "2000,5000,8,cod,1", "2000,5000,1,hake,2", "8000,5000,6,cod,2");
    assertMeans(index(table, SQUARE, WHERE, "round=2", SPECIES, "cod", ZEROS, "all"), 3);
  }

  @Test
  void rowsThatAreNotPickedMayHoldAnything() {
    assertMeans(
        index(
            rows("x,y,v,type", "2000,5000,2,density", "2000,5000,bongo,net"),
            SQUARE,
            WHERE,
            "type=Density"),
        2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stage=7|It holds: 1, 2, 3, 4",
        "stage=1,stage=7|has '7'",
        "stage!=1|COLUMN=VALUE",
        "stage >= 1|COLUMN=VALUE",
        "stage|COLUMN=VALUE",
        "phase=1|no column phase"
      })
  void aChoiceThatCannotBeMetIsRefused(String where, String message) {
    assertThatThrownBy(() -> index(file("rows-by-stage.csv"), STAGES, WHERE, where))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void minusNineIsNamedUntilItIsCleared() {
    Settings settings = Settings.defaults().with(FRAME, file("frame.geojson")).with(VALUE, "cpue");
    Result cleared = index(file("minus-nine.csv"), settings, MISSING, "-9");
    // By shapely.
    assertMeans(cleared, 56.950);
    assertThat(cleared.account()).contains("1 left out: no value in column cpue");
    Result unsaid = index(file("minus-nine.csv"), settings);
    assertThat(flags(unsaid, 0)).contains("missing_code");
    assertThat(notices(unsaid)).contains("line 4, column cpue holds -9", "--missing -9");
  }

  @ParameterizedTest
  @CsvSource({
    "-1,3,true",
    "-99,3,true",
    "9999,3,true",
    "9.96921e36,3,true",
    "-9,-4,false",
    "999,800,false"
  })
  void aCodeStandsApartFromTheOtherValues(String value, String other, boolean isCode) {
    Result result =
        index(rows("x,y,v", "2000,5000," + value, "8000,5000," + other, "5000,9000,1"), SQUARE);
    assertThat(flags(result, 0).contains("missing_code")).isEqualTo(isCode);
  }

  @Test
  void codesAreClearedFromValuesButNotFromGoodPositions() {
    Result result =
        index(
            rows(
                "lon,lat,n",
                "-20,0.25,4",
                "-20.25,0,-20.0",
                "-19.75,0,nd",
                "-999,-999,100",
                "-19.75,-0.25,6"),
            BOX,
            VALUE,
            "n",
            WEIGHTS,
            "equal",
            MISSING,
            "-20,ND,-999");
    assertMeans(result, 5);
    assertThat(result.account())
        .contains("2 left out: no value in column n", "1 left out: no position");
  }

  @Test
  void codesAreClearedFromCountsAndTheirFactors() {
    Table table =
        rows(
            "x,y,n,haul_factor,sorted",
            "2000,5000,12,5,0.5",
            "8000,5000,-9,5,1",
            "5000,9000,3,-9,1");
    Settings eggs = SQUARE.with(VALUE, "eggs").with(COLUMN, "egg_count=n");
    assertMeans(index(table, eggs, MISSING, "-9"), 120);
    assertThatThrownBy(() -> index(table, eggs)).hasMessageContainingAll("line 3", "--missing -9");
  }

  @Test
  void netsArePickedAndClearedToo() {
    Table nets =
        Cases.eggs(
            Cases.bongo(1, 60) + ",10", Cases.bongo(2, 70) + ",30", Cases.bongo(3, 80) + ",-9");
    Settings eggs = settings(VALUE, "eggs", WEIGHTS, "equal", MISSING, "-9");
    assertMeans(index(nets, eggs), 20);
    assertMeans(index(nets, eggs, WHERE, "station=70"), 30);
    assertThat(notices(index(nets, eggs, SUM_OVER, "gear")))
        .contains("--sum-over has no effect on CalCOFI's nets");
    Result bongos = Analysis.HEP.run(MadeUpNets.tables(), settings(WHERE, "gear=CB"));
    assertThat(column(bongos, "p0"))
        .containsExactly(
            column(Analysis.HEP.run(MadeUpNets.tables(), settings(Option.GEARS, "CB")), "p0"));
  }
}
