package org.swarmpca.testing;

import cern.colt.matrix.tdouble.DoubleMatrix1D;
import cern.colt.matrix.tdouble.DoubleMatrix2D;
import cern.colt.matrix.tdouble.algo.decomposition.DenseDoubleSingularValueDecomposition;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import cern.jet.math.tdouble.DoubleFunctions;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.swarmpca.model.Scaling;

/**
 * The paper's own definitions, sharing no code with the engine: an SVD of each component's raw
 * columns, and the explicit residual.
 */
public final class Oracle {
  private final DoubleMatrix2D data;

  public Oracle(DoubleMatrix2D raw, Scaling scaling) {
    data = new DenseDoubleMatrix2D(raw.toArray());
    for (int j = 0; scaling != Scaling.NONE && j < data.columns(); j++) {
      DoubleMatrix1D column = data.viewColumn(j);
      column.assign(DoubleFunctions.minus(column.zSum() / data.rows()));
      if (scaling == Scaling.STANDARDIZE) {
        column.assign(DoubleFunctions.div(Math.sqrt(variance(column))));
      }
    }
  }

  /** XᵀX of the scaled data. */
  public DoubleMatrix2D products() {
    return data.viewDice().zMult(data, null);
  }

  /** Operator T: the J × Q loadings of an assignment. */
  public DoubleMatrix2D loadings(int[] assignment) {
    int components = Arrays.stream(assignment).max().orElseThrow() + 1;
    DoubleMatrix2D loadings = new DenseDoubleMatrix2D(assignment.length, components);
    for (int q = 0; q < components; q++) {
      int component = q;
      int[] members =
          IntStream.range(0, assignment.length).filter(j -> assignment[j] == component).toArray();
      var columns = new DenseDoubleMatrix2D(data.rows(), members.length);
      columns.assign(data.viewSelection(null, members));
      DoubleMatrix1D leading = thinSvd(columns).getV().viewColumn(0);
      double sign = Math.signum(Math.abs(leading.zSum()) > 1e-10 ? leading.zSum() : leading.get(0));
      for (int i = 0; i < members.length; i++) {
        loadings.set(members[i], q, sign * leading.get(i));
      }
    }
    return loadings;
  }

  /** Each variable's loading on its own component. */
  public double[] ownLoadings(int[] assignment) {
    DoubleMatrix2D loadings = loadings(assignment);
    return IntStream.range(0, assignment.length)
        .mapToDouble(j -> loadings.get(j, assignment[j]))
        .toArray();
  }

  public DoubleMatrix2D scores(int[] assignment) {
    return data.zMult(loadings(assignment), null);
  }

  public double fit(int[] assignment) {
    return fit(loadings(assignment));
  }

  public double fit(DoubleMatrix2D loadings) {
    DoubleMatrix2D residual = data.zMult(loadings, null).zMult(loadings.viewDice(), null);
    residual.assign(data, DoubleFunctions.minus);
    return sumOfSquares(residual) / sumOfSquares(data);
  }

  public double[] explained(int[] assignment) {
    DoubleMatrix2D scores = scores(assignment);
    double total =
        IntStream.range(0, data.columns()).mapToDouble(j -> variance(data.viewColumn(j))).sum();
    return IntStream.range(0, scores.columns())
        .mapToDouble(q -> variance(scores.viewColumn(q)) / total)
        .toArray();
  }

  public double pcaFit(int components) {
    double[] singular = thinSvd(data.copy()).getSingularValues();
    return Arrays.stream(singular).skip(components).map(s -> s * s).sum() / sumOfSquares(data);
  }

  private static DenseDoubleSingularValueDecomposition thinSvd(DoubleMatrix2D matrix) {
    return new DenseDoubleSingularValueDecomposition(matrix, true, false);
  }

  private static double variance(DoubleMatrix1D column) {
    double mean = column.zSum() / (double) column.size();
    return Arrays.stream(column.toArray()).map(x -> (x - mean) * (x - mean)).sum()
        / (double) (column.size() - 1);
  }

  private static double sumOfSquares(DoubleMatrix2D matrix) {
    return matrix.aggregate(DoubleFunctions.plus, DoubleFunctions.square);
  }
}
