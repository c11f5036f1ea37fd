package org.hepgrid.engine.internal.source.joined;

import static org.hepgrid.engine.internal.table.ComposedTable.NO_ROW;
import static org.hepgrid.engine.internal.table.ComposedTable.looseName;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.ComposedTable;
import org.hepgrid.engine.internal.table.ComposedTable.Column;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.internal.Journal;

/**
 * Which row of one table each row of another belongs to, as a catch belongs to its tow.
 *
 * @param keys the columns of the children that say so
 * @param parentOfRow each child's row among the parents, or {@code NO_ROW}
 */
record Link(Table parents, Table children, List<Field> keys, IntUnaryOperator parentOfRow) {
  // Two tables often both have these, with different content.
  private static final Pattern NEVER_A_KEY =
      Pattern.compile(
          "(comment|note|remark|flag|modified|created|updated).*|.*(comments?|notes|remarks?)|column\\d+|unnamed\\d*|fid|objectid|rowid|");
  // These are rounded or spelt differently from table to table.
  private static final Pattern MEASURE =
      Pattern.compile(".*(depth|volume|temp|salin|duration|weight).*");
  private static final Pattern NAMES_A_TOW = Pattern.compile("(tow|haul|event|sample|station)id");
  private static final double SAME_PLACE_DEG = 0.1;
  private static final long SAME_DAY_SECONDS = 86_400;

  /** Links on the given columns, and names them. */
  static Link on(
      Table parents, List<Field> parentKeys, Table children, List<Field> keys, Journal journal) {
    KeyIndex index = new KeyIndex(parents, parentKeys);
    int[] rows = IntStream.range(0, children.size()).map(row -> index.find(keys, row)).toArray();
    if (IntStream.of(rows).allMatch(row -> row == NO_ROW)) {
      throw new InputException(
          "nothing_joined",
          "No row of {table} has the {columns} of a row of {other}: {where} has {key}, and {otherWhere} has {otherKey}. {hint}",
          children.name(),
          keys.stream().map(Field::name).toList(),
          parents.name(),
          new Location(children.name(), children.locate(0), ""),
          CatchRequest.codes(keys, 0),
          new Location(parents.name(), parents.locate(0), ""),
          CatchRequest.codes(parentKeys, 0),
          Role.mappingHint(Role.TOW_ID));
    }
    journal.notice(
        "tables_joined",
        "{table} is joined to {other} on {columns}.",
        children.name(),
        parents.name(),
        keys.stream().map(Field::name).toList());
    journal.heartbeat();
    return new Link(parents, children, keys, row -> rows[row]);
  }

  /** Links on the columns that the tables share. */
  static Link of(Table parents, Table children, CatchRequest request) {
    List<Pair> pairs = candidates(parents, children, request);
    if (pairs.isEmpty()) {
      throw new InputException(
          "no_common_key",
          "{table} ({columns}) and {other} ({otherColumns}) have no column in common to be joined on. Name each table's key with {@column} tow_id=NAME,tow_id=NAME.",
          children.name(),
          children.columns(),
          parents.name(),
          parents.columns());
    }
    Set<Integer> placeAndTime = new HashSet<>();
    CatchRequest.fields(
            parents, Role.LONGITUDE, Role.LATITUDE, Role.X, Role.Y, Role.TIME, Role.DATE)
        .forEach(field -> placeAndTime.add(field.index()));
    List<Pair> lasting =
        pairs.stream()
            .filter(pair -> !MEASURE.matcher(looseName(pair.parent.name())).matches())
            .toList();
    List<Pair> labels =
        lasting.stream().filter(pair -> !placeAndTime.contains(pair.parent.index())).toList();
    List<Pair> keys =
        Stream.of(labels, lasting)
            .filter(
                some ->
                    !some.isEmpty()
                        && KeyIndex.isUnique(parents, some.stream().map(Pair::parent).toList()))
            .findFirst()
            .orElse(pairs);
    Link link =
        on(
            parents,
            keys.stream().map(Pair::parent).toList(),
            children,
            keys.stream().map(Pair::child).toList(),
            request.journal());
    for (Pair pair : pairs) {
      if (!keys.contains(pair)) {
        link.requireAgreement(pair);
      }
    }
    return link;
  }

  /** The number of columns that two tables could be joined on. */
  static int sharedColumns(Table parents, Table children, CatchRequest request) {
    return candidates(parents, children, request).size();
  }

  /** The children with their parents' columns, which are blank where there is no parent. */
  Table lookedUp() {
    ComposedTable own = ComposedTable.of(children);
    List<Column> columns = new ArrayList<>(own.parts());
    Set<String> taken = new HashSet<>();
    children.columns().forEach(name -> taken.add(looseName(name)));
    for (Column column : ComposedTable.of(parents).parts()) {
      if (!taken.contains(looseName(column.name()))) {
        columns.add(column.through(parentOfRow));
      }
    }
    ComposedTable joined =
        own.withColumns(columns)
            .named(
                children.name(),
                row -> {
                  int parent = parentOfRow.applyAsInt(row);
                  return children.locate(row)
                      + (parent == NO_ROW
                          ? ""
                          : " with " + new Location(parents.name(), parents.locate(parent), ""));
                });
    return (parents.isLayer() && !children.isLayer()
            ? joined.placedBy(parents, parentOfRow)
            : joined)
        .table();
  }

  private record Pair(Field parent, Field child) {}

  private static List<Pair> candidates(Table parents, Table children, CatchRequest request) {
    Optional<Field> parentId = Field.find(parents, Role.TOW_ID);
    Optional<Field> childId = Field.find(children, Role.TOW_ID);
    List<Pair> pairs = new ArrayList<>();
    if (parentId.isPresent() && childId.isPresent()) {
      pairs.add(new Pair(parentId.get(), childId.get()));
      boolean isUsersWord =
          ComposedTable.of(parents).parts().get(parentId.get().index()).role() != null
              || ComposedTable.of(children).parts().get(childId.get().index()).role() != null;
      if (isUsersWord && KeyIndex.isUnique(parents, List.of(parentId.get()))) {
        return pairs;
      }
    }
    String value = request.valueIn(children).map(field -> looseName(field.name())).orElse("");
    for (String name : parents.columns()) {
      String loose = looseName(name);
      if (!NEVER_A_KEY.matcher(loose).matches()
          && !loose.equals("id")
          && !loose.equals(value)
          && pairs.stream().noneMatch(pair -> pair.parent.name().equals(name))) {
        Field.find(children, name)
            .ifPresent(child -> pairs.add(new Pair(Field.require(parents, name), child)));
      }
    }
    // A year or a cruise that goes by two names must still keep the surveys' tows apart.
    for (Role role : List.of(Role.CRUISE, Role.YEAR, Role.STATION, Role.TOW_NUMBER, Role.DATE)) {
      Optional<Field> parent = Field.find(parents, role);
      Optional<Field> child = Field.find(children, role);
      if (parent.isPresent()
          && child.isPresent()
          && pairs.stream()
              .noneMatch(
                  pair ->
                      pair.parent.index() == parent.get().index()
                          || pair.child.index() == child.get().index())) {
        pairs.add(new Pair(parent.get(), child.get()));
      }
    }
    Field.find(parents, "id")
        .flatMap(id -> ofId(id, parents, children, pairs))
        .ifPresent(pairs::add);
    return pairs;
  }

  /** In a database each table has its own id, and a catch names its tow's as haul_id. */
  private static Optional<Pair> ofId(Field id, Table parents, Table children, List<Pair> others) {
    if (!others.isEmpty()
        && KeyIndex.isUnique(parents, others.stream().map(Pair::parent).toList())) {
      return Optional.empty();
    }
    return children.columns().stream()
        .filter(
            name ->
                NAMES_A_TOW.matcher(looseName(name)).matches()
                    && Field.find(parents, name).isEmpty())
        .findFirst()
        .map(name -> Field.require(children, name))
        .or(() -> Field.find(children, "id"))
        .map(child -> new Pair(id, child));
  }

  /** A catch of another day or place is not this tow's, whatever its labels say. */
  private void requireAgreement(Pair pair) {
    boolean isTime = plays(pair.parent, Role.DATE, Role.TIME);
    if (!isTime && !plays(pair.parent, Role.LONGITUDE, Role.LATITUDE)) {
      return;
    }
    for (int row = 0; row < children.size(); row++) {
      int parent = parentOfRow.applyAsInt(row);
      if (parent != NO_ROW
          && !pair.child.text(row).equals(pair.parent.text(parent))
          && differ(pair, parent, row, isTime)) {
        throw pair.child.error(
            row,
            "joined_rows_disagree",
            "it holds {cell}, but the row with its {columns} holds {other} ({where}). Mend one, or name the key with {@column} tow_id=NAME.",
            pair.child.text(row),
            keys.stream().map(Field::name).toList(),
            pair.parent.text(parent),
            pair.parent.where(parent));
      }
    }
  }

  private boolean plays(Field field, Role... roles) {
    return CatchRequest.fields(parents, roles).stream()
        .anyMatch(other -> other.index() == field.index());
  }

  private static boolean differ(Pair pair, int parent, int row, boolean isTime) {
    try {
      return isTime
          ? Math.abs(pair.parent.epochSecond(parent) - pair.child.epochSecond(row))
              > SAME_DAY_SECONDS
          : Math.abs(Math.abs(pair.parent.number(parent)) - Math.abs(pair.child.number(row)))
              > SAME_PLACE_DEG;
    } catch (InputException unreadable) {
      // The catch's copy is not used, so it need not be readable.
      return false;
    }
  }
}
