package org.hepgrid.engine.internal.command.stock;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.command.Command;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.source.SingleTable;
import org.hepgrid.engine.internal.source.stock.EggSeriesReader;
import org.hepgrid.engine.internal.source.stock.FecundityReader;
import org.hepgrid.engine.internal.source.stock.RowFlags;
import org.hepgrid.engine.internal.source.stock.SeriesAreas;
import org.hepgrid.engine.internal.source.stock.SeriesFilter;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Decimals;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.stock.internal.YearSpans;
import org.hepgrid.stock.internal.biomass.AnnualEggs;
import org.hepgrid.stock.internal.biomass.BiomassCalibration;
import org.hepgrid.stock.internal.biomass.DailyFecundity;
import org.hepgrid.stock.internal.biomass.MexicanYears;
import org.hepgrid.stock.internal.biomass.SpawningBiomass;

/** Spawning biomass from a series of egg production: a row for each year. */
public final class BiomassCommand implements Command {
  private static final double ROUNDING = 1e-9;
  private static final Pattern SPAN = Pattern.compile("(?:(\\d{4})\\s*[-–,]\\s*)?(\\d{4})");

  @Override
  public Set<Option> options() {
    return EnumSet.of(
        Option.CALIBRATION,
        Option.AREA,
        Option.MEXICAN_YEARS,
        Option.ADULTS,
        Option.DAILY_FECUNDITY,
        Option.SEASON,
        Option.NEGATIVE_ALPHA);
  }

  @Override
  public Table run(List<Table> data, OptionValues options, ResultDraft result) {
    if (Stream.of(Option.CALIBRATION, Option.ADULTS, Option.DAILY_FECUNDITY)
            .filter(options::isSet)
            .count()
        != 1) {
      throw new InputException(
          "biomass_needs_one_scaling",
          "biomass needs exactly one of {@calibration} (years of known biomass), {@adults} and {@daily-fecundity}.");
    }
    Journal journal = result.journal();
    List<AnnualEggs> series = series(SingleTable.of(data), options, result);
    Optional<Table> known = options.layer(Option.CALIBRATION);
    Function<AnnualEggs, SpawningBiomass> scaling =
        known.isPresent()
            ? byCalibration(series, known.get(), options, result)
            : byFecundity(series, options, journal);
    boolean simulated =
        known.or(() -> options.layer(Option.ADULTS)).filter(RowFlags::anySimulated).isPresent();
    return table(series, scaling, simulated, journal);
  }

  /** The years, each on the given area, or else on its own, or else on the default one. */
  private static List<AnnualEggs> series(Table source, OptionValues options, ResultDraft result) {
    Journal journal = result.journal();
    SeriesFilter filter = StockCommands.seriesFilter(options);
    if (!options.isSet(Option.AREA) && SeriesAreas.areIn(source)) {
      List<AnnualEggs> series =
          EggSeriesReader.read(source, filter, row -> SeriesAreas.km2(source, row), journal);
      double firstKm2 = series.get(0).areaKm2();
      if (series.stream().allMatch(eggs -> Math.abs(eggs.areaKm2() / firstKm2 - 1) < ROUNDING)) {
        result.recordInferred(Option.AREA, Decimals.format(firstKm2));
      }
      journal.notice(
          "biomass_own_area", "p0 is taken as eggs per 10 m2 a day, over each row's own area_km2.");
      return series;
    }
    double areaKm2 = options.number(Option.AREA);
    List<AnnualEggs> series = EggSeriesReader.read(source, filter, row -> areaKm2, journal);
    journal.notice(areaNotice(source, areaKm2, options));
    return series;
  }

  private static Notice areaNotice(Table source, double areaKm2, OptionValues options) {
    if (options.isSet(Option.AREA)) {
      return Notice.of(
          "biomass_given_area",
          "p0 is taken as eggs per 10 m2 a day, over the {area_km2:,.0f} km2 of {@area} in every year.",
          areaKm2);
    }
    return options.isSet(Option.CALIBRATION)
        ? Notice.of(
            "calibration_default_area",
            "{source} has no column area_km2, so p0 is taken as eggs per 10 m2 a day over Fissel's {area_km2:,.0f} km2. That bears on gamma, and not on the biomass.",
            source.name(),
            areaKm2)
        : Notice.of(
            "biomass_default_area",
            "Warning: {source} has no column area_km2, so p0 is taken as eggs per 10 m2 a day over Fissel's {area_km2:,.0f} km2. The biomass is proportional to the area: give that of your frame with {@area}.",
            source.name(),
            areaKm2);
  }

  private static Function<AnnualEggs, SpawningBiomass> byCalibration(
      List<AnnualEggs> series, Table known, OptionValues options, ResultDraft result) {
    MexicanYears mexicanYears = mexicanYears(options.text(Option.MEXICAN_YEARS));
    BiomassCalibration calibration =
        new BiomassCalibration(
            series, EggSeriesReader.knownBiomass(known), mexicanYears, result.journal());
    CalibrationTables.summarise(calibration, result);
    result.attach(CalibrationTables.coefficients(calibration));
    result.attach(CalibrationTables.points(calibration));
    return calibration::biomass;
  }

  /** Reads "1981-1986", "1986" for every year up to that one, or "none". */
  private static MexicanYears mexicanYears(String text) {
    if (text.equalsIgnoreCase("none")) {
      return MexicanYears.NONE;
    }
    Matcher span = SPAN.matcher(text);
    if (span.matches()) {
      int first = span.group(1) == null ? 0 : Integer.parseInt(span.group(1));
      int last = Integer.parseInt(span.group(2));
      if (first <= last) {
        return new MexicanYears(first, last);
      }
    }
    throw new InputException(
        "mexican_years_unreadable",
        "{@mexican-years} takes a last year (1986), a span (1981-1986) or none, not '{value}'.",
        text);
  }

  private static Function<AnnualEggs, SpawningBiomass> byFecundity(
      List<AnnualEggs> series, OptionValues options, Journal journal) {
    options.reportIdle(
        Option.MEXICAN_YEARS, Notice.of("without_calibration", "without {@calibration}"));
    Optional<Table> adults = options.layer(Option.ADULTS);
    journal.notice(
        adults.filter(FecundityReader::givesErrors).isPresent()
            ? Notice.of(
                "biomass_error_of_both",
                "ssb_se_t joins the error of p0, where it has one, with that of the adults from fecundity_cv.")
            : Notice.of(
                "biomass_error_of_p0",
                "ssb_se_t carries the error of p0, where it has one, and takes the adults' fecundity as exact."));
    if (adults.isEmpty()) {
      return new DailyFecundity(options.number(Option.DAILY_FECUNDITY), Double.NaN)::biomass;
    }
    IntFunction<DailyFecundity> fecundity =
        FecundityReader.read(adults.get(), series.stream().map(AnnualEggs::year).toList());
    return eggs -> fecundity.apply(eggs.year()).biomass(eggs);
  }

  private static Table table(
      List<AnnualEggs> series,
      Function<AnnualEggs, SpawningBiomass> scaling,
      boolean simulated,
      Journal journal) {
    TableBuilder table =
        new TableBuilder("biomass")
            .columns(Long.class, "year")
            .columns(Double.class, "ssb_t", "ssb_se_t")
            .columns(String.class, "flags")
            .columns(Double.class, "ssb_se_p0_t", "area_km2");
    List<Integer> extrapolated = new ArrayList<>();
    for (AnnualEggs eggs : series) {
      SpawningBiomass biomass = scaling.apply(eggs);
      Set<Flag> flags = new HashSet<>(biomass.flags());
      if (simulated) {
        flags.add(Flag.SIMULATED);
      }
      if (flags.contains(Flag.EXTRAPOLATED)) {
        extrapolated.add(eggs.year());
      }
      table.row(
          List.of(
              eggs.year(),
              biomass.tonnes(),
              biomass.errorT(),
              StockCommands.flagsCell(eggs.flags(), flags, journal),
              biomass.errorOfEggsT(),
              eggs.areaKm2()));
    }
    // The series' flags come first, so that they do not bury the warning about the scaling.
    StockCommands.explain(series.stream().flatMap(eggs -> eggs.flags().stream()).toList(), journal);
    if (!extrapolated.isEmpty()) {
      journal.notice(Flag.EXTRAPOLATED.explanation(YearSpans.named(extrapolated)));
    }
    journal.notice(
        Notice.of(
                "biomass_doubtful_scaling",
                "Warning (flag doubtful_scaling, every row): {meaning}. The stock ranges beyond the survey, and its spawning dates and fecundity vary.",
                Flag.DOUBTFUL_SCALING.meaning())
            .explaining(Flag.DOUBTFUL_SCALING));
    return table.build();
  }
}
