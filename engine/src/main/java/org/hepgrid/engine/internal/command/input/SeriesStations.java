package org.hepgrid.engine.internal.command.input;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hepgrid.crs.LonLat;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.source.TowSource;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;
import org.hepgrid.spatial.Position;
import org.hepgrid.spatial.internal.CoreFit;
import org.hepgrid.spatial.internal.Strays;
import org.hepgrid.spatial.internal.Surroundings;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Series;
import org.jspecify.annotations.Nullable;

/**
 * The stations of a series, as a frame is made from them or checked against them.
 *
 * @param source where the tows came from; null if they have no rows
 * @param atLogged whether a line and station stands at its logged position
 */
public record SeriesStations(Series series, @Nullable TowSource source, boolean atLogged) {
  private static final int LAKE_SAMPLE = 40;
  private static final double LAKE_FROM_SHARE = 0.8;
  // A frame whose numbers fit degrees is a few hundred metres across if they are not degrees.
  private static final double NEAR_ORIGIN = 1000;

  /** At the positions that the options ask for. */
  public static SeriesStations of(Series series, @Nullable TowSource source, OptionValues options) {
    return new SeriesStations(
        series,
        source,
        tows(series).anyMatch(tow -> tow.place().grid() != null && tow.place().logged() != null)
            && options.text(Option.POSITIONS).equals("actual"));
  }

  /** Every tow's position, in the order of {@link Series#tows}. */
  List<Position> positions() {
    return tows(series).map(this::position).toList();
  }

  List<Position> positions(Survey survey) {
    return survey.tows().stream().map(this::position).toList();
  }

  /** How messages name their table. */
  String name() {
    return source == null ? "the stations" : source.table().name();
  }

  /** Whether the given system may be meant for them, and not for the frame. */
  boolean mayNeedGivenSystem() {
    return !series.surveys().stream()
        .map(survey -> survey.tows().get(0).place().actual())
        .allMatch(
            first ->
                !first.system().isGeographic() && Math.hypot(first.x(), first.y()) < NEAR_ORIGIN);
  }

  /** Whether they are x and y, which may be in the wrong unit. */
  boolean areProjected() {
    return tows(series).limit(1).anyMatch(tow -> !position(tow).system().isGeographic());
  }

  /** Whether the core frame is theirs, or would be but for a slip that it will then refuse. */
  boolean belongToCore() {
    return series.surveys().isEmpty()
        || series.surveys().stream()
            .anyMatch(
                survey -> survey.tows().stream().map(this::position).anyMatch(CoreFit::isNear))
        || CoreFit.fitsIfTurned(positions());
  }

  /** Whether nearly all are on the bundled land, which has no lakes or rivers. */
  boolean areInland() {
    List<LonLat> all =
        tows(series)
            .map(tow -> position(tow).lonLat())
            .sorted(
                Comparator.comparingDouble(LonLat::longitudeDeg)
                    .thenComparingDouble(LonLat::latitudeDeg))
            .toList();
    int count = Math.min(LAKE_SAMPLE, all.size());
    long mostAtSea = count - (long) Math.ceil(LAKE_FROM_SHARE * count);
    return IntStream.range(0, count)
            .mapToObj(k -> all.get((int) ((k + 0.5) * all.size() / count)))
            .filter(at -> !Surroundings.isOnBundledLand(at))
            .limit(mostAtSea + 1)
            .count()
        <= mostAtSea;
  }

  /** Those that lie far from all the rest, each with its row. */
  List<Notice> strays() {
    List<Tow> tows = series.tows();
    return Strays.among(positions()).stream()
        .map(tows::get)
        .map(
            tow ->
                Notice.of(
                    "stray_row",
                    "{where} at {station}",
                    new Location(
                        name(), source == null ? "" : source.table().locate(source.rowOf(tow)), ""),
                    tow.place().label()))
        .toList();
  }

  private Position position(Tow tow) {
    return atLogged ? tow.place().actual() : tow.place().nominal();
  }

  private static Stream<Tow> tows(Series series) {
    return series.surveys().stream().flatMap(survey -> survey.tows().stream());
  }
}
