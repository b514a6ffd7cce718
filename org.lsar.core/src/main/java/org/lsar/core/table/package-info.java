/** Typed tables that any host can translate: their columns are known before their rows. */
package org.lsar.core.table;
