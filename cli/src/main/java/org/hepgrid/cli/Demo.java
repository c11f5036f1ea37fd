package org.hepgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.Tables;
import org.hepgrid.notice.Notice;
import org.hepgrid.report.HtmlReport;
import org.hepgrid.report.Picture;
import org.jspecify.annotations.Nullable;

/** The whole job on simulated surveys, whose truth is known. */
final class Demo {
  static final String DEFAULT_FOLDER = "hepgrid-demo";
  private static final String SURVEY = "2001-spring";
  private static final String NETS_FILE = "simulated-nets.csv";
  private static final int STEPS = 11;

  private final Messages messages;
  private final Set<Notice> notices = new LinkedHashSet<>();
  private int stepsDone;

  Demo(Messages messages) {
    this.messages = messages;
  }

  void run(Path folder, StandardOutput out) {
    createFolder(folder);
    Settings defaults = Settings.defaults();
    Table nets = step(Analysis.SIMULATE, List.of(), defaults);
    List<Table> data = List.of(nets);
    Table voronoi = step(Analysis.HEP, data, defaults.with(Option.WEIGHTS, "voronoi"));
    Table equal = step(Analysis.HEP, data, defaults.with(Option.WEIGHTS, "equal"));
    Table steady = step(Analysis.HEP, data, defaults.with(Option.METHOD, "steady"));
    Table index = step(Analysis.INDEX, data, defaults.with(Option.VALUE, "eggs"));
    Table areas = step(Analysis.AREAS, data, defaults.with(Option.SURVEY, SURVEY));
    Table frame = step(Analysis.FRAME, List.of(), defaults);

    Map<String, Table> files = new LinkedHashMap<>();
    files.put(NETS_FILE, labelled(nets));
    files.put("simulated-hep-steady.csv", labelled(steady));
    files.put("simulated-hep-voronoi.csv", labelled(voronoi));
    files.put("simulated-hep-equal.csv", labelled(equal));
    files.put("simulated-egg-index.csv", labelled(index));
    files.put("simulated-areas-" + SURVEY + ".geojson", labelled(areas));
    files.put("simulated-surveys-frame.geojson", with(frame, "frame_of", "simulated surveys"));
    Map<String, byte[]> documents = documents(data);
    files.keySet().forEach(name -> Tables.checkWritable(folder.resolve(name)));
    documents.keySet().forEach(name -> Tables.checkPlace(folder.resolve(name)));
    StringBuilder listing = new StringBuilder("\nFiles written:\n");
    for (Map.Entry<String, Table> file : files.entrySet()) {
      Tables.write(file.getValue(), folder.resolve(file.getKey()));
      listing.append("  ").append(folder.resolve(file.getKey())).append('\n');
    }
    for (Map.Entry<String, byte[]> file : documents.entrySet()) {
      Tables.writeBytes(file.getValue(), folder.resolve(file.getKey()));
      listing.append("  ").append(folder.resolve(file.getKey())).append('\n');
    }
    messages.clearProgress();
    notices.forEach(messages::warn);
    out.print(
        new DemoSummary(nets, steady, voronoi, equal).text()
            + listing
            + "\nFor real surveys, give 'hepgrid hep --method steady' a folder of CalCOFI's tables.\n");
  }

  private Map<String, byte[]> documents(List<Table> data) {
    Settings one = Settings.defaults().with(Option.SURVEY, SURVEY);
    Map<String, Settings> maps = new LinkedHashMap<>();
    maps.put("simulated-eggs-" + SURVEY, one.with(Option.VALUE, "eggs"));
    maps.put("simulated-weights-" + SURVEY, one.with(Option.VERSUS, "equal"));
    maps.put("simulated-eggs-all-surveys", Settings.defaults().with(Option.VALUE, "eggs"));
    Map<String, byte[]> documents = new LinkedHashMap<>();
    for (Map.Entry<String, Settings> map : maps.entrySet()) {
      Picture picture = Picture.map(result(Analysis.MAP, data, map.getValue()));
      try {
        documents.put(map.getKey() + ".png", picture.png());
      } catch (InputException noFonts) {
        notices.add(
            Notice.of(
                "demo_maps_are_svg", "{cause} The demo's maps are SVG instead.", noFonts.notice()));
        documents.put(map.getKey() + ".svg", picture.svg().getBytes(UTF_8));
      }
    }
    Result report = result(Analysis.REPORT, data, Settings.defaults());
    documents.put("report.html", HtmlReport.of(report).getBytes(UTF_8));
    return documents;
  }

  private Table step(Analysis analysis, List<Table> data, Settings settings) {
    return result(analysis, data, settings).table();
  }

  private Result result(Analysis analysis, List<Table> data, Settings settings) {
    int before = stepsDone++;
    Result result =
        analysis.run(
            data, settings, (task, fraction) -> messages.report(task, (before + fraction) / STEPS));
    // A report holds its own notices, which are about weightings that the demo does not print.
    if (analysis != Analysis.REPORT) {
      notices.addAll(result.typedNotices());
    }
    return result;
  }

  private static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      String reason = Files.exists(folder) ? ": a file has that name" : "";
      throw new InputException(
          Notice.of(
              "demo_folder_not_made",
              "Cannot make the folder {folder}{reason}. Choose another with {@out}.",
              folder.toString(),
              reason),
          e);
    }
  }

  /** A file keeps its label when it is renamed. */
  private static Table labelled(Table table) {
    return table.columns().contains("simulated") ? table : with(table, "simulated", true);
  }

  private static Table with(Table table, String name, Object value) {
    TableBuilder longer = new TableBuilder(table.name());
    for (int column = 0; column < table.columns().size(); column++) {
      longer.columns(table.type(column), table.columns().get(column));
    }
    longer.columns(value.getClass(), name);
    for (int row = 0; row < table.size(); row++) {
      List<@Nullable Object> cells = new ArrayList<>();
      for (int column = 0; column < table.columns().size(); column++) {
        cells.add(table.value(row, column));
      }
      cells.add(value);
      longer.row(cells);
    }
    if (table.isLayer()) {
      longer.geometries(table.crs().orElse(null), table::geometry);
    }
    return longer.build();
  }
}
