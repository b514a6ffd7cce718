/** Decides which rows Auto Forecast can learn from, and what their zeros mean. */
package org.lsar.core.auto.rows;
