package org.hepgrid.engine.internal.source;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.survey.Tow;

/** Tells by their names the columns that part a tow's catch from those that tell tows apart. */
public final class ColumnKinds {
  private static final String SUFFIX = "(id|no|nr|num|number|code|name|class)?";
  private static final Pattern STAGE =
      Pattern.compile(
          "(eggs?|larva[el]?|life|dev|development(al)?)?(stage|stg|stadium|stade|estadio)"
              + SUFFIX
              + "|(age|size|length)(class|group|bin)|age|sex");
  private static final Pattern TOW =
      Pattern.compile(
          "(tow|haul|event|cast|net|rep|replicate|survey|period|leg|trip|yr|month|day)" + SUFFIX);
  private static final Pattern SAMPLE = Pattern.compile("sample" + SUFFIX);
  private static final Pattern NOT_OF_NAME = Pattern.compile("[(\\[].*[)\\]]|[^\\p{L}\\d]");
  private static final List<Role> TOW_ROLES =
      List.of(
          Role.TOW_ID,
          Role.CRUISE,
          Role.SHIP,
          Role.SHIP_CODE,
          Role.ORDER_OCCUPIED,
          Role.GEAR,
          Role.TOW_NUMBER,
          Role.SIDE,
          Role.TIME,
          Role.DATE,
          Role.YEAR,
          Role.SEASON);
  private static final List<Role> LABEL_ROLES = List.of(Role.ID, Role.STATION, Role.STATION_ID);

  private ColumnKinds() {}

  /** Whether a column's name is one for the stage or class of a catch. */
  public static boolean isStage(String column) {
    return isLike(STAGE, column);
  }

  /** Whether a column parts a catch by stage, size or species. */
  public static boolean partsCatch(Field field, Table table) {
    return isStage(field.name())
        || Species.isAmong(List.of(field.name()), table)
        || Field.find(table, Role.LARVAE_SIZE)
            .filter(size -> size.index() == field.index())
            .isPresent();
  }

  /** The columns that, with the position, tell one tow from another. */
  public static List<Field> ofTows(Table table, List<String> by) {
    // A label that no two rows share numbers the rows, and would part a tow's own.
    Stream<Field> labels =
        Stream.concat(ofRoles(table, LABEL_ROLES), named(table, SAMPLE))
            .filter(
                label ->
                    IntStream.range(0, table.size()).mapToObj(label::code).distinct().count()
                        < table.size());
    return Stream.of(
            ofRoles(table, TOW_ROLES),
            named(table, TOW),
            labels,
            by.stream().flatMap(name -> Field.find(table, name).stream()))
        .flatMap(Function.identity())
        .toList();
  }

  /** What a tow's rows have in common. */
  public static List<Object> identity(Tow tow, int row, List<Field> ofTows) {
    return List.of(tow.place(), codes(row, ofTows));
  }

  /** The columns that give a position. */
  public static List<Field> ofPositions(Table table) {
    return ofRoles(
            table, List.of(Role.LONGITUDE, Role.LATITUDE, Role.X, Role.Y, Role.LINE, Role.STATION))
        .toList();
  }

  /** A row's cells in some columns, as identifiers. */
  public static List<String> codes(int row, List<Field> fields) {
    return fields.stream().map(field -> field.code(row)).toList();
  }

  private static Stream<Field> ofRoles(Table table, List<Role> roles) {
    return roles.stream().flatMap(role -> Field.find(table, role).stream());
  }

  private static Stream<Field> named(Table table, Pattern kind) {
    return table.columns().stream()
        .filter(name -> isLike(kind, name))
        .map(name -> Field.require(table, name));
  }

  private static boolean isLike(Pattern kind, String column) {
    return kind.matcher(NOT_OF_NAME.matcher(column).replaceAll("").toLowerCase(Locale.ROOT))
        .matches();
  }
}
