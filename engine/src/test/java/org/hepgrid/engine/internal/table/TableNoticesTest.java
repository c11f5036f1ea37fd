package org.hepgrid.engine.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a reader assumes or refuses is data, with a code and a place. */
class TableNoticesTest {
  @ParameterizedTest
  @CsvSource({"'a;b\n1.500;2', read_as_decimals", "'a;b\n1,500;2.5', read_as_thousands"})
  void anOpenDecimalMarkExplainsItsFlag(String text, String code) {
    Table table = Tables.typed(Tables.parse("t.csv", text));
    assertThat(table.typedNotices())
        .singleElement()
        .satisfies(
            notice -> {
              assertThat(notice.code()).isEqualTo(code);
              assertThat(notice.flag()).contains(Flag.AMBIGUOUS_NUMBERS);
              assertThat(notice.location()).contains(new Location("t.csv", "", ""));
            });
  }

  @Test
  void anErrorKeepsItsCodeAndPlaceAndLeavesOptionsToTheInterface() {
    Field dates = Field.require(Tables.parse("--t.csv", "date,n\n01/02/2016,1\n"), Role.TIME);
    assertThatThrownBy(() -> dates.epochSecond(0))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> {
              assertThat(e.notice().code()).isEqualTo("date_order_open");
              assertThat(e.notice().location()).contains(new Location("--t.csv", "line 2", "date"));
              assertThat(e.notice().text(name -> "<" + name + ">"))
                  .startsWith("--t.csv")
                  .endsWith("or <date-order> mdy.");
            });
  }

  @Test
  void aDeferredLayerIsMadeLateAndForwardsItsGeometries() {
    Table points = Tables.parse("p", "SRID=3310;POINT (1 2)");
    Table layer = new DeferredTable("late", true, () -> points);
    assertThat(layer.geometry(0)).isEqualTo(points.geometry(0));
    assertThat(layer.crs()).contains("EPSG:3310");

    Table failing =
        new DeferredTable(
            "late",
            true,
            () -> {
              throw new DataException("planted", "Planted.");
            });
    assertThat(failing.name()).isEqualTo("late");
    assertThat(failing.isLayer()).isTrue();
    assertThatThrownBy(failing::size)
        .isInstanceOfSatisfying(
            InputException.class, e -> assertThat(e.notice().code()).isEqualTo("planted"));
  }
}
