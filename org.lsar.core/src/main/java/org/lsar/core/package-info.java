/**
 * What every computation shares: progress and cancellation, limits, and the error for bad input.
 */
package org.lsar.core;
