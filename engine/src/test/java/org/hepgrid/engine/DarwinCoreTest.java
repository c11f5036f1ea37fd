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

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Darwin Core, loose and zipped. The records are made up, and each mean is worked by hand. */
class DarwinCoreTest {
  private static final Table EVENTS = tows("eventID", "e0", "e1", "e2", "e3");
  private static final String META =
      """
      <archive xmlns="http://rs.tdwg.org/dwc/text/">
        <core rowType="http://rs.tdwg.org/dwc/terms/Event" fieldsTerminatedBy="\\t" fieldsEnclosedBy="">
          <files><location>a.txt</location></files>
          <id index="0"/>
          <field index="1" term="http://rs.tdwg.org/dwc/terms/decimalLongitude"/>
          <field index="2" term="http://rs.tdwg.org/dwc/terms/eventRemarks"/>
          <field default="0" term="http://rs.tdwg.org/dwc/terms/decimalLatitude"/>
        </core>
        <extension rowType="http://rs.tdwg.org/dwc/terms/Occurrence" ignoreHeaderLines="1">
          <files><location>b.txt</location></files>
          <coreid index="0"/>
          <field index="1" term="http://rs.tdwg.org/dwc/terms/scientificName"/>
          <field index="2" term="http://rs.tdwg.org/dwc/terms/individualCount"/>
        </extension>
      </archive>""";
  private static final Map<String, String> DESCRIBED =
      Map.of(
          "meta.xml",
          META,
          "a.txt",
          "e0\t-20.25\t\"torn\ne1\t-19.75\t\n",
          "b.txt",
          "x,y,z\ne0,\"Gadus morhua Linnaeus, 1758\",6\n",
          "citations.txt",
          "Nobody.");

  @Test
  void threeFilesAreJoinedLooseOrZipped(@TempDir Path folder) throws IOException {
    assertMeans(index(meanOf("abundance"), file("darwin-core")), (6 + 2) / 4.0);
    Map<String, String> entries = new HashMap<>();
    for (String name : List.of("event.csv", "occurrence.csv", "emof.csv")) {
      entries.put("survey/" + name, Files.readString(file("darwin-core").resolve(name)));
    }
    assertMeans(index(meanOf("abundance"), zip(folder, entries)), (6 + 2) / 4.0);
  }

  @Test
  void aDescriptorNamesTheColumns(@TempDir Path folder) throws IOException {
    for (Map.Entry<String, String> entry : DESCRIBED.entrySet()) {
      Files.writeString(folder.resolve(entry.getKey()), entry.getValue());
    }
    for (Path input : List.of(folder, folder.resolve("meta.xml"), zip(folder, DESCRIBED))) {
      assertMeans(index(meanOf("individualCount", Option.SPECIES, "Gadus morhua"), input), 6 / 2.0);
    }
  }

  @Test
  void aFaultyDescriptorIsRefused(@TempDir Path folder) throws IOException {
    for (String meta :
        List.of(
            "<!DOCTYPE archive []>" + META,
            META.replace("a.txt", "../a.txt"),
            META.replace("a.txt", "c.txt"),
            META.substring(0, 200))) {
      Map<String, String> entries = new HashMap<>(DESCRIBED);
      entries.put("meta.xml", meta);
      Path zip = zip(folder, entries);
      assertThatThrownBy(() -> Tables.read(zip))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("meta.xml");
    }
  }

  @Test
  void anArchivePastALimitOrCutShortIsRefused(@TempDir Path folder) throws IOException {
    Path zip = zip(folder, Map.of("event.csv", "a\n".repeat(5_001_000)));
    assertThatThrownBy(() -> Tables.read(zip))
        .hasMessageContainingAll("event.csv", "more than 5,000,000 rows");
    Files.write(zip, Arrays.copyOf(Files.readAllBytes(zip), 500));
    assertThatThrownBy(() -> Tables.read(zip)).hasMessageContaining("damaged");
  }

  @Test
  void onlyTowsAreZerosAndTheyInheritFromTheirParents() {
    Table events =
        csv(
            "event.csv",
            "eventID,parentEventID,eventType,decimalLongitude,decimalLatitude,maximumDepthInMeters",
            "c,,cruise,,,100",
            "s1,c,station,-20.25,0,",
            "s2,c,station,-19.75,0,",
            "t1,s1,tow,,,",
            "t2,s2,tow,,,",
            "ctd,s2,cast,,,",
            "part,t1,tow,,,");
    Result result =
        index(
            meanOf("eggs"),
            events,
            csv(
                "occurrence.csv",
                "eventID,occurrenceID,scientificName,individualCount",
                "t1,o1,Gadus,6"),
            csv(
                "emof.csv",
                "eventID,occurrenceID,measurementType,measurementValue,measurementUnit",
                "t1,,Volume filtered,200,m3",
                "t2,,Volume filtered,100,m3"));
    assertMeans(result, 10 * 6 * 100 / 200.0 / 2);
    assertThat(result.account())
        .contains("event.csv: 3 left out: the parent of other events", "event.csv: 2 used");
  }

  @Test
  void anAbsenceIsAZeroAndAnUncountedPresenceIsFlagged() {
    String header = "eventID,scientificName,occurrenceStatus,organismQuantity";
    assertMeans(
        index(
            meanOf("organismQuantity"),
            EVENTS,
            csv("o.csv", header, "e0,Gadus,present,8", "e1,Gadus,absent,")),
        8 / 4.0);
    Result result =
        index(
            meanOf("organismQuantity"),
            EVENTS,
            csv("o.csv", header, "e0,Gadus,present,9", "e1,Gadus,present,"));
    assertMeans(result, 9 / 3.0);
    assertThat(flags(result, 0)).contains("unmatched_catches");
    assertMeans(
        index(
            meanOf("individualCount"),
            tows(
                "scientificName,occurrenceStatus,individualCount",
                "Gadus,PRESENT,8",
                "Gadus,ABSENT,")),
        8 / 2.0);
  }

  @Test
  void stagesAndTypesOfQuantityAreKeptApart() {
    Table occurrences =
        csv(
            "o.csv",
            "eventID,scientificName,lifeStage,organismQuantity,organismQuantityType",
            "e0,Gadus,egg,8,per m2",
            "e0,Gadus,larva,4,per m2",
            "e1,Gadus,larva,8,per m2",
            "e0,Gadus,egg,0.1,per m3");
    assertThatThrownBy(() -> index(meanOf("organismQuantity"), EVENTS, occurrences))
        .hasMessageContaining("per m2, per m3");
    assertMeans(
        index(meanOf("per m2", Option.BY, "lifeStage"), EVENTS, occurrences),
        8 / 4.0,
        (4 + 8) / 4.0);
  }

  @Test
  void aFaultyMeasurementIsNamedInItsOwnFile() {
    Table occurrences =
        csv("o.csv", "eventID,occurrenceID,scientificName", "e0,o1,Gadus", "e1,o2,Gadus");
    String header = "occurrenceID,measurementType,measurementValue,measurementUnit";
    assertThatThrownBy(
            () ->
                index(
                    meanOf("n"),
                    EVENTS,
                    occurrences,
                    csv("emof.csv", header, "o1,n,1,", "o2,n,lots,")))
        .hasMessageStartingWith("emof.csv, line 3, column measurementValue");
    assertThatThrownBy(
            () ->
                index(
                    meanOf("n"),
                    EVENTS,
                    occurrences,
                    csv("emof.csv", header, "o1,n,1,", "o1,n,2,")))
        .hasMessageContainingAll("emof.csv, line 3", "line 2");
    assertThatThrownBy(
            () ->
                index(
                    meanOf("n"),
                    EVENTS,
                    occurrences,
                    csv("emof.csv", header, "o1,n,1,m-2", "o2,n,2,m-3")))
        .hasMessageContaining("several units");
  }

  private static Path zip(Path folder, Map<String, String> entries) throws IOException {
    Path file = folder.resolve("dwca.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }
}
