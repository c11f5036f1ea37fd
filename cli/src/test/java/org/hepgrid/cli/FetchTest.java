package org.hepgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hepgrid.cli.internal.fetch.StandIn;
import org.hepgrid.engine.Table;
import org.hepgrid.testing.Shared;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The catches are made up. Every haul factor is 5, so a count of n is 5n per 10 m². */
class FetchTest {
  private static final String NET =
      "cruise,ship_code,order_occupied,line,station,time,tow_type,tow_number,net_location,"
          + "standard_haul_factor,proportion_sorted";
  private static final String TAXON = ",scientific_name,common_name,calcofi_species_code";
  private static final String ANCHOVY = ",Engraulis mordax,Northern anchovy,31";
  private static final String SARDINE = ",Sardinops sagax,Pacific sardine,19";

  @TempDir Path folder;
  private StandIn server;

  /** Anchovy are caught on cruise 199804 alone, and sardine at every cruise's first station. */
  @BeforeEach
  void serve() throws IOException {
    server = new StandIn();
    List<String> tows = new ArrayList<>(List.of(NET + ",mesh_size"));
    List<String> stations =
        new ArrayList<>(List.of("cruise,ship_code,order_occupied,line,station,time,temperature"));
    List<String> counts = new ArrayList<>();
    List<String> lengths = new ArrayList<>(List.of(NET + TAXON + ",larvae_size,larvae_count"));
    for (String[] cruise :
        new String[][] {
          {"199704", "1997-04-10", "1997-04-11"},
          {"199712", "1997-12-30", "1998-01-02"},
          {"199804", "1998-04-10", "1998-04-11"},
          {"199904", "1999-04-10", "1999-04-11"},
          {"199912", "1999-12-30", "2000-01-02"}
        }) {
      for (int order = 1; order <= 2; order++) {
        String visit = cruise[0] + ",JD," + order + ",90.0," + (50 + 10 * order) + ",";
        String net = visit + cruise[order] + "T20:00:00Z,CB,1,S,5,1";
        tows.add(net + ",0.505");
        stations.add(visit + ",15");
        if (order == 1) {
          counts.add(net + SARDINE + ",4");
          lengths.add(net + SARDINE + ",4.8,4");
        }
        if (cruise[0].equals("199804")) {
          counts.add(net + ANCHOVY + "," + 100 * order);
        }
      }
    }
    server.serve("erdCalCOFItows", tows);
    server.serve("erdCalCOFIstns", stations);
    server.serve("erdCalCOFIeggcnt", headed(NET + TAXON + ",egg_count", counts));
    server.serve("erdCalCOFIlrvcnt", headed(NET + TAXON + ",larvae_count", counts));
    server.serve("erdCalCOFIlrvsiz", lengths);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private static List<String> headed(String header, List<String> rows) {
    List<String> lines = new ArrayList<>(rows);
    lines.add(0, header);
    return lines;
  }

  private Outcome fetch(int from, int to, Object... flags) {
    List<Object> words =
        new ArrayList<>(
            List.of("fetch", folder, "--server", server.address(), "--from", from, "--to", to));
    words.addAll(List.of(flags));
    return Outcome.of(words.toArray());
  }

  private List<String> eggMeans() {
    return Outcome.of("index", folder, "--value", "eggs", "--weights", "equal")
        .succeeded()
        .out()
        .lines()
        .skip(1)
        .map(line -> String.join(" ", List.of(line.split(",", -1)).subList(0, 4)))
        .toList();
  }

  /** By hand: (500 + 1000) / 2 in spring 1998, and two stations of zeros before and after. */
  @Test
  void keepsWholeCruisesAndTheZerosAroundTheCatches() {
    fetch(1998, 1999).succeeded();
    assertThat(eggMeans())
        .containsExactly("1998 winter 2 0", "1998 spring 2 750", "1999 spring 2 0");
  }

  /** By hand: (20 + 0) / 2. */
  @Test
  void remembersTheSpeciesByAnyName() {
    assertThat(fetch(1998, 1998, "--species", "pacific SARDINE").succeeded().out())
        .contains("Sardinops sagax");
    assertThat(eggMeans()).containsExactly("1998 winter 2 10", "1998 spring 2 10");
    assertThat(folder.resolve("erdCalCOFIlrvsiz.csv")).content().hasLineCount(4);
    server.requests.clear();
    fetch(1998, 1998, "--species", 19).succeeded();
    assertThat(server.requests).isEmpty();
  }

  @Test
  void takesNoMatchingLengthsAsAnEmptyTable() {
    assertThat(fetch(1998, 1998).succeeded().err()).contains("erdCalCOFIlrvsiz.csv is empty");
    Table estimates = Outcome.of("hep", folder, "--survey", "1998-spring").table();
    assertThat(estimates.text(0, "flags")).contains("no_lengths");
  }

  @Test
  void saysWhyYearsWithNoCruiseGiveNoEstimate() {
    fetch(1960, 1961).succeeded();
    Outcome.of("hep", folder).assertRefused("has a count of eggs");
  }

  @Test
  void goesOnAfterAFailureAndIsNotReadMeanwhile() {
    server.failWith("erdCalCOFIlrvcnt", StandIn.reply(503, ""));
    Outcome failed = fetch(1998, 1999, "--retries", 0);
    assertThat(failed.exitCode()).isEqualTo(1);
    assertThat(failed.err()).contains("Cannot get erdCalCOFIlrvcnt", "503");
    Outcome.of("index", folder, "--value", "eggs").assertRefused("not finished");
    server.requests.clear();
    fetch(1998, 1999).succeeded();
    assertThat(server.requests).containsExactly("erdCalCOFIlrvcnt", "erdCalCOFIlrvsiz");
    assertThat(eggMeans()).hasSize(3);
  }

  /** The break falls between spring 1998's two catches, which would give a mean of 250 for 750. */
  @Test
  void neverTakesATableThatBrokeOffAtARow() {
    server.breakOff("erdCalCOFIeggcnt", 3);
    assertThat(fetch(1998, 1999, "--retries", 0).err()).contains("erdCalCOFIeggcnt", "cut short");
    assertThat(folder.resolve("erdCalCOFIeggcnt.csv")).doesNotExist();
    fetch(1998, 1999).succeeded();
    assertThat(eggMeans()).contains("1998 spring 2 750");
  }

  @Test
  void warnsOfAFolderFromTheFirstReleaseAndProvesIt() throws IOException {
    fetch(1998, 1999).succeeded();
    assertThat(Outcome.of("index", folder, "--value", "eggs").err()).doesNotContain("proven");
    Path note = folder.resolve("hepgrid-fetch.csv");
    Files.writeString(note, Files.readString(note).replaceAll(",[^,\n]*\n", "\n"));
    Path eggs = folder.resolve("erdCalCOFIeggcnt.csv");
    Files.write(eggs, Files.readAllLines(eggs).subList(0, 5));
    assertThat(Outcome.of("index", folder, "--value", "eggs").succeeded().err())
        .contains("not proven whole");

    server.failWith("erdCalCOFItows", StandIn.reply(503, ""));
    assertThat(fetch(1998, 1999, "--retries", 0).exitCode()).isEqualTo(1);
    assertThat(eggMeans()).contains("1998 spring 2 250");

    server.failWith("erdCalCOFIlrvcnt", StandIn.reply(503, ""));
    assertThat(fetch(1998, 1999, "--retries", 0).err())
        .contains("erdCalCOFIeggcnt.csv differs")
        .doesNotContain("erdCalCOFItows.csv differs");
    Outcome.of("index", folder, "--value", "eggs").assertRefused("not finished");

    server.requests.clear();
    fetch(1998, 1999).succeeded();
    assertThat(server.requests).containsExactly("erdCalCOFIlrvcnt", "erdCalCOFIlrvsiz");
    assertThat(eggMeans()).contains("1998 spring 2 750");
    assertThat(folder.resolve(".erdCalCOFIeggcnt.csv.unproven")).content().hasLineCount(5);
    assertThat(Outcome.of("index", folder, "--value", "eggs").err()).doesNotContain("proven");
  }

  @Test
  void neverMixesDownloads() throws IOException {
    fetch(1998, 1999, "--species", "sardin").assertRefused("Similar names: Sardinops sagax");
    fetch(1998, 1999).succeeded();
    fetch(1997, 1999).assertRefused("1998 to 1999, not 1997 to 1999");
    fetch(1998, 1999, "--species", 19).assertRefused("Engraulis mordax, not Sardinops sagax");
    assertThat(eggMeans()).contains("1998 spring 2 750");
    Files.delete(folder.resolve("hepgrid-fetch.csv"));
    fetch(1998, 1999).assertRefused("which fetch did not get");
  }

  @Test
  void refusesBadFlagsBeforeAsking() {
    fetch(1999, 1998).assertRefused("--from 1999 is after --to 1998");
    fetch(98, 1998).assertRefused("--from takes a whole number");
    Outcome.of("fetch", folder, "--server", "no address").assertRefused("--server takes");
    assertThat(server.requests).isEmpty();
  }

  @Test
  void givesTheEstimatesOfTheWholeRealFiles() throws IOException {
    Path real = Shared.folder().resolve("calcofi/anchovy");
    for (String table : List.of("tows", "stns", "eggcnt", "lrvcnt")) {
      String text = Files.readString(real.resolve("erdCalCOFI" + table + ".csv"));
      server.serve("erdCalCOFI" + table, text.replace("\"", "").lines().toList());
    }
    fetch(1996, 1999).succeeded();
    Table fetched = Outcome.of("hep", folder).table();
    Table whole = Outcome.of("hep", real, "--survey", "1996-*,1997-*,1998-*,1999-*").table();
    assertThat(fetched.size()).isEqualTo(whole.size()).isGreaterThan(6);
    for (int row = 0; row < whole.size(); row++) {
      assertThat(fetched.number(row, "p0")).isCloseTo(whole.number(row, "p0"), within(1e-9));
    }
  }
}
