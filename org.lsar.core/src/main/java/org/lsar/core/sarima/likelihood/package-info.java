/** The exact likelihood of seasonal ARIMA models, its maximum, and the choice of their orders. */
package org.lsar.core.sarima.likelihood;
