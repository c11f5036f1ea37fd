package org.hepgrid.engine.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hepgrid.engine.internal.table.Texts.assertRefused;
import static org.hepgrid.engine.internal.table.Texts.csv;
import static org.hepgrid.engine.internal.table.Texts.parse;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedTextTest {
  private static final String CLEAN = "id,lat,n\nA,32.5,1200\nB,-33.25,\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "```csv\n" + CLEAN + "```\n",
        "\uFEFFid,lat,n\r\nA,32.5,1200\r\nB,-33.25,",
        "id,lat,n\rA,32.5,1200\rB,-33.25,\r",
        "id\tlat\tn\nA\t32.5\t1200\nB\t-33.25\t\n",
        "id;lat;n\nA;32,5;1200\nB;-33,25;\n",
        "id;lat;n\nA;32,5;1\u00A0200\nB;-33,25;\n",
        "id,lat,n\nA,\"32,5\",1200\nB,\"-33,25\",\n",
        "sep=;\nid;lat;n\nA;32.5;1200\nB;-33.25;\n",
        "\"id\",\"lat\",\"n\"\n\"A\",\"32.5\",\"1200\"\n\"B\",\"-33.25\",\"\"\n",
        "\"id\", \"lat\", \"n\"\n\"A\", \"32.5\" , 1200\n\"B\", \"-33.25\", \n",
        " id , lat ,n\n\n A ,32.5\u00A0,1200\n   \n,,\nB,-33.25,\n,,\n\n",
        "id,lat,n,\nA,32.5,1200,\nB,-33.25,,\n",
        "id,lat,n\nA,32.5,1200,\nB,-33.25,,\n",
        "id,lat,n\n,degrees_north,\nA,32.5,1200\nB,-33.25,\n"
      })
  void readsEachSpellingAlikeWithNothingToReport(String text) {
    assertThat(csv(parse(text))).isEqualTo(CLEAN);
    assertThat(parse(text).notices()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Spring survey//id,lat,n/A,32.5,1200/B,-33.25,|taken from line 3",
        "Spring survey,,/,,/id,lat,n/A,32.5,1200/B,-33.25,|taken from line 3",
        "Exported,2024-01-05/Rows,2/id,lat,n/A,32.5,1200/B,-33.25,|taken from line 3",
        "id,lat,n/,-,-/A,32.5,1200/B,-33.25,|line 2 was taken for a row of units",
        "Where,,Catch/id,lat,n/A,32.5,1200/B,-33.25,|taken from line 2",
        "id,lat,n/,deg,eggs per m2/A,32.5,1200/B,-33.25,|line 2 was taken for a row of units",
        "id,lat,n/A,32.5,\"1,200\"/B,-33.25,|1,200 were read as thousands: 1200",
        "id;lat;n/A;32,5;1.200/B;-33,25;|1.200 were read as thousands: 1200"
      })
  void saysWhatItAssumed(String text, String notice) {
    Table table = parse(text.replace('/', '\n'));
    assertThat(csv(table)).isEqualTo(CLEAN);
    assertThat(table.notices()).singleElement().asString().startsWith("t.csv: ").contains(notice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A,abc,12",
        "A,abc,",
        "A,-,-",
        "-,-,NA",
        ",many,few",
        "A,n/a,#DIV/0!",
        "m,,",
        "C,,",
        ",c,"
      })
  void neverTakesABadRowOfDataForUnits(String row) {
    assertThat(parse("id,lat,n\n" + row + "\nB,33,5\n").size()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,b/1,2/3,4,5/6,7|line 3: the row has 3 fields, but the header has 2",
        "a,b,c/1,2,/3,4,5,/6,7,|line 3: the row has 4 fields, but the header has 3",
        "a,b,c/1,2,3//4,5|line 4: the row has 2 fields, but the header has 3",
        "a,b/1,2,3,4,5/1,2,3,4,5|line 2: the row has 5 fields",
        "a,b/1,2/3,\"4/5,6|line 3: a quote is not closed",
        "a,b/1,2/\"|line 3: a quote is not closed",
        "a,b/1,\"x/2,\"y\"/3,z|line 2: a quote is not closed",
        "a, \"b\"/1, \"x/2, \"y\"/3, z|line 2: a quote is not closed",
        "a,b,a/1,2,3|line 1: two columns are named 'a'",
        "1,2/3,4|line 1: column names are needed",
        "/ /|the file is empty",
        "Error {/ code=404;/}|error message from ERDDAP",
        "<!DOCTYPE html>|web page"
      })
  void namesTheLineOfAFault(String text, String message) {
    assertRefused(() -> parse(text.replace('/', '\n')), "t.csv", message);
  }

  @Test
  void countsLinesAsAnEditorDoes() {
    Table table = parse("a,b\r\n\r\n\"x\r\ny\",1\r\nz,2\r\n");
    assertThat(List.of(table.locate(0), table.locate(1))).containsExactly("line 3", "line 5");
  }

  @Test
  void keepsAnUnnamedColumnThatHoldsValues() {
    assertThat(parse("\"\",\"a\",\"b\"\n\"1\",2,3\n").columns())
        .containsExactly("column_1", "a", "b");
  }

  @Test
  void refusesToGuessACommaThatNothingSettles() {
    Field n = Field.require(parse("id;n\nA;1,234\nB;5\n"), "n");
    assertRefused(() -> n.number(0), "line 2, column n", "could be 1234 or 1.234");
  }

  @Test
  void warnsOfAPointThatNothingSettlesAmongSemicolons() {
    String text = "id;n\nA;17.896\nB;5\n";
    assertThat(parse(text).notices()).singleElement().asString().contains("--decimal comma");
    Settings comma = Settings.defaults().with(Option.DECIMAL, "comma");
    assertThat(Tables.parse("t.csv", text, comma).text(0, "n")).isEqualTo("17896");
  }

  @Test
  void letsAColumnsOwnNumbersSettleItsMark() {
    Table table = parse("a;b\n1,234;1.234\n0,5;0.5\n");
    assertThat(csv(table)).isEqualTo("a,b\n1.234,1.234\n0.5,0.5\n");
  }

  @Test
  void leavesListsAndStationLabelsAlone() {
    String text = "tows,sta_id,x\n\"1,2\",90 120,1.5\n";
    assertThat(csv(parse(text))).isEqualTo(text);
  }

  @Test
  void readsBackWhatItWrote() {
    Random random = new Random(1);
    String letters = "ab,;\"\n\t é魚'";
    for (int trial = 0; trial < 300; trial++) {
      TableBuilder builder =
          new TableBuilder("made")
              .columns(String.class, "label")
              .columns(Double.class, "size")
              .columns(Long.class, "n");
      for (int row = random.nextInt(80); row >= 0; row--) {
        StringBuilder label = new StringBuilder("x");
        random
            .ints(random.nextInt(6), 0, letters.length())
            .forEach(i -> label.append(letters.charAt(i)));
        double size = Double.parseDouble(random.nextInt() + "e" + (random.nextInt(60) - 30));
        builder.row(
            Arrays.asList(label + "x", size, random.nextInt(4) == 0 ? null : random.nextInt()));
      }
      Table made = builder.build();
      Table read = parse(csv(made));
      assertThat(csv(read)).isEqualTo(csv(made));
      for (int row = 0; row < made.size(); row++) {
        assertThat(Field.require(read, "size").number(row)).isEqualTo(made.number(row, "size"));
      }
    }
  }
}
