package org.lsar.core.arma;

/**
 * An inverse root of a model's AR or MA polynomial.
 *
 * @param real its real part
 * @param imaginary its imaginary part
 */
public record Root(double real, double imaginary) {
  /** The distance from 0, which is below 1 for all roots of a stationary and invertible model. */
  public double modulus() {
    return Math.hypot(real, imaginary);
  }

  Root minus(Root other) {
    return new Root(real - other.real, imaginary - other.imaginary);
  }

  Root times(Root other) {
    return new Root(
        real * other.real - imaginary * other.imaginary,
        real * other.imaginary + imaginary * other.real);
  }

  Root scaled(double factor) {
    return new Root(factor * real, factor * imaginary);
  }

  Root inverse() {
    double square = squaredModulus();
    return new Root(real / square, -imaginary / square);
  }

  double squaredModulus() {
    return real * real + imaginary * imaginary;
  }
}
