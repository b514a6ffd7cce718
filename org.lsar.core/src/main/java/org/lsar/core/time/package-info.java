/** Checks a time column, finds its spacing and continues it. */
package org.lsar.core.time;
