/** The rolling averages that both Rollage and Durbin's long autoregression choose an order from. */
package org.lsar.core.rolling;
