package org.swarmpca.analysis;

import cern.colt.matrix.tdouble.algo.decomposition.DenseDoubleEigenvalueDecomposition;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import cern.jet.random.tdouble.ChiSquare;
import cern.jet.random.tdouble.engine.DoubleMersenneTwister;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.swarmpca.internal.Parallel;
import org.swarmpca.internal.Seeds;
import org.swarmpca.internal.linalg.Gram;
import org.swarmpca.internal.linalg.Vectors;

/**
 * Eigenvalues of independent normal variables with the data's shape and variances. Bartlett's
 * decomposition gives their Wishart matrix as LLᵀ with L triangular, so no rows are drawn.
 */
final class RandomEigenvalues {
  private static final double AFFORDABLE_PRODUCTS = 4e8;

  private final Gram gram;
  private final long freedom;
  private final int rank;
  private final long seed;

  RandomEigenvalues(Gram gram, long rows, long seed) {
    this.gram = gram;
    this.seed = seed;
    freedom = rows - 1;
    rank = (int) Math.min(gram.size(), freedom);
  }

  /** How many eigenvalues are not zero. */
  int rank() {
    return rank;
  }

  /** Fewer for a wide table, whose eigenvalues hardly vary from one draw to the next. */
  int draws(int leading) {
    double each = (double) gram.size() * rank * steps(leading);
    return (int) Math.max(20, Math.min(200, AFFORDABLE_PRODUCTS / each));
  }

  /** The 95th percentile of each leading eigenvalue. */
  double[] percentiles(int leading, int threads, BooleanSupplier cancelled) {
    double[][] values = new double[leading][draws(leading)];
    Parallel.forEach(
        draws(leading),
        threads,
        (index, worker) -> {
          if (cancelled.getAsBoolean()) {
            throw new CancellationException();
          }
          double[] drawn = draw(index, leading);
          for (int k = 0; k < leading; k++) {
            values[k][index] = drawn[k];
          }
        });
    return Arrays.stream(values).mapToDouble(each -> Percentiles.of(each, 0.95)).toArray();
  }

  /** The leading eigenvalues of one random table. */
  double[] draw(int index, int leading) {
    var random = new SplittableRandom(Seeds.derive(seed, index));
    var chiSquare = new ChiSquare(1, new DoubleMersenneTwister(random.nextInt()));
    double[][] factor = new double[gram.size()][];
    for (int j = 0; j < factor.length; j++) {
      double[] row = new double[Math.min(j + 1, rank)];
      Arrays.setAll(row, k -> random.nextGaussian());
      if (j < rank) {
        row[j] = Math.sqrt(chiSquare.nextDouble((double) (freedom - j)));
      }
      Vectors.normalize(row, row.length);
      Vectors.scale(row, Math.sqrt(gram.cells()[j][j]), row.length);
      factor[j] = row;
    }
    return eigenvalues(factor, leading, random);
  }

  /** Enough Lanczos steps to tell that many eigenvalues apart at the edge of a random spectrum. */
  private int steps(int leading) {
    return (int) Math.min(rank, 15 + 2.6 * Math.cbrt((double) leading * leading * rank));
  }

  /** Of LᵀL, which has those of LLᵀ and is the smaller, by Lanczos without forming it. */
  private double[] eigenvalues(double[][] factor, int leading, SplittableRandom random) {
    int steps = steps(leading);
    double[][] basis = new double[steps + 1][rank];
    double[][] projected = new double[steps + 1][steps + 1];
    Arrays.setAll(basis[0], k -> random.nextGaussian());
    Vectors.normalize(basis[0], rank);
    for (int k = 0; k < steps; k++) {
      double[] next = basis[k + 1];
      for (double[] row : factor) {
        Vectors.add(next, Vectors.dot(row, basis[k], row.length), row, row.length);
      }
      projected[k][k] = Vectors.dot(next, basis[k], rank);
      for (int pass = 0; pass < 2; pass++) {
        for (int i = k; i >= 0; i--) {
          Vectors.add(next, -Vectors.dot(next, basis[i], rank), basis[i], rank);
        }
      }
      double coupling = Vectors.normalize(next, rank);
      if (k + 1 == steps || !(coupling > 1e-14)) {
        break;
      }
      projected[k][k + 1] = coupling;
      projected[k + 1][k] = coupling;
    }
    double[] rising =
        new DenseDoubleEigenvalueDecomposition(new DenseDoubleMatrix2D(projected))
            .getRealEigenvalues()
            .toArray();
    double[] values = new double[leading];
    Arrays.setAll(values, k -> Math.max(0, rising[steps - k]));
    return values;
  }
}
