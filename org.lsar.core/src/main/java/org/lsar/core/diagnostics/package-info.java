/** Checks of any model against a series: its residuals, and the accuracy of its predictions. */
package org.lsar.core.diagnostics;
