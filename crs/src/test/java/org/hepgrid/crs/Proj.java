package org.hepgrid.crs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hepgrid.testing.Programs;

/** PROJ's {@code proj} program, the yardstick for every projection. */
final class Proj {
  private Proj() {}

  static List<double[]> forward(String system, List<double[]> lonLats) {
    return run("proj -f %.12f " + system, lonLats);
  }

  static List<double[]> inverse(String system, List<double[]> points) {
    return run("proj -I -f %.12f " + system, points);
  }

  /** The code's projection as PROJ's own EPSG database has it, less any datum shift. */
  static String definitionOf(int epsgCode) {
    return Programs.run("projinfo", "-q", "-o", "PROJ", "--single-line", "EPSG:" + epsgCode)
        .replaceAll("\\+(type|towgs84|nadgrids)=\\S+", "")
        .strip();
  }

  private static List<double[]> run(String command, List<double[]> points) {
    StringBuilder input = new StringBuilder();
    for (double[] point : points) {
      input.append(String.format(Locale.ROOT, "%.12f %.12f%n", point[0], point[1]));
    }
    List<double[]> answers = new ArrayList<>();
    for (String row :
        Programs.runWithInput(input.toString(), command.split(" +")).lines().toList()) {
      String[] words = row.split("\\s+", -1);
      answers.add(new double[] {Double.parseDouble(words[0]), Double.parseDouble(words[1])});
    }
    assertThat(answers).hasSameSizeAs(points).isNotEmpty();
    return answers;
  }

  /** A lattice of positions up to {@code reachDeg} from a centre, the centre included. */
  static List<double[]> around(double longitudeDeg, double latitudeDeg, double reachDeg) {
    List<double[]> positions = new ArrayList<>();
    for (int east = -4; east <= 4; east++) {
      for (int north = -4; north <= 4; north++) {
        double latitude = latitudeDeg + north * reachDeg / 4;
        if (Math.abs(latitude) <= 90) {
          positions.add(
              new double[] {Math.IEEEremainder(longitudeDeg + east * reachDeg / 4, 360), latitude});
        }
      }
    }
    return positions;
  }

  /** The distance between two nearby positions, in degrees of arc. */
  static double apartDeg(LonLat ours, double[] theirs) {
    double eastDeg = Math.IEEEremainder(ours.longitudeDeg() - theirs[0], 360);
    return Math.hypot(
        eastDeg * Math.cos(Math.toRadians(theirs[1])), ours.latitudeDeg() - theirs[1]);
  }
}
