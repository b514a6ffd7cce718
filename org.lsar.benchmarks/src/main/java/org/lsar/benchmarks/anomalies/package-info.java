/** Scores the anomaly detector on labelled and on simulated series, beside targets and rivals. */
package org.lsar.benchmarks.anomalies;
