/** Sums over groups of series, and forecasts that agree with them. */
package org.lsar.core.internal.hierarchy;
