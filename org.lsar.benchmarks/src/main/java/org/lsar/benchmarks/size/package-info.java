/** Runs each method on its largest promised input in a JVM with a capped heap. */
package org.lsar.benchmarks.size;
