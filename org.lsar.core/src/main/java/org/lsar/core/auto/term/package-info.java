/** The effects that are known in advance: seasons, calendar days and regressors. */
package org.lsar.core.auto.term;
