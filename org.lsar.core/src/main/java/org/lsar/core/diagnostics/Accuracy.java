package org.lsar.core.diagnostics;

/**
 * How close one-step predictions came, on the original scale. A measure is NaN if no row defines
 * it.
 *
 * @param rows the rows with both a value and a prediction
 * @param meanError the mean of value minus prediction
 * @param rmse the root mean squared error
 * @param mae the mean absolute error
 * @param mase the MAE over that of repeating the previous value of the same series (for a model
 *     with a seasonal difference, the value one season before); below 1 the model is the better
 * @param hitRate of the rows that rose or fell, the share whose prediction did the same
 * @param signHitRate of the rows that are not 0, the share whose prediction has their sign; this is
 *     the hit rate for a series of changes or returns
 */
public record Accuracy(
    long rows,
    double meanError,
    double rmse,
    double mae,
    double mase,
    double hitRate,
    double signHitRate) {}
