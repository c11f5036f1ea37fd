package org.hepgrid.engine.internal.table;

import java.util.List;
import java.util.Optional;
import org.hepgrid.engine.Table;
import org.hepgrid.notice.Notice;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A table that answers as another does. A subclass overrides what differs. */
public abstract class ForwardingTable implements Table {
  /** The table that answers. */
  protected abstract Table delegate();

  @Override
  public String name() {
    return delegate().name();
  }

  @Override
  public List<String> columns() {
    return delegate().columns();
  }

  @Override
  public Class<?> type(int column) {
    return delegate().type(column);
  }

  @Override
  public int size() {
    return delegate().size();
  }

  @Override
  public @Nullable Object value(int row, int column) {
    return delegate().value(row, column);
  }

  @Override
  public boolean isLayer() {
    return delegate().isLayer();
  }

  @Override
  public @Nullable Geometry geometry(int row) {
    return delegate().geometry(row);
  }

  @Override
  public Optional<String> crs() {
    return delegate().crs();
  }

  @Override
  public String locate(int row) {
    return delegate().locate(row);
  }

  @Override
  public List<String> notices() {
    return delegate().notices();
  }

  @Override
  public List<Notice> typedNotices() {
    return delegate().typedNotices();
  }
}
