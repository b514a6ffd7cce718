package org.lsar.core.sarima.likelihood;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.lsar.core.internal.linalg.Kernels;

/**
 * Minimises a smooth function of a few angles by the quasi-Newton method of Broyden, Fletcher,
 * Goldfarb and Shanno. The function should curve by about 1 in each of them, and be infinite where
 * it is undefined. A likelihood takes some tens of evaluations, which Commons Math's
 * derivative-free methods cannot match.
 */
public final class Bfgs {
  private static final double DIFFERENCE = 1e-5;
  private static final double LONGEST_STEP = 0.5;
  private static final int MAX_STEPS = 200;
  private static final int MAX_SHORTENINGS = 12;

  private final ToDoubleFunction<double[]> function;
  private final double[][] inverseHessian;
  private double[] point;
  private double value;

  private Bfgs(ToDoubleFunction<double[]> function, double[] start) {
    this.function = function;
    point = start;
    value = function.applyAsDouble(start);
    inverseHessian = new double[start.length][start.length];
    for (int i = 0; i < start.length; i++) {
      inverseHessian[i][i] = 1;
    }
  }

  /** The point from which a step neither gained nor promises more than the {@code tolerance}. */
  public static double[] minimum(
      ToDoubleFunction<double[]> function, double[] start, double tolerance) {
    if (start.length == 0) {
      return start;
    }
    Bfgs search = new Bfgs(function, start);
    if (Double.isFinite(search.value)) {
      search.descend(tolerance);
    }
    return search.point;
  }

  private void descend(double tolerance) {
    double[] gradient = gradient();
    double gain = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_STEPS; step++) {
      double[] direction = times(gradient);
      double promise = dot(direction, gradient);
      double[] before = point;
      double valueBefore = value;
      if ((promise < tolerance && gain < 10 * tolerance) || !move(direction, promise)) {
        return;
      }
      gain = valueBefore - value;
      double[] next = gradient();
      update(plus(point, -1, before), plus(next, -1, gradient));
      gradient = next;
    }
  }

  /** Moves against a direction, along which the function falls at the given rate. */
  private boolean move(double[] direction, double rate) {
    double longest = LONGEST_STEP / Math.sqrt(dot(direction, direction));
    double length = Math.min(1, longest);
    for (int attempt = 0; attempt < MAX_SHORTENINGS && rate > 0; attempt++) {
      double[] trial = plus(point, -length, direction);
      double reached = function.applyAsDouble(trial);
      double parabola = rate * length * length / (2 * (reached - value + rate * length));
      if (reached < value - 1e-4 * rate * length) {
        point = trial;
        value = reached;
        if (attempt == 0 && length < longest && !(parabola > 0 && parabola < 3 * length)) {
          extend(direction, Math.min(longest, 4 * length) - length);
        }
        return true;
      }
      length = parabola > 0.1 * length ? parabola : 0.1 * length;
    }
    return false;
  }

  /** Goes on along a slope that has hardly flattened, if that helps. */
  private void extend(double[] direction, double length) {
    double[] trial = plus(point, -length, direction);
    double reached = function.applyAsDouble(trial);
    if (reached < value) {
      point = trial;
      value = reached;
    }
  }

  private double[] gradient() {
    double[] gradient = new double[point.length];
    for (int i = 0; i < point.length; i++) {
      double[] moved = point.clone();
      moved[i] += DIFFERENCE;
      double slope = (function.applyAsDouble(moved) - value) / DIFFERENCE;
      gradient[i] = Double.isFinite(slope) ? slope : 0;
    }
    return gradient;
  }

  private void update(double[] step, double[] change) {
    double curvature = dot(step, change);
    if (curvature > 1e-6 * dot(step, step)) {
      double[] image = times(change);
      double weight = (1 + dot(change, image) / curvature) / curvature;
      for (int i = 0; i < step.length; i++) {
        for (int j = 0; j < step.length; j++) {
          inverseHessian[i][j] +=
              weight * step[i] * step[j] - (image[i] * step[j] + step[i] * image[j]) / curvature;
        }
      }
    }
  }

  private double[] times(double[] vector) {
    double[] product = new double[vector.length];
    Arrays.setAll(product, i -> dot(inverseHessian[i], vector));
    return product;
  }

  private static double[] plus(double[] vector, double factor, double[] other) {
    double[] sum = vector.clone();
    Kernels.addScaled(sum, factor, other, sum.length);
    return sum;
  }

  private static double dot(double[] one, double[] other) {
    return Kernels.dot(one, 0, other, 0, one.length);
  }
}
