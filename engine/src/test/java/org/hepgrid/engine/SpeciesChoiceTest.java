package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hepgrid.engine.BoxSurvey.assertMeans;
import static org.hepgrid.engine.BoxSurvey.file;
import static org.hepgrid.engine.BoxSurvey.index;
import static org.hepgrid.engine.BoxSurvey.meanOf;
import static org.hepgrid.engine.BoxSurvey.tows;
import static org.hepgrid.engine.Cases.csv;
import static org.hepgrid.engine.Cases.flags;
import static org.hepgrid.engine.Cases.texts;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Picking species, and their zeros. The rows are made up, and each mean is worked by hand. */
class SpeciesChoiceTest {
  @Test
  void aSpeciesIsPickedOrRefusedAndNeverIgnored() {
    assertMeans(
        index(meanOf("n_m3", Option.SPECIES, "Gadus"), file("unknown-species-column.csv")), 2);
    Table odd = tows("Fisch,n", "Gadus,2", "Calanus,200");
    assertThatThrownBy(() -> index(meanOf("n", Option.SPECIES, "Gadus"), odd))
        .hasMessageContaining("species=Fisch");
    assertThat(flags(index(meanOf("n"), tows("Especie,n", "Gadus,2", "Calanus,200")), 0))
        .contains("mixed_species");
  }

  @Test
  void anotherSeaIsAskedForItsSpecies() {
    assertThatThrownBy(() -> index(meanOf("n"), file("no-anchovy.csv")))
        .hasMessageContaining("Alosa, Gadus morhua")
        .hasMessageNotContainingAny("anchovy", "Engraulis");
    for (Table biscay :
        List.of(
            tows("species,n", "anchovy,2", "sardine,4"), tows("species_code,n", "31,2", "32,4"))) {
      assertThatThrownBy(() -> index(meanOf("n"), biscay)).hasMessageContaining("Name one");
    }
    assertThat(flags(index(meanOf("n", Option.SPECIES, "Alosa"), file("no-anchovy.csv")), 0))
        .doesNotContain("no_zeros");
  }

  @Test
  void towsWithOtherSpeciesOnlyAreZerosOrDrawAFlag() {
    Settings cod = meanOf("n_m2", Option.SPECIES, "Gadus morhua");
    assertMeans(index(cod.with(Option.ZEROS, "all"), file("catches-only.csv")), 8 / 4.0);
    assertThat(flags(index(cod, file("catches-only.csv")), 0)).contains("no_zeros");
    assertMeans(
        index(meanOf("n", Option.ZEROS, "all"), tows("species,n", "cod,8", ",0", ",", "cod,4")),
        (8 + 4) / 4.0);
  }

  @Test
  void severalSpeciesEachHaveTheirOwnZeros() {
    Result listed =
        index(
            meanOf("n_m2", Option.SPECIES, "Gadus morhua, clupea harengus", Option.ZEROS, "all"),
            file("catches-only.csv"));
    assertMeans(listed, 8 / 4.0, 3);
    assertThat(texts(listed, "species")).containsExactly("Gadus morhua", "Clupea harengus");
    assertMeans(
        index(meanOf("n_m2", Option.BY, "species", Option.ZEROS, "all"), file("catches-only.csv")),
        3,
        8 / 4.0);
    assertThat(flags(index(meanOf("n_m2", Option.BY, "species"), file("catches-only.csv")), 1))
        .contains("no_zeros");
  }

  @Test
  void severalSpeciesHaveARowForEachSurvey() {
    Result result =
        index(
            meanOf("n", Option.SPECIES, "Gadus morhua Linnaeus, 1758,Alosa", Option.BY, "year"),
            tows("haul,year", "1,2019", "2,2019", "3,2020", "4,2020"),
            csv(
                "catch.csv",
                "haul,species,n",
                "1,\"Gadus morhua Linnaeus, 1758\",8",
                "3,Alosa,6",
                "4,Gadus morhua,2"));
    assertMeans(result, 8 / 2.0, 2 / 2.0, 0, 6 / 2.0);
    assertThat(texts(result, "year")).containsExactly("2019", "2020", "2019", "2020");
  }

  @Test
  void netsWithNoTowsFileHaveZerosOnTheUsersWord() {
    Settings all =
        Cases.settings(Option.VALUE, "larvae", Option.WEIGHTS, "equal", Option.ZEROS, "all");
    Path nets = file("nets-without-tows.csv");
    assertMeans(index(all, nets), 8 * 5 / 4.0);
    Result both = index(all.with(Option.SPECIES, "anchovy,Sebastes"), nets);
    assertMeans(both, 8 * 5 / 4.0, 3 * 5);
    assertThat(texts(both, "species")).containsExactly("Engraulis mordax", "Sebastes");
    assertMeans(index(all.with(Option.BY, "species"), nets), 8 * 5 / 4.0, 3 * 5);
    assertThatThrownBy(
            () ->
                Analysis.PREPARE.run(
                    Tables.read(nets), Cases.settings(Option.SPECIES, "anchovy,Sebastes")))
        .hasMessageContaining("Name one");
  }
}
