package org.hepgrid.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.Tables;
import org.hepgrid.shapefiles.StationPattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A jackknifed mean over the 66 core stations, through the public interface: 66 cells, 66
 * replicates.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 8, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class OneSurvey {
  private final List<Table> stations = List.of(coreStations());
  private final Settings core = Settings.defaults().with(Option.VALUE, "v");
  private final Settings shore = framedBy("shore1.wkt");
  private final Settings finerShore = framedBy("shore10.wkt");

  /** On the bundled frame, which is built once. */
  @Benchmark
  public Result coreFrame() {
    return Analysis.INDEX.run(stations, core);
  }

  /** On the same frame as a user's layer. */
  @Benchmark
  public Result usersFrame() {
    return Analysis.INDEX.run(stations, shore);
  }

  /** On that layer with ten times the vertices. */
  @Benchmark
  public Result finerFrame() {
    return Analysis.INDEX.run(stations, finerShore);
  }

  private Settings framedBy(String file) {
    Table frame = Tables.read(Path.of(System.getProperty("hepgrid.bench"), file)).get(0);
    return core.with(Option.CRS, "albers").with(Option.FRAME, frame);
  }

  private static Table coreStations() {
    TableBuilder table = new TableBuilder("core").columns(Double.class, "line", "station", "v");
    StationPattern.CORE
        .stations()
        .forEach(one -> table.row(List.of(one.line(), one.station(), 1 / one.station())));
    return table.build();
  }
}
