/** The leverage scores of the lag matrix of a series, exact or approximate. */
package org.lsar.core.leverage;
