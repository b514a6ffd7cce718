/**
 * Runs the Auto Forecast models of model file 2. Nothing here is fitted, and no constant or order
 * of operations may change: a stored model must keep its forecasts for ever.
 */
package org.lsar.core.auto.format2;
