/** Finds the scale, the seasons and the breaks of a series, for any method. */
package org.lsar.core.internal.pattern;
