/** The command line. It turns flags into the core's jobs, and their results into text and files. */
package org.lsar.cli;
