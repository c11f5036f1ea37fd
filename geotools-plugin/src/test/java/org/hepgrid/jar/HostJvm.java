package org.hepgrid.jar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipFile;
import net.sf.geographiclib.Geodesic;
import org.apache.commons.lang3.StringUtils;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Geometry;

/** Runs {@link Host} in a fresh JVM, since GeoTools fixes its axis order once for all. */
final class HostJvm {
  /** One class from each jar: GeoTools, JTS, and two libraries that GeoTools itself needs. */
  private static final List<Class<?>> NEIGHBOURS =
      List.of(CRS.class, Geometry.class, Geodesic.class, StringUtils.class);

  private static final int MOST_MINUTES = 5;

  private HostJvm() {}

  static Host.Report run(Path jar, boolean forceXy, List<Host.Call> calls, Path scratch)
      throws Exception {
    Path folder = Files.createTempDirectory(scratch, "host");
    Path request = folder.resolve("calls");
    Path reply = folder.resolve("report");
    Path log = folder.resolve("log");
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(request))) {
      out.writeObject(calls);
    }
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dorg.geotools.referencing.forceXY=" + forceXy,
                "-Djava.awt.headless=true",
                "-cp",
                classPath(jar, folder.resolve("classes")),
                Host.class.getName(),
                request.toString(),
                reply.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(jvm.waitFor(MOST_MINUTES, TimeUnit.MINUTES)).as("the host ended").isTrue();
    } finally {
      jvm.destroyForcibly();
    }
    assertThat(jvm.exitValue()).as(Files.readString(log)).isZero();
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(reply))) {
      return (Host.Report) in.readObject();
    }
  }

  private static String classPath(Path jar, Path hostClasses) throws Exception {
    List<String> entries = new ArrayList<>(List.of(jar.toString(), hostClasses.toString()));
    for (Class<?> neighbour : NEIGHBOURS) {
      try (ZipFile zip = new ZipFile(jarOf(neighbour))) {
        assertThat(zip.stream()).noneMatch(entry -> entry.getName().startsWith("org/hepgrid/"));
      }
      entries.add(jarOf(neighbour).toString());
    }
    for (Class<?> type : Host.class.getNestMembers()) {
      String name = type.getName().replace('.', '/') + ".class";
      Files.createDirectories(hostClasses.resolve(name).getParent());
      try (InputStream bytes = type.getClassLoader().getResourceAsStream(name)) {
        Files.copy(bytes, hostClasses.resolve(name));
      }
    }
    return String.join(File.pathSeparator, entries);
  }

  private static File jarOf(Class<?> type) throws URISyntaxException {
    return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
