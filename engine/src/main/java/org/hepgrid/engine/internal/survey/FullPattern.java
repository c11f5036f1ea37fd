package org.hepgrid.engine.internal.survey;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.hepgrid.crs.LineStation;
import org.hepgrid.engine.internal.frame.Frame;
import org.hepgrid.engine.internal.position.Place;
import org.hepgrid.engine.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The stations that a survey might have visited: its pattern's, or, if it has none or strays from
 * it, all the positions of its series. Thread-safe.
 */
public final class FullPattern {
  private record Laid(Layout layout, Map<Object, Integer> siteByIdentity) {}

  private final Series series;
  private final Frame frame;
  private final Run run;
  private final Set<LineStation> planned;
  private @Nullable Laid ofPlan;
  private @Nullable Laid ofSeries;

  /** How a survey's stations lie in the full pattern. */
  public record Match(Layout full, List<Integer> sites) {

    /** A station's index in the full layout; −1 if it has no area there. */
    public int site(int station) {
      return sites.get(station);
    }

    /** The stations of the full pattern that the survey lacks. */
    public List<Station> missed() {
      BitSet visited = new BitSet();
      sites.stream().filter(site -> site >= 0).forEach(visited::set);
      return IntStream.range(0, full.size())
          .filter(site -> !visited.get(site))
          .mapToObj(full.stations()::get)
          .toList();
    }
  }

  /** Lays nothing out until it is asked. */
  public FullPattern(Series series, Frame frame, Run run) {
    this.series = series;
    this.frame = frame;
    this.run = run;
    planned = new HashSet<>(series.pattern());
  }

  /** Finds a survey's stations in the full pattern. */
  public Match match(Layout layout) {
    boolean onPlan =
        layout.stations().stream().allMatch(station -> planned.contains(station.place().grid()));
    Laid full = laid(onPlan);
    return new Match(
        full.layout,
        layout.stations().stream()
            .map(station -> full.siteByIdentity.getOrDefault(identity(station.place()), -1))
            .toList());
  }

  private synchronized Laid laid(boolean onPlan) {
    if (onPlan) {
      if (ofPlan == null) {
        ofPlan =
            layOut(
                series.pattern().stream()
                    .map(grid -> new Observation(0, 0, new Place(grid, null), Set.of()))
                    .toList());
      }
      return ofPlan;
    }
    if (ofSeries == null) {
      List<Observation> all = new ArrayList<>();
      series.surveys().forEach(survey -> all.addAll(survey.observations()));
      ofSeries = layOut(all);
    }
    return ofSeries;
  }

  private Laid layOut(List<Observation> observations) {
    Layout layout = Layout.of(new Survey(List.of(), observations), frame, run);
    Map<Object, Integer> sites = new HashMap<>();
    for (int site = 0; site < layout.size(); site++) {
      for (Observation observation : layout.stations().get(site).observations()) {
        sites.put(identity(observation.place()), site);
      }
    }
    return new Laid(layout, sites);
  }

  private static Object identity(Place place) {
    return Objects.requireNonNullElseGet(place.grid(), () -> place.actual().lonLat());
  }
}
