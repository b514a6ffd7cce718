/** The numerical kernels: lagged products, their factorisation, and filters. */
package org.lsar.core.engine;
