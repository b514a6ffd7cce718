/** Adaptive multiscale autoregression: a regression on the series' own recent averages. */
package org.lsar.core.amar;
