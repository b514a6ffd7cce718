/**
 * The loop of LSAR: approximate leverage scores, a sample drawn by them, and its fit, lag by lag.
 */
package org.lsar.core.sampling;
