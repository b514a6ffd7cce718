/** The exact least-squares autoregression, with a given order or a chosen one. */
package org.lsar.core.ar;
