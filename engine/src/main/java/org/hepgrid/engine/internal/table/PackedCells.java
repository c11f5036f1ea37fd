package org.hepgrid.engine.internal.table;

/**
 * The cells of a text file, row after row, without padding, in one buffer. Cell i runs from {@code
 * bounds[i]} to {@code bounds[i + 1]}.
 */
final class PackedCells {
  final String buffer;
  final int rows;
  final int width;
  private final int[] bounds;

  PackedCells(String buffer, int[] bounds, int rows, int width) {
    this.buffer = buffer;
    this.bounds = bounds;
    this.rows = rows;
    this.width = width;
  }

  int from(int row, int column) {
    return bounds[row * width + column];
  }

  int to(int row, int column) {
    return bounds[row * width + column + 1];
  }

  String get(int row, int column) {
    return buffer.substring(from(row, column), to(row, column));
  }

  boolean isBlank(int column) {
    for (int row = 0; row < rows; row++) {
      if (from(row, column) < to(row, column)) {
        return false;
      }
    }
    return true;
  }
}
