/** Plumbing for long work: threads, limits and messages. */
package org.lsar.core.work;
