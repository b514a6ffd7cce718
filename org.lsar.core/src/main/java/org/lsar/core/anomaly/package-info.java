/** Finds unusual stretches of a series by their leverage at several time scales. */
package org.lsar.core.anomaly;
