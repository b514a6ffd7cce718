/** What Auto Forecast found in a series, as records and as sentences. */
package org.lsar.core.auto.finding;
