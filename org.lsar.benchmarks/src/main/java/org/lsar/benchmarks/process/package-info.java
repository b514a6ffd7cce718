/** Starts child processes, and measures the heap inside them. */
package org.lsar.benchmarks.process;
