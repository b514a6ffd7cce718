/** Columns that are written once and read many times, and move to disk when they grow large. */
package org.lsar.core.spool;
