package org.swarmpca.analysis;

import cern.colt.matrix.tdouble.DoubleMatrix2D;
import cern.colt.matrix.tdouble.algo.decomposition.DenseDoubleEigenvalueDecomposition;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import java.util.Arrays;
import org.swarmpca.internal.linalg.Gram;
import org.swarmpca.internal.linalg.Lanczos;
import org.swarmpca.internal.linalg.Vectors;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Moments;
import org.swarmpca.model.Scaling;

/** Ordinary principal components. No disjoint solution of as many components has a lower fit. */
public final class Pca {
  // Colt's full decomposition is cubic, and takes seconds from about 700 variables.
  private static final int FULL_UP_TO = 100;

  private final double[] eigenvalues;
  private final double[][] vectors;
  private final double fit;
  private final double unit;

  private Pca(Gram gram, int components) {
    eigenvalues = new double[components];
    vectors = new double[components][];
    // From a fifth of the components on, Colt is as a rule within 1.5 times of Lanczos.
    if (gram.size() <= FULL_UP_TO || components > gram.size() / 5) {
      decompose(gram);
    } else {
      deflate(gram);
    }
    for (double[] vector : vectors) {
      Vectors.orient(vector, vector.length);
    }
    unit = gram.unit();
    fit = gram.fit(Arrays.stream(eigenvalues).sum());
  }

  /** The leading {@code components} principal components of the scaled data. */
  public static Pca of(Moments moments, Scaling scaling, int components) {
    int variables = moments.variables().size();
    if (components < 1 || components > variables) {
      throw new BadInputException(
          "PCA of %s variables has from 1 to %s components, not %s."
              .formatted(variables, variables, components));
    }
    return new Pca(Gram.of(moments, scaling), components);
  }

  private void decompose(Gram gram) {
    var rising = new DenseDoubleEigenvalueDecomposition(new DenseDoubleMatrix2D(gram.cells()));
    double[] values = rising.getRealEigenvalues().toArray();
    DoubleMatrix2D columns = rising.getV();
    for (int k = 0; k < vectors.length; k++) {
      eigenvalues[k] = Math.max(0, values[gram.size() - 1 - k]);
      vectors[k] = columns.viewColumn(gram.size() - 1 - k).toArray();
    }
  }

  /** One pair at a time, each from a new start, so that a repeated eigenvalue is found again. */
  private void deflate(Gram gram) {
    int size = gram.size();
    // Shifted by the identity: null directions then stay apart from those already removed.
    double[][] rest = new double[size][];
    for (int j = 0; j < size; j++) {
      rest[j] = gram.cells()[j].clone();
      rest[j][j] += 1;
    }
    var lanczos = new Lanczos();
    for (int k = 0; k < vectors.length; k++) {
      vectors[k] = new double[size];
      Lanczos.patternless(vectors[k], size, k);
      double shifted = lanczos.solve(rest, size, vectors[k], 1e-11);
      eigenvalues[k] = Math.max(0, shifted - 1);
      for (int j = 0; j < size; j++) {
        Vectors.add(rest[j], -shifted * vectors[k][j], vectors[k], size);
      }
    }
  }

  /** The squared error of reconstruction over the data's sum of squares. */
  public double fit() {
    return fit;
  }

  int variables() {
    return vectors[0].length;
  }

  /** Of the correlation matrix, the covariance matrix or XᵀX / (n − 1), in falling order. */
  public double[] eigenvalues() {
    return Arrays.stream(eigenvalues).map(value -> value * unit).toArray();
  }

  /** Each component's share of the scaled data's sum of squares, in falling order. */
  public double[] shares() {
    return Arrays.stream(eigenvalues).map(value -> value / vectors[0].length).toArray();
  }

  /** The unit eigenvectors as a variables × components matrix, each summing to zero or more. */
  public DoubleMatrix2D loadings() {
    return new DenseDoubleMatrix2D(vectors).viewDice();
  }
}
