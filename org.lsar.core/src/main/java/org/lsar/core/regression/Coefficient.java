package org.lsar.core.regression;

/**
 * One term of a regression. All but its estimate are NaN if its column was left out or the sample
 * does not determine it.
 *
 * @param name the feature, or {@link #INTERCEPT}
 * @param estimate the coefficient; 0 for a column that was left out
 * @param standardError its standard error, from the noise in the data and from the sampling
 * @param lower the lower end of its confidence interval
 * @param upper the upper end
 * @param pValue the two-sided p-value of the t-test that it is 0
 */
public record Coefficient(
    String name, double estimate, double standardError, double lower, double upper, double pValue) {
  /** The name of the constant term. */
  public static final String INTERCEPT = "(Intercept)";
}
