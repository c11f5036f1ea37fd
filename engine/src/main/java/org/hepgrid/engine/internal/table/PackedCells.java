package org.hepgrid.engine.internal.table;

import java.util.BitSet;

/**
 * The cells of a text file, row after row, without padding, in one buffer. Cell i runs from {@code
 * bounds[i]} to {@code bounds[i + 1]}.
 */
final class PackedCells {
  final String buffer;
  final int rows;
  final int width;
  private final int[] bounds;
  private final BitSet exact;

  PackedCells(String buffer, int[] bounds, int rows, int width) {
    this(buffer, bounds, rows, width, new BitSet());
  }

  PackedCells(String buffer, int[] bounds, int rows, int width, BitSet exact) {
    this.exact = exact;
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

  /** Whether the source stored a cell as a number, so that its spelling is our own. */
  boolean isExact(int row, int column) {
    return exact.get(row * width + column);
  }

  boolean isBlank(int column) {
    for (int row = 0; row < rows; row++) {
      if (from(row, column) < to(row, column)) {
        return false;
      }
    }
    return true;
  }

  PackedCells without(BitSet rowsLeftOut) {
    int kept = rows - rowsLeftOut.cardinality();
    StringBuilder text = new StringBuilder(buffer.length());
    int[] keptBounds = new int[kept * width + 1];
    BitSet keptExact = new BitSet();
    int cell = 0;
    for (int row = rowsLeftOut.nextClearBit(0);
        row < rows;
        row = rowsLeftOut.nextClearBit(row + 1)) {
      for (int column = 0; column < width; column++) {
        keptExact.set(cell, isExact(row, column));
        keptBounds[++cell] = text.append(buffer, from(row, column), to(row, column)).length();
      }
    }
    return new PackedCells(text.toString(), keptBounds, kept, width, keptExact);
  }
}
