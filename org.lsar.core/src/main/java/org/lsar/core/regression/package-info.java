/**
 * Leverage scores and sampled least squares for a table of features, after Ma, Mahoney and Yu, "A
 * Statistical Perspective on Algorithmic Leveraging".
 */
package org.lsar.core.regression;
