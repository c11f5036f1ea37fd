package org.hepgrid.engine.internal.command.survey;

import static org.hepgrid.engine.Option.BY;
import static org.hepgrid.engine.Option.CORRECTED;
import static org.hepgrid.engine.Option.VALUE;

import java.util.List;
import java.util.Set;
import org.hepgrid.crs.LonLat;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.command.input.EstimationTarget;
import org.hepgrid.engine.internal.command.input.LayoutInput;
import org.hepgrid.engine.internal.command.input.OptionSets;
import org.hepgrid.engine.internal.command.input.SurveyPresets;
import org.hepgrid.engine.internal.command.input.TowInput;
import org.hepgrid.engine.internal.command.output.KeyColumns;
import org.hepgrid.engine.internal.source.DegreeLayers;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.estimate.internal.StationCell;
import org.hepgrid.notice.Flag;
import org.hepgrid.spatial.internal.PlanarFrame;
import org.hepgrid.survey.internal.Series;
import org.jspecify.annotations.Nullable;

/** Each survey's stations with their values and areas, in the kilometres that sdmTMB works in. */
public final class SdmTmbCommand implements SurveyCommand {
  private static final double METRES_PER_KM = 1000;

  @Override
  public Set<Option> options() {
    return OptionSets.ofSurveys(VALUE, CORRECTED, BY);
  }

  @Override
  public Table run(List<Table> data, OptionValues options, ResultDraft result) {
    TowInput tows = EstimationTarget.valuedTows(data, options, result);
    Series series = tows.series();
    LayoutInput input = new LayoutInput(series, false, false, options, result);
    List<StationCell> cells = input.cells();
    PlanarFrame frame = input.frame();
    String projection =
        frame.plane().projString().replaceAll(" \\+(units|to_meter)=\\S+", "") + " +units=km";
    TableBuilder table =
        KeyColumns.newTable("sdmtmb", series)
            .columns(String.class, "label")
            .columns(Double.class, "X", "Y", "value", "area_km2", "weight", "longitude", "latitude")
            .columns(Long.class, "samples")
            .columns(String.class, "flags", "projection");
    for (StationCell cell : cells) {
      LonLat position = frame.inDegrees(cell.station().position());
      List<@Nullable Object> row = KeyColumns.newRow(series, cell.layout().survey());
      row.addAll(
          List.of(
              cell.station().label(),
              cell.station().position().xM() / METRES_PER_KM,
              cell.station().position().yM() / METRES_PER_KM,
              cell.station().mean(),
              cell.areaKm2(),
              cell.weight(),
              position.longitudeDeg(),
              position.latitudeDeg(),
              cell.station().tows().size(),
              Flag.join(cell.flags()),
              projection));
      table.row(row);
    }
    result
        .journal()
        .notice(
            "plane_in_km", "X and Y are in km on an equal-area plane: {projection}", projection);
    result
        .journal()
        .notice(
            "value_is_station_mean",
            "The value is each station's mean of {value}{unit}.",
            tows.quantity().name(),
            tows.quantity().per10m2() ? " per 10 m2; a km2 holds 100,000 times that" : "");
    return table
        .geometries(
            DegreeLayers.CRS,
            row -> DegreeLayers.point(frame.inDegrees(cells.get(row).station().position())))
        .build();
  }

  /** A model over time needs each year's stations, and not their mean over the years. */
  @Override
  public void presetOptions(List<Table> data, OptionValues.Builder options) {
    SurveyPresets.supply(data, options);
    Table points = data.get(0);
    if (data.size() > 1 || options.isSet(BY) || Field.find(points, Role.CRUISE).isPresent()) {
      return;
    }
    Field year = Field.find(points, Role.YEAR).orElse(null);
    if (year == null) {
      options
          .journal()
          .notice(
              "no_year_column",
              "{table} has no column of years, so year is empty. {@by} names one.",
              points.name());
      return;
    }
    String season = Field.find(points, Role.SEASON).map(field -> "," + field.name()).orElse("");
    options.supply(BY, year.name() + season, Settings.Origin.INFERRED);
  }
}
