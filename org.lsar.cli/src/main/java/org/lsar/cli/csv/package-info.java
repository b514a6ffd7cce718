/** Reads delimited text as people save it, in one streaming pass after a look at its first rows. */
package org.lsar.cli.csv;
