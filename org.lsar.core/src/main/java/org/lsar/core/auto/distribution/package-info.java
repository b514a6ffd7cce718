/** Turns the members' forecasts and errors into a distribution for each step. */
package org.lsar.core.auto.distribution;
