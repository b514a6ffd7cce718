/** Correlations of a long series with short ones, by FFT over many blocks at once. */
package org.lsar.core.fft;
