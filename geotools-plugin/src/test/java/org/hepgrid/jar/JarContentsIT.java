package org.hepgrid.jar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hepgrid.jar.JarRules.FINISHED_JAR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the finished jar to {@link JarRules}, and shows that each catches a planted fault. */
class JarContentsIT {
  @TempDir Path folder;

  @Test
  void isSmallEnough() throws IOException {
    assertThat(JarRules.excessSize(FINISHED_JAR)).isEmpty();
  }

  @Test
  void holdsNothingOutsideOrgHepgrid() throws IOException {
    assertThat(JarRules.strayEntries(FINISHED_JAR)).isEmpty();
  }

  @Test
  void namesNoPackageThatLaterServersDrop() throws IOException {
    assertThat(JarRules.droppedPackages(FINISHED_JAR)).isEmpty();
  }

  @Test
  void usesOnlyTheJdkGeoToolsJtsAndItself() {
    assertThat(JarRules.foreignUses(FINISHED_JAR)).isEmpty();
  }

  @Test
  void statesItsVersionAndKeepsTheLicences() throws IOException {
    try (JarFile jar = new JarFile(FINISHED_JAR.toFile())) {
      String version = jar.getManifest().getMainAttributes().getValue("Implementation-Version");
      assertThat(FINISHED_JAR).hasFileName("hepgrid-geoserver-" + version + ".jar");
      assertThat(text(jar, "META-INF/LICENSE")).contains("MIT License", "Apache License");
      assertThat(text(jar, "META-INF/NOTICE")).contains("Jackson");
      assertThat(text(jar, "META-INF/NOTICE.txt")).contains("Commons Math");
      assertThat(text(jar, "META-INF/THIRD-PARTY.txt")).contains("Proj4J", "EPSG");
    }
  }

  @Test
  void catchesOneByteTooMany() throws IOException {
    Path jar = Files.write(folder.resolve("large.jar"), new byte[15_000_001]);
    assertThat(JarRules.excessSize(jar)).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "de/siegmar/fastcsv/A.class",
        "org/locationtech/jts/geom/Point.class",
        "org/geotools/referencing/CRS.class",
        "proj4/nad/epsg",
        "module-info.class",
        "META-INF/versions/17/com/fasterxml/jackson/A.class",
        "META-INF/services/com.fasterxml.jackson.core.JsonFactory"
      })
  void catchesAStrayEntry(String name) throws IOException {
    assertThat(JarRules.strayEntries(jarOf(name, new byte[1]))).containsExactly(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "javax.media.jai.JAI field;",
        "org.jaitools.numeric.Range<?> field;",
        "it.geosolutions.jaiext.range.Range field;",
        "javax.xml.bind.JAXBContext field;",
        "com.fasterxml.jackson.core.JsonFactory field;",
        "org.geotools.parameter.ImagingParameters field;",
        "String byReflection = \"javax.servlet.Filter\";"
      })
  void catchesADroppedPackage(String member) throws IOException {
    assertThat(JarRules.droppedPackages(jarOfClassWith(member))).hasSize(1);
  }

  /** The first comes with the GeoTools wrapper, so the compiler accepts it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "com.google.common.base.Joiner",
        "org.apache.commons.math3.util.FastMath",
        "org.hepgrid.cli.Main",
        "com.sun.net.httpserver.Headers"
      })
  void catchesAForeignUse(String type) throws IOException {
    assertThat(JarRules.foreignUses(jarOfClassWith("Object used = " + type + ".class;")))
        .containsExactly("Planted uses " + type);
  }

  private Path jarOfClassWith(String member) throws IOException {
    Path source =
        Files.writeString(folder.resolve("Planted.java"), "class Planted {" + member + "}");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    return jarOf("Planted.class", Files.readAllBytes(folder.resolve("Planted.class")));
  }

  private Path jarOf(String name, byte[] content) throws IOException {
    Path jar = folder.resolve("planted.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content);
    }
    return jar;
  }

  private static String text(JarFile jar, String name) throws IOException {
    assertThat(jar.getEntry(name)).as(name).isNotNull();
    return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
  }
}
