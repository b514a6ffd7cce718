/** Seeded experiments that set our accuracy beside the papers'. */
package org.lsar.benchmarks.experiments;
