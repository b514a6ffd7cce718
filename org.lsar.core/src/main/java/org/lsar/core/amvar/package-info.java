/** Multiscale vector autoregression: several series, each regressed on the averages of all. */
package org.lsar.core.amvar;
