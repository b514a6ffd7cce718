package org.lsar.core.store;

import org.jspecify.annotations.Nullable;

/**
 * A group that has no model.
 *
 * @param group its value as text; null for the rows whose group is missing
 * @param reason why it could not be fitted
 */
public record Failure(@Nullable String group, String reason) {}
