package org.swarmpca.internal.read.matrix;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One way to see a square in a matrix's lines.
 *
 * @param offset how many cells of each line come before the square
 * @param assumed whether the diagonal was not written as ones but taken for them
 */
record MatrixLayout(List<MatrixLine> lines, int offset, SquareMatrix square, boolean assumed) {
  // Columns such as M, SD and alpha.
  private static final int MOST_STATISTICS = 6;

  /** Null unless the numbers end with the square, but for {@code trailing} columns. */
  static @Nullable MatrixLayout of(
      List<MatrixLine> lines, int offset, int trailing, boolean printed) {
    int size = lines.size();
    int extent = lines.stream().mapToInt(MatrixLine::extent).max().orElse(0) - offset;
    if (size < 2 || extent > size + trailing || extent < size - (printed ? 1 : 0)) {
      return null;
    }
    // Blanks that stood for the lower triangle leave no cells behind.
    boolean shrinks =
        IntStream.range(1, size)
                .allMatch(i -> lines.get(i).cells().length == lines.get(0).cells().length - i)
            && lines.get(0).entries() == lines.get(0).cells().length;
    double[][] cells = new double[size][size];
    boolean unit = printed;
    boolean assumed = false;
    for (int i = 0; i < size; i++) {
      MatrixLine line = lines.get(i);
      int skip = shrinks ? size + Math.max(0, offset) - line.cells().length : 0;
      for (int j = 0; j < size; j++) {
        cells[i][j] =
            j < skip ? Double.NaN : line.get((shrinks ? Math.max(0, offset) : offset) + j - skip);
      }
      double own = cells[i][i];
      assumed |= own != 1;
      unit &= own == 1 || Double.isNaN(own) || (line.bracketed() && own < 0 && own >= -1);
    }
    for (int i = 0; unit && i < size; i++) {
      cells[i][i] = 1;
    }
    return new MatrixLayout(lines, offset, new SquareMatrix(cells), unit && assumed);
  }

  /** The first layout that holds correlations. */
  static @Nullable MatrixLayout ofCorrelations(
      List<MatrixLine> lines, MatrixMargins margins, int first) {
    boolean dashed = lines.stream().allMatch(MatrixLine::marksDiagonal);
    // Any triangle less its first column looks like one without a diagonal.
    boolean marked = lines.stream().anyMatch(MatrixLine::marksDiagonal);
    for (int offset = first; offset <= MOST_STATISTICS; offset++) {
      MatrixLayout layout = of(lines, offset, margins.trailing(), true);
      if (layout != null
          && (offset <= margins.leading() || marked || !layout.assumed)
          && layout.square.hasUnitDiagonal()
          && layout.square.hasFractions()
          && (layout.square.soundShare() >= 0.6 || (layout.assumed && offset == 0 && dashed))) {
        return layout;
      }
    }
    return null;
  }
}
