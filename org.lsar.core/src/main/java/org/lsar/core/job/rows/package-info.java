/** A table's rows, dealt out to groups and kept in the heap or in a temporary file. */
package org.lsar.core.job.rows;
