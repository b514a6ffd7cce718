/** Steps a fitted model through a series, a value at a time. */
package org.lsar.core.recursion;
