package org.hepgrid.engine.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hepgrid.engine.InputException;
import org.hepgrid.notice.Notice;

/**
 * What a column means, with the names that it goes by. Names match whatever their letter case,
 * punctuation and bracketed unit, and an earlier name wins over a later.
 */
public enum Role {
  CRUISE("cruise", "cruise_code", "cruise_ymd", "cruise_id", "cruise_no", "cruise_number"),
  SHIP("ship", "ship_name", "vessel"),
  SHIP_CODE("ship_code", "ship_key"),
  ORDER_OCCUPIED("order_occupied", "order_occ", "ord_occ"),
  /** In ERDDAP's old schema, tow_type is a class such as Oblique and net_type is the gear. */
  GEAR("net_type", "gear", "tow_type", "tow_type_key"),
  TOW_NUMBER("tow_number", "tow_num", "tow_no"),
  SIDE("net_location", "side", "net_side", "net_loc"),
  TIME(
      "time",
      "time_utc",
      "datetime",
      "datetime_utc",
      "datetime_start_utc",
      "start_time",
      "timestamp",
      "utc",
      "event_time"),
  /** Read with {@link #TIME}, or in its place. */
  DATE("date", "date_utc", "event_date", "sample_date", "tow_date", "start_date"),
  LINE("line", "st_line", "rpt_line", "calcofi_line"),
  STATION("station", "st_station", "rpt_sta", "calcofi_station", "sta", "stn"),
  /** Line and station in one cell, as in 090.0 060.0. */
  STATION_ID("sta_id", "station_id", "line_station", "statline", "site_key"),
  LONGITUDE(
      "longitude",
      "lon",
      "long",
      "lng",
      "lon_dec",
      "long_dec",
      "lon_dd",
      "dlongitude",
      "station_dlongitude",
      "decimal_longitude",
      "station_longitude",
      "longitude_dd",
      "longitude_deg",
      "lon_deg",
      "longitude_e",
      "longitud",
      "start_longitude"),
  LATITUDE(
      "latitude",
      "lat",
      "lat_dec",
      "lat_dd",
      "dlatitude",
      "station_dlatitude",
      "decimal_latitude",
      "station_latitude",
      "latitude_dd",
      "latitude_deg",
      "lat_deg",
      "latitude_n",
      "latitud",
      "start_latitude"),
  X("x", "easting", "x_m", "albers_x_m", "albers_x", "point_x", "x_coord"),
  Y("y", "northing", "y_m", "albers_y_m", "albers_y", "point_y", "y_coord"),
  HAUL_FACTOR("standard_haul_factor", "std_haul_factor", "haul_factor", "haul_fact", "shf"),
  SORTED("proportion_sorted", "percent_sorted", "prop_sorted", "sorted"),
  TEMPERATURE(
      "temperature",
      "temperature_c",
      "temp_c",
      "sst",
      "t_degc",
      "temp",
      "surface_temperature",
      "sea_surface_temperature"),
  SCIENTIFIC_NAME(
      "scientific_name",
      "species",
      "sci_name",
      "taxon",
      "species_name",
      "taxon_name",
      "taxa_name",
      "taxa",
      "latin_name",
      "organism"),
  COMMON_NAME("common_name", "vernacular_name"),
  SPECIES_CODE("calcofi_species_code", "species_code", "spp_code", "aphia_id"),
  ITIS_TSN("itis_tsn", "tsn"),
  EGG_COUNT("egg_count", "eggs_count"),
  LARVAE_COUNT("larvae_count", "larv_count", "larva_count", "larval_count"),
  LARVAE_SIZE("larvae_size", "larv_size", "larva_size", "larval_size"),
  ID("id", "name", "site", "label"),
  YEAR("year"),
  SEASON("season"),
  SIMULATED("simulated"),
  /** The key that joins a table of catches to one of tows. */
  TOW_ID("tow_id"),
  /** A count of whatever was caught, where no column says eggs or larvae. */
  COUNT("count", "individual_count", "raw_count", "number_counted", "number_caught", "individuals"),
  VOLUME(
      "volume_filtered",
      "volume_filtered_m3",
      "filtered_volume",
      "volume_of_water_filtered",
      "water_volume_filtered",
      "vol_filtered",
      "vol_filt",
      "volume_sampled",
      "sampled_volume",
      "volume_strained",
      "volume_water_strained",
      "sample_volume",
      "volume_m3",
      "vol_m3",
      "volume",
      "vol"),
  /** The greatest depth of a tow. A bare depth may be the bottom's, so those names come last. */
  TOW_DEPTH(
      "tow_depth",
      "tow_depth_m",
      "sampling_depth",
      "sampling_depth_m",
      "sampled_depth",
      "sample_depth",
      "depth_sampled",
      "net_depth",
      "gear_depth",
      "haul_depth",
      "max_tow_depth",
      "s_depth",
      "maximum_depth_in_meters",
      "max_depth",
      "max_depth_m",
      "depth_max",
      "depth_m",
      "depth"),
  /** Where a net that fishes one layer is closed. */
  TOP_DEPTH("min_depth", "min_depth_m", "depth_min", "minimum_depth_in_meters"),
  AGE_DAYS("age_days"),
  DAILY_PRODUCTION("daily_production");

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<String> names;

  Role(String... names) {
    this.names = List.of(names);
  }

  /** The name under which Hepgrid writes this column. */
  public String columnName() {
    return names.get(0);
  }

  /** The end of a message about roles that no column plays. */
  public static Notice mappingHint(Role... roles) {
    return Notice.of(
        "column_mapping_hint",
        "Map other names with {@column} {mappings}.",
        Arrays.stream(roles)
            .map(role -> role.columnName() + "=NAME")
            .collect(Collectors.joining(",")));
  }

  /** The {@link #mappingHint} in the command's words. */
  public static String hint(Role... roles) {
    return mappingHint(roles).text(name -> "--" + name);
  }

  /** The role that goes by a name. */
  static Role named(String name) {
    String key = ColumnNames.key(name);
    for (Role role : values()) {
      if (role.names.stream().map(ColumnNames::key).anyMatch(key::equals)) {
        return role;
      }
    }
    throw new InputException(
        "unknown_column_role",
        "{@column} takes ROLE=NAME, and {name} is no role. The roles are {roles}.",
        CellText.quoted(name),
        Arrays.stream(values()).map(Role::columnName).collect(Collectors.joining(", ")));
  }

  List<String> names() {
    return names;
  }
}
