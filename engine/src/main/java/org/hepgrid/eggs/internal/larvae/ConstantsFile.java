package org.hepgrid.eggs.internal.larvae;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Location;

/** Constants from a table of {@code name,item,value}. Nothing is taken from the anchovy unasked. */
public final class ConstantsFile {
  private static final String VERSION_ROW = "hepgrid_constants";
  private static final int VERSION = 1;

  private ConstantsFile() {}

  /** The anchovy's CSV file, which is also the pattern for a user's own. */
  public static byte[] bundled() {
    try (InputStream file =
        Objects.requireNonNull(ConstantsFile.class.getResourceAsStream("anchovy-constants.csv"))) {
      return file.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Constants anchovy() {
    Location file = new Location("the anchovy's constants", "", "");
    return read(
        file.source(),
        CsvReader.builder().ofCsvRecord(new String(bundled(), StandardCharsets.UTF_8)).stream()
            .skip(1)
            .map(
                row ->
                    new ConstantRow(
                        row.getField(0),
                        row.getField(1),
                        () -> Double.parseDouble(row.getField(2)),
                        file,
                        file))
            .toList());
  }

  /** The constants in the rows of a file. */
  public static Constants read(String file, List<ConstantRow> rows) {
    NamedValues values = new NamedValues(file, rows);
    if (values.positive(VERSION_ROW, "") != VERSION) {
      throw values.error(
          VERSION_ROW, "", "constants_format_later", "this format needs a later Hepgrid");
    }
    LengthClasses classes = classes(values);
    Constants constants =
        new Constants(
            values.onlyItem("species"),
            classes,
            gears(values, classes.count()),
            new Avoidance(values.notNegative("avoidance_per_mm")),
            new Incubation(
                values.positive("incubation_days_at_0c", ""),
                values.notNegative("incubation_per_degree")),
            new Shrinkage(
                values.positive("preservative_factor", ""),
                values.positive("tow_minutes", ""),
                values.notNegative("shrinkage_a"),
                values.notNegative("shrinkage_b"),
                values.notNegative("shrinkage_c")),
            new Growth(
                values.positive("start_mm", ""),
                values.positive("yolk_sac_limit_mm", ""),
                values.positive("yolk_sac_rate_per_day", ""),
                values.notNegative("yolk_sac_rate_per_degree"),
                values.positive("feeding_from_mm", ""),
                values.positive("feeding_limit_mm", ""),
                numbered(values, "feeding_rate_per_day", "", 12)),
            values.notNegative("usual_beta"));
    values.requireAllRead();
    requireGrowthOverClasses(constants, file);
    return constants;
  }

  private static LengthClasses classes(NamedValues values) {
    int count = Math.max(2, values.items("class_nominal_mm").size());
    List<Double> edgesMm = numbered(values, "class_edge_mm", "", count + 1);
    List<Double> nominalMm = numbered(values, "class_nominal_mm", "", count);
    for (int c = 0; c < count; c++) {
      if (nominalMm.get(c) < edgesMm.get(c) || nominalMm.get(c) >= edgesMm.get(c + 1)) {
        throw values.error(
            "class_nominal_mm",
            Integer.toString(c + 1),
            "class_size_outside_edges",
            "the size is not between its class's edges, which must rise");
      }
    }
    return new LengthClasses(edgesMm, nominalMm);
  }

  private static Map<String, Gear> gears(NamedValues values, int classes) {
    Map<String, Gear> gears = new TreeMap<>();
    for (String code : values.items("egg_extrusion")) {
      gears.put(
          code.toUpperCase(Locale.ROOT),
          new Gear(
              values.positive("egg_extrusion", code),
              numbered(values, "larval_extrusion", code + " ", classes),
              values.isOne("oblique", code),
              null));
    }
    return gears;
  }

  private static List<Double> numbered(NamedValues values, String name, String prefix, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(k -> values.positive(name, prefix + k))
        .toList();
  }

  private static void requireGrowthOverClasses(Constants constants, String file) {
    Growth growth = constants.growth();
    List<Double> edgesMm = constants.classes().edgesMm();
    double previousMm = growth.startMm();
    boolean sound =
        growth.startMm() < growth.feedingFromMm()
            && growth.feedingFromMm() < growth.yolkSacLimitMm();
    for (double edgeMm : edgesMm) {
      double liveMm = constants.shrinkage().liveMm(edgeMm);
      sound &= liveMm > previousMm && liveMm < growth.feedingLimitMm();
      previousMm = liveMm;
    }
    if (!sound || constants.gears().isEmpty()) {
      throw new DataException(
          "growth_misses_classes",
          "{file} needs a gear, and a growth curve that gives every class an age: start_mm < feeding_from_mm < yolk_sac_limit_mm, with the classes' live lengths between start_mm and feeding_limit_mm.",
          file);
    }
  }
}
