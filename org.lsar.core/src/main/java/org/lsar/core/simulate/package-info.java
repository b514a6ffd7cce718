/** Seeded series from known models. */
package org.lsar.core.simulate;
