/** Fitted models with the columns they came from, and their file format. */
package org.lsar.core.store;
