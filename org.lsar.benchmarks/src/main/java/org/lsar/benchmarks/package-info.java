/** The command that reruns the papers' experiments and measures speed and size. */
package org.lsar.benchmarks;
