/** Rollage: an autoregression whose order is chosen from rolling averages of its coefficients. */
package org.lsar.core.rollage;
