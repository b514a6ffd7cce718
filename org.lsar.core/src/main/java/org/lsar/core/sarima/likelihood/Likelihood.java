package org.lsar.core.sarima.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.internal.filter.ArimaFilter;
import org.lsar.core.internal.filter.ArimaProcess;
import org.lsar.core.internal.filter.Polynomials;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.Qr;

/**
 * The exact Gaussian likelihood of a regression with ARIMA errors, given the rows that the
 * differences use up. The filter whitens the series and the regressors alike, so least squares then
 * gives the best regression coefficients and σ² for any AR and MA polynomials. Immutable.
 */
public final class Likelihood {
  private static final int BLOCK = 512;

  /** A regressor that adds less than this share of its length to the others repeats them. */
  private static final double DEPENDENT = 1e-11;

  /** Errors below this share of the values are rounding. */
  private static final double ROUNDING = 1e-14;

  /** The constant's term if there is one, the regressors, and last the values. */
  private final double[][] columns;

  private final double[] differences;
  private final double leastVariance;
  private final Monitor monitor;

  /** The likelihood of the models with the differences and the constant of these orders. */
  public Likelihood(Sample sample, SarimaOrders orders, Monitor monitor) {
    this.monitor = monitor;
    List<double[]> given = new ArrayList<>();
    if (orders.constant()) {
      double[] term = new double[sample.size()];
      Arrays.setAll(term, orders::constantTerm);
      given.add(term);
    }
    given.addAll(sample.regressors());
    given.add(sample.values());
    double[] polynomial = orders.differencePolynomial();
    // Differencing once spares each evaluation that work and its rounding, but would widen gaps.
    boolean beforehand = sample.missing() == 0 && polynomial.length > 1;
    differences = beforehand ? new double[] {1} : polynomial;
    columns = new double[given.size()][];
    Arrays.setAll(
        columns, j -> beforehand ? Polynomials.apply(polynomial, given.get(j)) : given.get(j));
    double resolution = ROUNDING * sample.largest();
    leastVariance = Math.max(resolution * resolution, Double.MIN_NORMAL);
    if (!sample.regressors().isEmpty()) {
      dropDependent(given);
    }
  }

  private void dropDependent(List<double[]> given) {
    Value plain = at(new double[] {1}, new double[] {1});
    int count = columns.length - 1;
    Qr independent =
        plain.factor.select(
            IntStream.range(0, count).toArray(),
            j -> DEPENDENT * Sample.largest(given.get(j)) * Math.sqrt(plain.rows),
            monitor);
    for (int j = 0; j < count; j++) {
      if (independent.isDependent(j)) {
        columns[j] = new double[columns[j].length];
      }
    }
  }

  /** The rows of the sample that are not missing or used up; rarely a few too few. */
  public int rows() {
    int present = 0;
    for (double value : columns[columns.length - 1]) {
      present += Double.isNaN(value) ? 0 : 1;
    }
    return Math.max(0, present - (differences.length - 1));
  }

  public Value at(SarimaTerms terms) {
    return at(terms.arPolynomial(), terms.maPolynomial());
  }

  /** The likelihood of two {@link Polynomials}; it is 0 unless the first is stationary. */
  public Value at(double[] ar, double[] ma) {
    monitor.checkCancelled();
    Optional<ArimaProcess> process = ArimaProcess.of(ar, ma, differences);
    return process.isPresent()
        ? filter(new ArimaFilter(process.get(), columns.length))
        : new Value(new Qr(columns.length), 1, Double.POSITIVE_INFINITY, leastVariance);
  }

  private Value filter(ArimaFilter filter) {
    double[] values = columns[columns.length - 1];
    double[][] block = new double[columns.length][Math.min(BLOCK, values.length)];
    double[] row = new double[columns.length];
    Qr factor = new Qr(columns.length);
    double logDeterminant = 0;
    double product = 1;
    int rows = 0;
    for (int start = 0; start < values.length; start += BLOCK) {
      int count = 0;
      for (int index = start; index < Math.min(values.length, start + BLOCK); index++) {
        if (Double.isNaN(values[index])) {
          monitor.checkCancelled();
          filter.skip();
          continue;
        }
        double variance = filter.variance();
        double weight = 1 / Math.sqrt(variance);
        for (int j = 0; j < row.length; j++) {
          row[j] = columns[j][index];
          block[j][count] = (row[j] - filter.prediction(j)) * weight;
        }
        if (filter.canPredict()) {
          count++;
          product *= variance;
          if (!(product < 1e200 && product > 1e-200)) {
            logDeterminant += Math.log(product);
            product = 1;
          }
        }
        filter.observe(row);
      }
      factor.add(block, count, monitor);
      rows += count;
    }
    return new Value(factor, rows, logDeterminant + Math.log(product), leastVariance);
  }

  /** The coefficients of some orders at the maximum nearest to a start. */
  public SarimaEstimate maximum(SarimaOrders orders, SarimaTerms start, double tolerance) {
    double[] angles =
        Bfgs.minimum(
            trial -> at(SarimaTerms.ofAngles(orders, trial)).misfit(),
            start.startFor(orders),
            tolerance / Math.max(1, rows()));
    SarimaTerms terms = SarimaTerms.ofAngles(orders, angles);
    return new SarimaEstimate(terms, at(terms));
  }

  /** The likelihood at the best regression coefficients and σ². */
  public static final class Value {
    private final Qr factor;
    private final int rows;
    private final double logDeterminant;
    private final double leastVariance;

    private Value(Qr factor, int rows, double logDeterminant, double leastVariance) {
      this.factor = factor;
      this.rows = rows;
      this.logDeterminant = logDeterminant;
      this.leastVariance = leastVariance;
    }

    /** The one-step errors that it counts. */
    public int rows() {
      return rows;
    }

    /** The maximum-likelihood estimate of σ². */
    public double sigma2() {
      int last = factor.size() - 1;
      return factor.product(last, last, last) / Math.max(1, rows);
    }

    /** Whether the errors are mere rounding. */
    public boolean isExact() {
      return sigma2() <= leastVariance;
    }

    /** Minus the log-likelihood of a row, without its constant terms. */
    public double misfit() {
      double misfit =
          (Math.log(Math.max(sigma2(), leastVariance)) + logDeterminant / Math.max(1, rows)) / 2;
      return Double.isNaN(misfit) ? Double.POSITIVE_INFINITY : misfit;
    }

    public double logLikelihood() {
      return -rows * (misfit() + (1 + Math.log(2 * Math.PI)) / 2);
    }

    /** The constant if there is one, and then the regressors' coefficients. */
    public double[] regression() {
      int last = factor.size() - 1;
      return factor.solve(Arrays.copyOf(factor.column(last), last));
    }

    /** Their variances for known polynomials; 0 for a regressor that repeats others. */
    public double[] regressionVariances() {
      double[] variances = new double[factor.size() - 1];
      double[] unscaled = factor.inverseDiagonal(variances.length, Monitor.NONE);
      Kernels.addScaled(variances, sigma2(), unscaled, variances.length);
      return variances;
    }

    /** Whether a place of {@link #regression} could be estimated. If not, it holds 0. */
    public boolean isEstimated(int place) {
      return !factor.isDependent(place);
    }

    /** The places of {@link #regression} that could be estimated. */
    public int regressionRank() {
      int rank = 0;
      for (int place = 0; place < factor.size() - 1; place++) {
        rank += isEstimated(place) ? 1 : 0;
      }
      return rank;
    }
  }
}
