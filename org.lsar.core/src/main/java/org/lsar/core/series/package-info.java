/** A series as the user has it, and the options that say how to prepare it. */
package org.lsar.core.series;
