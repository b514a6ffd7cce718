/**
 * One job for each node and command: from the rows that a host feeds in to tables, warnings, models
 * and chart data. Hosts only translate.
 */
package org.lsar.core.job;
