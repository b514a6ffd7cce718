/** The tables, charts and warnings that report a group's result. */
package org.lsar.core.job.report;
