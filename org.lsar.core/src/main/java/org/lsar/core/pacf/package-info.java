/** Autocorrelations and partial autocorrelations, with bands and a suggested order. */
package org.lsar.core.pacf;
