/** Writes results as text for a person, as CSV and as JSON. */
package org.lsar.cli.print;
