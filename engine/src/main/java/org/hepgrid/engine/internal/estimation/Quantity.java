package org.hepgrid.engine.internal.estimation;

import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.larvae.Constants;
import org.hepgrid.engine.internal.larvae.Corrections;
import org.hepgrid.engine.internal.nets.CatchColumns;
import org.hepgrid.engine.internal.nets.Net;
import org.hepgrid.engine.internal.nets.NetTables;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Observation;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;

/**
 * What is averaged.
 *
 * @param ofRow its value in a net or row; NaN where it is not known
 * @param reasonIfUnknown why such a row is left out
 * @param per10m2 whether it is a number under 10 m² of sea
 */
public record Quantity(
    IntToDoubleFunction ofRow, String reasonIfUnknown, boolean per10m2, Set<Need> needs) {
  private static final Set<String> EGGS = Set.of("eggs", "eggs_10m2");
  private static final Set<String> LARVAE = Set.of("larvae", "larvae_10m2");
  // CalCOFI's names for columns that a layer of nets has under its own.
  private static final Map<String, Role> ROLES =
      Map.of(
          "egg_count",
          Role.EGG_COUNT,
          "larvae_count",
          Role.LARVAE_COUNT,
          "temperature",
          Role.TEMPERATURE);

  /**
   * Whether the data is to be read as nets. A raw table with some other column asked of it is not.
   */
  public static boolean isOfNets(List<Table> data, Run run) {
    String name = run.optionalText(Option.VALUE).orElse("eggs").toLowerCase(Locale.ROOT);
    boolean ofCatch = EGGS.contains(name) || LARVAE.contains(name) || ROLES.containsKey(name);
    if (!NetTables.areNets(data)) {
      return false;
    }
    if (ofCatch || data.size() > 1 || NetTables.isPrepared(data.get(0))) {
      return true;
    }
    run.notice(
        "Warning: "
            + data.get(0).name()
            + " is read as plain points for --value "
            + name
            + ": each row counts, and nets that it omits are not zeros.");
    return false;
  }

  public static Quantity ofNets(String name, NetRows rows, Run run) {
    List<Net> nets = rows.nets().all();
    boolean eggs = EGGS.contains(name.toLowerCase(Locale.ROOT));
    if (!eggs && !LARVAE.contains(name.toLowerCase(Locale.ROOT))) {
      Table layer = rows.layer();
      return column(Field.find(layer, name).orElseGet(() -> netColumn(layer, name)), layer, run);
    }
    IntToDoubleFunction ofRow =
        row ->
            nets.get(row)
                .haul()
                .per10m2(eggs ? nets.get(row).eggCount() : nets.get(row).larvaeCount());
    String reason = eggs ? "not examined for eggs" : "not examined for larvae";
    Set<Need> needs = EnumSet.of(eggs ? Need.EGGS : Need.LARVAE);
    if (run.isOn(Option.CORRECTED)) {
      needs.add(Need.LENGTHS);
      ofRow = corrected(eggs, rows, run);
    }
    return new Quantity(ofRow, reason, true, needs);
  }

  public static Quantity ofPoints(String name, Table table, Run run) {
    String word = name.toLowerCase(Locale.ROOT);
    Optional<Field> own = Field.find(table, name);
    if (own.isEmpty() && (word.equals("eggs") || word.equals("larvae"))) {
      own = Field.find(table, word + "_10m2");
      Optional<Field> count =
          Field.find(table, word.equals("eggs") ? Role.EGG_COUNT : Role.LARVAE_COUNT);
      if (own.isEmpty() && count.isPresent()) {
        return fromCounts(count.get(), table, run);
      }
    }
    return column(own.orElseGet(() -> Field.require(table, name)), table, run);
  }

  public boolean isKnown(int row) {
    return !Double.isNaN(ofRow.applyAsDouble(row));
  }

  /** The surveys of the nets in which it is known. */
  public Series seriesOf(NetRows rows, Run run) {
    List<Net> nets = rows.nets().all();
    boolean byLength = needs.containsAll(Set.of(Need.LARVAE, Need.LENGTHS));
    IntPredicate counts = byLength ? row -> nets.get(row).hasLarvaeCount() : this::isKnown;
    Series series =
        rows.series(
            rows.observations(
                needs, row -> counts.test(row) ? Optional.empty() : Optional.of(reasonIfUnknown)));
    return byLength ? new MeasuredNets(nets, run).only(series) : series;
  }

  private static Field netColumn(Table layer, String name) {
    Role role = ROLES.get(name.toLowerCase(Locale.ROOT));
    return role == null ? Field.require(layer, name) : Field.require(layer, role);
  }

  private static IntToDoubleFunction corrected(boolean eggs, NetRows rows, Run run) {
    List<Net> nets = rows.nets().all();
    Constants constants = rows.constants();
    ZoneOffset offset = Observation.localOffset(run);
    if (!eggs && nets.stream().allMatch(net -> net.lengths() == null)) {
      throw new InputException(
          "--corrected needs the larvae's lengths (erdCalCOFIlrvsiz): the corrections depend on size.");
    }
    return row -> {
      Corrections corrections = new Corrections(nets.get(row), constants, offset);
      if (eggs) {
        return corrections.eggsPer10m2();
      }
      return nets.get(row).lengths() == null ? Double.NaN : corrections.larvaePer10m2();
    };
  }

  private static Quantity fromCounts(Field count, Table table, Run run) {
    CatchColumns columns = new CatchColumns(table, run);
    IntToDoubleFunction per10m2 =
        row ->
            count.isMissing(row)
                ? Double.NaN
                : CatchColumns.count(count, row)
                    * columns.haulFactor(row)
                    / columns.proportionSorted(row);
    return read(count, per10m2, true, Set.of(), table, run);
  }

  private static Quantity column(Field field, Table table, Run run) {
    String word = field.name().toLowerCase(Locale.ROOT);
    boolean density = word.equals("eggs") || word.equals("larvae") || word.endsWith("10m2");
    Set<Need> needs = EnumSet.noneOf(Need.class);
    Map.of(Role.EGG_COUNT, Need.EGGS, Role.LARVAE_COUNT, Need.LARVAE)
        .forEach(
            (role, need) ->
                Field.find(table, role)
                    .filter(count -> count.index() == field.index())
                    .ifPresent(count -> needs.add(need)));
    IntToDoubleFunction ofRow =
        density || !needs.isEmpty() ? row -> CatchColumns.count(field, row) : field::numberOrNaN;
    return read(field, ofRow, density, needs, table, run);
  }

  private static Quantity read(
      Field field,
      IntToDoubleFunction ofRow,
      boolean per10m2,
      Set<Need> needs,
      Table table,
      Run run) {
    if (run.isOn(Option.CORRECTED)) {
      throw new InputException(
          "--corrected applies to the eggs or larvae of CalCOFI's tables of nets.");
    }
    double[] values = IntStream.range(0, table.size()).mapToDouble(ofRow).toArray();
    IntStream.range(0, values.length)
        .filter(row -> values[row] < 0 && field.holdsMissingCode(row))
        .findFirst()
        .ifPresent(
            row ->
                run.notice(
                    "Warning: "
                        + field.where(row)
                        + " holds "
                        + field.text(row)
                        + ", which is averaged as a number. If it marks a missing value, leave such cells empty."));
    return new Quantity(row -> values[row], "no value in column " + field.name(), per10m2, needs);
  }
}
