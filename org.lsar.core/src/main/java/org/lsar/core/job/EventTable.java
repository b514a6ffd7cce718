package org.lsar.core.job;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.lsar.core.table.GroupKey;

/** The user's events: dates with a name, each for all groups or for some. */
public final class EventTable {
  public static final EventTable NONE = new EventTable();

  /** The dates of each event that concerns a group, by its name. */
  Map<String, List<LocalDate>> of(GroupKey group) {
    return Map.of();
  }
}
