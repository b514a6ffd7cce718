/**
 * Turns a series into the checked, centred and scaled values that estimators read. Copies nothing.
 */
package org.lsar.core.prepare;
