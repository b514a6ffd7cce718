/** Saves and loads the model of one series. */
package org.lsar.core.file;
