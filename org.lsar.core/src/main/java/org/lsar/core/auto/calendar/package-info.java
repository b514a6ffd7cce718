/** Places rows in cycles and on calendar days, and learns which days stand out. */
package org.lsar.core.auto.calendar;
