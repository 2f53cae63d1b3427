package org.swarmpca.bench;

import static cern.jet.math.tdouble.DoubleFunctions.plusMultSecond;

import cern.colt.matrix.tdouble.DoubleMatrix1D;
import cern.colt.matrix.tdouble.DoubleMatrix2D;
import cern.colt.matrix.tdouble.algo.DenseDoubleAlgebra;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix1D;
import cern.colt.matrix.tdouble.impl.DenseDoubleMatrix2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.swarmpca.analysis.Factorability;
import org.swarmpca.analysis.Pca;
import org.swarmpca.internal.linalg.Cholesky;
import org.swarmpca.internal.linalg.FactorSpectrum;
import org.swarmpca.internal.linalg.Gram;
import org.swarmpca.internal.linalg.Tridiagonal;
import org.swarmpca.internal.linalg.Vectors;
import org.swarmpca.model.Moments;
import org.swarmpca.model.MomentsAccumulator;
import org.swarmpca.model.Scaling;
import org.swarmpca.simulate.Generator;
import org.swarmpca.table.Dataset;

/**
 * The rest of our dense algebra against Colt. Each case lists our way first, then Colt's ways, of
 * which the fastest counts.
 */
final class ColtKernels {
  private static final int ROWS = 1016;

  private ColtKernels() {}

  static void run(Setup setup) {
    Table.heading("Job", "Sizes", "Ours", "Colt's best");
    row("Dot product", ColtKernels::dot, 8, 64, 512);
    row("Adding a multiple of a vector", ColtKernels::addMultiple, 8, 64, 512);
    row("Matrix times vector", ColtKernels::matrixTimesVector, 8, 64, 512);
    row("Leading pair of a tridiagonal matrix", ColtKernels::tridiagonal, 3, 12, 30);
    row("Upper bound on a block's eigenvalues", ColtKernels::upperBound, 4, 16, 64);
    row("XᵀX of 1,016 rows", ColtKernels::crossProducts, 25, 100, 300);
    row("Inverse correlations, for KMO", ColtKernels::kmo, 25, 100, 300);
    row("25 eigenvalues for parallel analysis", ColtKernels::spectrum, 25, 100, 200, 300);
    for (String name : List.of("spi", "dna", "nmr", "gasoline")) {
      setup.file(name).ifPresent(file -> pcaRow(name, Dataset.read(file).moments()));
    }
  }

  /** Up to a fifth of the components, past which {@link Pca} itself runs on Colt. */
  private static void pcaRow(String name, Moments moments) {
    Gram gram = Gram.of(moments, Scaling.STANDARDIZE);
    row(
        "Leading components of " + name,
        count -> pca(gram, count),
        5,
        gram.size() / 10,
        gram.size() / 5);
  }

  private static void row(String job, IntFunction<List<DoubleSupplier>> ways, int... sizes) {
    var cases = Arrays.stream(sizes).mapToObj(ways).toList();
    // Once unprinted, for the compiler.
    cases.forEach(Interleaved::nanos);
    var ours = new ArrayList<String>();
    var ratios = new ArrayList<String>();
    for (var each : cases) {
      double[] nanos = Interleaved.nanos(each);
      ours.add(ColtBench.time(nanos[0]));
      ratios.add(ColtBench.ratio(Arrays.stream(nanos).skip(1).min().orElseThrow() / nanos[0]));
    }
    String listed = Arrays.toString(sizes);
    Table.row(
        job,
        listed.substring(1, listed.length() - 1),
        String.join(", ", ours),
        String.join(", ", ratios));
  }

  private static List<DoubleSupplier> dot(int size) {
    double[] a = random(1, size);
    double[] b = random(2, size);
    DoubleMatrix1D x = new DenseDoubleMatrix1D(a);
    DoubleMatrix1D y = new DenseDoubleMatrix1D(b);
    return List.of(() -> Vectors.dot(a, b, size), () -> x.zDotProduct(y));
  }

  /** Adds and takes away again, so that every call has the same answer. */
  private static List<DoubleSupplier> addMultiple(int size) {
    double[] a = random(1, size);
    double[] b = random(2, size);
    DoubleMatrix1D x = new DenseDoubleMatrix1D(a);
    DoubleMatrix1D y = new DenseDoubleMatrix1D(b);
    return List.of(
        () -> {
          Vectors.add(a, 0.5, b, size);
          Vectors.add(a, -0.5, b, size);
          return a[0];
        },
        () -> x.assign(y, plusMultSecond(0.5)).assign(y, plusMultSecond(-0.5)).getQuick(0));
  }

  private static List<DoubleSupplier> matrixTimesVector(int size) {
    double[][] cells = gram(size).cells();
    double[] vector = random(1, size);
    double[] product = new double[size];
    DoubleMatrix2D matrix = new DenseDoubleMatrix2D(cells);
    DoubleMatrix1D x = new DenseDoubleMatrix1D(vector);
    DoubleMatrix1D y = new DenseDoubleMatrix1D(size);
    return List.of(
        () -> {
          Vectors.combine(product, cells, vector, size, size);
          return product[0];
        },
        () -> matrix.zMult(x, y).getQuick(0));
  }

  private static List<DoubleSupplier> tridiagonal(int size) {
    double[] diagonal = random(1, size);
    double[] coupling = random(2, size);
    var ours = new Tridiagonal();
    DoubleMatrix2D matrix = new DenseDoubleMatrix2D(size, size);
    for (int i = 0; i < size; i++) {
      matrix.set(i, i, diagonal[i]);
      if (i > 0) {
        matrix.set(i, i - 1, coupling[i]);
        matrix.set(i - 1, i, coupling[i]);
      }
    }
    return List.of(
        () -> {
          ours.clear();
          for (int i = 0; i < size; i++) {
            ours.append(diagonal[i], i == 0 ? 0 : coupling[i]);
          }
          return ours.solve();
        },
        () -> ColtEigenpair.decomposition(matrix));
  }

  /** Colt's Cholesky cannot run, and its LU exchanges rows, which hides the eigenvalues' signs. */
  private static List<DoubleSupplier> upperBound(int size) {
    Gram gram = gram(size);
    int[] members = IntStream.range(0, size).toArray();
    var cholesky = new Cholesky(gram);
    DoubleMatrix2D matrix = new DenseDoubleMatrix2D(gram.cells());
    double level = ColtEigenpair.decomposition(matrix) + 1e-9;
    return List.of(
        () -> cholesky.eigenvaluesBelow(members, size, level) ? 1 : 0,
        () -> ColtEigenpair.decomposition(matrix) < level ? 1 : 0);
  }

  /** Colt is given the rows centred and in both layouts, while ours checks and centres them too. */
  private static List<DoubleSupplier> crossProducts(int size) {
    Generator generator = generator(size);
    DoubleMatrix2D centred = generator.nextRows(ROWS);
    double[][] rows = centred.toArray();
    for (int j = 0; j < size; j++) {
      double mean = centred.viewColumn(j).zSum() / ROWS;
      centred.viewColumn(j).assign(value -> value - mean);
    }
    DoubleMatrix2D transposed = centred.viewDice().copy();
    return List.of(
        () -> {
          var accumulator = new MomentsAccumulator(generator.variables());
          Arrays.stream(rows).forEach(accumulator::add);
          return accumulator.moments().covariance(0, 1) * (ROWS - 1);
        },
        () -> transposed.zMult(centred, null).get(0, 1),
        () -> transposed.zMult(transposed.viewDice(), null).get(0, 1));
  }

  private static List<DoubleSupplier> kmo(int size) {
    Gram gram = gram(size);
    return List.of(
        () -> Factorability.of(gram.moments()).kmo().orElseThrow(),
        () -> {
          double[][] cells = gram.cells();
          double[][] inverse =
              DenseDoubleAlgebra.DEFAULT.inverse(new DenseDoubleMatrix2D(cells)).toArray();
          double plain = 0;
          double partial = 0;
          for (int j = 0; j < size; j++) {
            for (int k = 0; k < j; k++) {
              plain += cells[j][k] * cells[j][k];
              partial += inverse[j][k] * inverse[j][k] / inverse[j][j] / inverse[k][k];
            }
          }
          return plain / (plain + partial);
        });
  }

  private static List<DoubleSupplier> pca(Gram gram, int components) {
    return List.of(
        () -> Pca.of(gram.moments(), gram.scaling(), components).eigenvalues()[0],
        () -> ColtEigenpair.decomposition(new DenseDoubleMatrix2D(gram.cells())));
  }

  /** L is a Wishart matrix's factor, as parallel analysis draws it. */
  private static List<DoubleSupplier> spectrum(int size) {
    var random = new SplittableRandom(1);
    double[][] factor = new double[size][];
    for (int j = 0; j < size; j++) {
      factor[j] = new double[j + 1];
      for (int k = 0; k <= j; k++) {
        factor[j][k] = k < j ? random.nextGaussian() : Math.sqrt(ROWS - j);
      }
    }
    return List.of(
        () -> FactorSpectrum.byLanczos(factor, 25, new SplittableRandom(2))[0],
        () -> FactorSpectrum.byDecomposition(factor, 25)[0]);
  }

  private static Gram gram(int size) {
    Generator generator = generator(size);
    return Gram.of(
        Moments.ofRows(generator.variables(), generator.nextRows(ROWS)), Scaling.STANDARDIZE);
  }

  private static Generator generator(int size) {
    return Generator.of(new int[] {size / 4, size / 4, size - size / 4 * 2}, 0.3, 1);
  }

  private static double[] random(long seed, int size) {
    return new SplittableRandom(seed).doubles(size, 0.5, 1.5).toArray();
  }
}
