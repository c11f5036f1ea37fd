package org.hepgrid.engine;

import static org.hepgrid.engine.Option.ALPHA;
import static org.hepgrid.engine.Option.BETA;
import static org.hepgrid.engine.Option.BY;
import static org.hepgrid.engine.Option.CORRECTED;
import static org.hepgrid.engine.Option.CRS;
import static org.hepgrid.engine.Option.CRUISES;
import static org.hepgrid.engine.Option.DUPLICATES;
import static org.hepgrid.engine.Option.FIT;
import static org.hepgrid.engine.Option.LEAVE_OUT;
import static org.hepgrid.engine.Option.MONTHS;
import static org.hepgrid.engine.Option.PATTERN;
import static org.hepgrid.engine.Option.POSITIONS;
import static org.hepgrid.engine.Option.ROUNDS;
import static org.hepgrid.engine.Option.SEED;
import static org.hepgrid.engine.Option.SHORELINE;
import static org.hepgrid.engine.Option.SPECIES;
import static org.hepgrid.engine.Option.STOCK;
import static org.hepgrid.engine.Option.SURVEY;
import static org.hepgrid.engine.Option.TEMPERATURE;
import static org.hepgrid.engine.Option.UTC_OFFSET;
import static org.hepgrid.engine.Option.VALUE;
import static org.hepgrid.engine.Option.VARIANCE;
import static org.hepgrid.engine.Option.WEIGHTS;
import static org.hepgrid.engine.Option.YEARS;
import static org.hepgrid.engine.Option.ZEROS;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hepgrid.engine.internal.command.stock.BiomassCommand;
import org.hepgrid.engine.internal.command.stock.RecruitmentCommand;
import org.hepgrid.engine.internal.command.stock.Ss3Command;
import org.hepgrid.engine.internal.command.stock.SynthesisCommand;
import org.hepgrid.engine.internal.frame.Frames;
import org.hepgrid.engine.internal.job.AreasJob;
import org.hepgrid.engine.internal.job.CompareJob;
import org.hepgrid.engine.internal.job.ConvertJob;
import org.hepgrid.engine.internal.job.FrameJob;
import org.hepgrid.engine.internal.job.HepJob;
import org.hepgrid.engine.internal.job.IndexJob;
import org.hepgrid.engine.internal.job.InfluenceJob;
import org.hepgrid.engine.internal.job.InshoreJob;
import org.hepgrid.engine.internal.job.MapJob;
import org.hepgrid.engine.internal.job.PrepareJob;
import org.hepgrid.engine.internal.job.ReportJob;
import org.hepgrid.engine.internal.job.SdmTmbJob;
import org.hepgrid.engine.internal.job.SimulateJob;
import org.hepgrid.engine.internal.job.StagedJob;
import org.hepgrid.engine.internal.job.StudyJob;
import org.hepgrid.engine.internal.job.TowsJob;
import org.hepgrid.engine.internal.larvae.ConstantsFile;
import org.hepgrid.engine.internal.method.Method;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.table.ColumnMapping;
import org.hepgrid.engine.internal.weighting.Weighting;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.internal.Journal;

/**
 * The things that Hepgrid computes. Each is a command, and most are a GeoTools process too.
 *
 * <p>Areas, influence, index, hep and compare attach the layers {@code stations} and {@code frame},
 * and the last three also {@code cells}, with the columns of {@link #INFLUENCE}.
 */
public enum Analysis {
  /** The rows, with {@code longitude,latitude} added from {@code line,station} or the reverse. */
  CONVERT,
  /** The sampling frame as one row: {@code area_km2,parts,holes}. */
  FRAME,
  /** The rows with {@code area_km2,weight,flags}, and their cells as geometry. */
  AREAS,
  /** The weighted mean and total of a value in each survey, with its standard error. */
  INDEX,
  /**
   * Historical egg production in each survey, per 10 m² per day, with its standard error. Its
   * attachment {@code classes} ({@code row,length_mm,relative_age,production}) has the length
   * classes' means behind each row, over the same water as {@code ph}.
   */
  HEP,
  /** Cells with each station's share of an estimate, and the change when it is left out. */
  INFLUENCE,
  /**
   * The mean of a value, or else egg production, under every weighting. Its attachment {@code
   * summary} has a row for each weighting.
   */
  COMPARE,
  /** Mean densities at the inshore (SCCOOS) stations, or their pairs with core stations. */
  INSHORE,
  /** How many stations had each number of oblique and of vertical tows. */
  TOWS,
  /**
   * What a map is drawn from: the rows of {@link #INFLUENCE} with {@code survey_id,weights}. Every
   * geometry is on the frame's plane, and a cell is a convex shape that the frame must clip.
   *
   * <p>Attachments: {@code frame}; {@code land}; {@code quantity} ({@code name,unit,column}; the
   * name is empty for stations with no value); {@code flags} ({@code flag,meaning}); and {@code
   * absent} ({@code survey_id,reason,label,line,station,longitude,latitude}: stations {@code
   * missed}, or {@code left_out} with the cell that they had).
   */
  MAP,
  /**
   * What a report is written from: the table of {@link #COMPARE}, with its attachment and those of
   * {@link #MAP}.
   *
   * <p>Two more attachments: {@code cells}, as a map's for every weighting; and {@code points}
   * ({@code survey_id,weights,label,length_mm,relative_age,production}), where a row with a label
   * is a station's class, and one with weights is a class's mean under them.
   */
  REPORT,
  /**
   * P0 and α from a table of {@code age_days,daily_production}, by year. Its attachment {@code
   * points} has those rows.
   */
  STAGED,
  /**
   * Spawning biomass from a series of egg production: {@code year,ssb_t,ssb_se_t,flags}. With
   * {@link Option#CALIBRATION}, its attachments are {@code coefficients}, the regression's table,
   * and {@code calibration} ({@code year,eggs_per_day,ssb_t,mexican}).
   */
  BIOMASS,
  /**
   * The coefficients of the Ricker curve with each subset of the covariates, or with {@link
   * Option#PREDICT} the predictions. Attachments: {@code coefficients}, and {@code fitted} ({@code
   * year,ssb_t,recruitment_t,fitted_t,standard_t}).
   */
  RECRUITMENT,
  /**
   * A table of {@link #HEP} or {@link #INDEX} as Stock Synthesis observations, for {@link
   * StockSynthesis}: {@code year,month,fleet,observation,se_log,survey_id,estimate_of,flags}. Its
   * attachment {@code omitted} has {@code survey_id,reason}.
   */
  SS3,
  /** Each survey's stations for sdmTMB, with {@code X,Y} in km, {@code value} and their areas. */
  SDMTMB,
  /** One flat layer of nets, which the other analyses read with the same results. */
  PREPARE,
  /** The anchovy's constants, as the table that {@link Option#CONSTANTS} takes. */
  CONSTANTS,
  /** A layer of nets with simulated catches, and the true egg production beside them. */
  SIMULATE,
  /**
   * The bias, error and coverage of each method on simulated surveys, of the core or the given
   * stations.
   */
  STUDY,
  /**
   * Biomass and recruitment by Methot's stock synthesis. Unless it gives a profile or an example's
   * input, its attachments are {@code biomass}, {@code parameters}, {@code index-fit}, {@code
   * age-fit}, {@code availability} and {@code likelihood}.
   */
  SYNTHESIS;

  /** The name in lower case: the command's name. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it reads tables of data. */
  public boolean readsData() {
    return this != FRAME && this != SIMULATE && this != CONSTANTS;
  }

  /** Whether it cannot run without data. */
  public boolean needsData() {
    return readsData() && this != STUDY && this != SYNTHESIS;
  }

  /** The options that it heeds. */
  public Set<Option> options() {
    Set<Option> options = ownOptions();
    if (readsData()) {
      options.addAll(List.of(Option.COLUMN, Option.ENCODING, Option.DECIMAL, Option.DATE_ORDER));
    }
    return options;
  }

  private Set<Option> ownOptions() {
    return switch (this) {
      case CONVERT -> EnumSet.of(CRS, POSITIONS, Option.LITERAL_LABELS);
      case CONSTANTS -> EnumSet.noneOf(Option.class);
      case FRAME -> onFrame();
      case AREAS -> onSurveys(VALUE, CORRECTED, BY, LEAVE_OUT);
      case INDEX -> onSurveys(VALUE, CORRECTED, BY, VARIANCE, ROUNDS, SEED);
      case HEP -> onProduction(VARIANCE, ROUNDS, SEED);
      case COMPARE ->
          without(
              WEIGHTS, onProduction(VALUE, CORRECTED, BY, VARIANCE, ROUNDS, SEED, Option.METHODS));
      case REPORT ->
          without(
              WEIGHTS, onSurveys(VALUE, CORRECTED, BY, FIT, BETA, ALPHA, VARIANCE, ROUNDS, SEED));
      case BIOMASS ->
          EnumSet.of(
              Option.CALIBRATION,
              Option.AREA,
              Option.MEXICAN_YEARS,
              Option.ADULTS,
              Option.DAILY_FECUNDITY,
              Option.SEASON,
              Option.NEGATIVE_ALPHA);
      case RECRUITMENT -> EnumSet.of(Option.COVARIATES, Option.MONTHLY, Option.PREDICT);
      case STAGED -> EnumSet.noneOf(Option.class);
      case MAP ->
          onSurveys(VALUE, CORRECTED, BY, FIT, BETA, ALPHA, LEAVE_OUT, Option.SHADE, Option.VERSUS);
      case INSHORE -> onSeasons(Option.PAIRS, Option.GEARS, Option.SIDES);
      case TOWS -> onSeasons(PATTERN, Option.CONSTANTS);
      case STUDY -> weighed(STOCK, Option.SIMULATIONS, SEED, FIT, VARIANCE, ROUNDS);
      case INFLUENCE -> onProduction(VALUE, CORRECTED, BY);
      case SS3 -> EnumSet.of(Option.FLEET, Option.SEASON, Option.NEGATIVE_ALPHA, MONTHS);
      case SDMTMB -> onSurveys(VALUE, CORRECTED, BY);
      case PREPARE -> onNets();
      case SYNTHESIS ->
          EnumSet.of(
              Option.EXAMPLE,
              Option.NO_FIT,
              Option.EMPHASIS,
              Option.NATURAL_MORTALITY,
              Option.MACKEREL_MORTALITY,
              Option.AGED_LIMIT,
              Option.ITERATIONS,
              Option.PROFILE,
              Option.TABLE,
              Option.SEASON,
              Option.NEGATIVE_ALPHA,
              SEED);
      case SIMULATE -> EnumSet.of(STOCK, YEARS, SEED, PATTERN);
    };
  }

  /**
   * Runs the analysis.
   *
   * @param data the tables, in any order; each one's kind is recognised by its columns
   * @throws InputException if the data or the settings cannot give a right answer
   */
  public Result run(List<Table> data, Settings settings) {
    return run(data, settings, Progress.NONE);
  }

  /** As {@link #run(List, Settings)}, with reports of progress. */
  public Result run(List<Table> tables, Settings settings, Progress progress) {
    List<Table> data = readsData() ? ColumnMapping.apply(tables, settings) : tables;
    if (needsData() && data.isEmpty()) {
      throw new InputException(key() + " needs at least one table of data.");
    }
    Run run = new Run(settings, new Journal(progress::report));
    if (options().contains(Option.FRAME)) {
      Frames.anticipate(run);
    }
    for (Option option : settings.given()) {
      if (!options().contains(option) && !Option.ofFiles().contains(option)) {
        run.notice("--" + option.key() + " has no effect on " + key() + ".");
      }
      settings.layer(option).ifPresent(layer -> layer.typedNotices().forEach(run::notice));
    }
    if (options().contains(Option.METHOD)) {
      Method.of(run).preset(run);
    }
    if (options().contains(WEIGHTS) && this != STUDY) {
      Weighting.warnOfIdleOptions(run);
    }
    data.forEach(table -> table.typedNotices().forEach(run::notice));
    Table table;
    try {
      table =
          switch (this) {
            case CONVERT -> ConvertJob.run(data, run);
            case FRAME -> FrameJob.run(run);
            case AREAS -> AreasJob.run(data, run);
            case INDEX -> IndexJob.run(data, run);
            case HEP -> HepJob.run(data, run);
            case INFLUENCE -> InfluenceJob.run(data, run);
            case COMPARE -> CompareJob.run(data, run);
            case INSHORE -> InshoreJob.run(data, run);
            case TOWS -> TowsJob.run(data, run);
            case MAP -> MapJob.run(data, run);
            case REPORT -> ReportJob.run(data, run);
            case STUDY -> StudyJob.run(data, run);
            case CONSTANTS -> ConstantsFile.bundled();
            case BIOMASS -> new BiomassCommand().run(data, run.options(), run.result());
            case RECRUITMENT -> new RecruitmentCommand().run(data, run.options(), run.result());
            case STAGED -> StagedJob.run(data, run);
            case SS3 -> new Ss3Command().run(data, run.options(), run.result());
            case SDMTMB -> SdmTmbJob.run(data, run);
            case PREPARE -> PrepareJob.run(data, run);
            case SIMULATE -> SimulateJob.run(run);
            case SYNTHESIS -> new SynthesisCommand().run(data, run.options(), run.result());
          };
    } catch (DataException e) {
      throw new InputException(e.notice(), e);
    }
    run.progress("Done", 1);
    run.result().inferred().forEach(run::assume);
    return new Result(this, table, run.result(), run.settings());
  }

  private static Set<Option> onFrame() {
    return EnumSet.of(Option.FRAME, Option.LINES, Option.STATIONS, SHORELINE, CRS);
  }

  private static Set<Option> onNets() {
    return EnumSet.of(
        ZEROS,
        DUPLICATES,
        SPECIES,
        TEMPERATURE,
        UTC_OFFSET,
        MONTHS,
        CRUISES,
        PATTERN,
        Option.CONSTANTS,
        Option.GEARS,
        Option.SIDES,
        Option.LITERAL_LABELS);
  }

  private static Set<Option> onSeasons(Option... more) {
    Set<Option> options =
        EnumSet.of(ZEROS, DUPLICATES, SPECIES, UTC_OFFSET, MONTHS, CRUISES, SURVEY);
    options.addAll(List.of(more));
    return options;
  }

  private static Set<Option> onSurveys(Option... more) {
    Set<Option> options = weighed(more);
    options.addAll(onNets());
    options.addAll(List.of(POSITIONS, SURVEY));
    return options;
  }

  private static Set<Option> onProduction(Option... more) {
    Set<Option> options = onSurveys(more);
    options.addAll(List.of(Option.METHOD, Option.SERIES, Option.RING_LARVAE, FIT, BETA, ALPHA));
    return options;
  }

  private static Set<Option> weighed(Option... more) {
    Set<Option> options = onFrame();
    options.addAll(List.of(Option.HULL, WEIGHTS, Option.STRATA, Option.RADIUS, Option.POWER));
    options.addAll(List.of(more));
    return options;
  }

  private static Set<Option> without(Option option, Set<Option> options) {
    options.remove(option);
    return options;
  }
}
