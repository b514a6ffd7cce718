package org.lsar.core.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.table.GroupKey;

/** Turns the errors and warnings of any number of groups into a few lines. */
final class Notices {
  private static final int MAX_MESSAGES = 5;
  private static final int MAX_NAMES = 3;

  /** Further messages are only counted, as each group may have one of its own. */
  private static final int MAX_TALLIES = 10_000;

  /** The groups that share a message: the first few, and the number of all. */
  private static final class Tally {
    private final List<GroupKey> first = new ArrayList<>();
    private int count;
  }

  /** The errors, or the warnings. */
  private static final class Messages {
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private long untallied;

    void add(GroupKey key, String message) {
      Tally tally =
          tallies.size() < MAX_TALLIES
              ? tallies.computeIfAbsent(message, each -> new Tally())
              : tallies.get(message);
      if (tally == null) {
        untallied++;
      } else if (tally.count++ < MAX_NAMES) {
        tally.first.add(key);
      }
    }

    List<String> lines(String noun) {
      List<String> lines = new ArrayList<>();
      tallies.entrySet().stream()
          .sorted(Comparator.comparingInt(entry -> -entry.getValue().count))
          .limit(MAX_MESSAGES)
          .forEach(
              entry ->
                  lines.add(about(entry.getValue().first, entry.getValue().count, entry.getKey())));
      long others = tallies.size() + untallied - MAX_MESSAGES;
      if (others > 0) {
        lines.add("The summary lists " + Text.count(others, noun) + ".");
      }
      return lines;
    }
  }

  private final Messages errors = new Messages();
  private final Messages warnings = new Messages();
  private int groups;
  private int failed;

  void add(GroupResult group) {
    groups++;
    if (group.error().isPresent()) {
      failed++;
      errors.add(group.key(), group.error().get());
    }
    group.warnings().forEach(warning -> warnings.add(group.key(), warning));
  }

  int failed() {
    return failed;
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (failed > 0) {
      lines.add(
          Text.format(
              "%d of %d groups failed and %s no result.",
              failed, groups, failed == 1 ? "has" : "have"));
    }
    lines.addAll(errors.lines("other error"));
    lines.addAll(warnings.lines("other warning"));
    return lines;
  }

  /** A message about some groups, with the names of the first. */
  static String about(List<GroupKey> groups, String message) {
    return about(groups.subList(0, Math.min(MAX_NAMES, groups.size())), groups.size(), message);
  }

  /** A message with the names of the first of the groups that it concerns. */
  static String about(List<GroupKey> first, int count, String message) {
    String names =
        first.stream()
            .map(key -> key.text() == null ? key.label() : "\"" + key.text() + "\"")
            .collect(Collectors.joining(", "));
    String more = count > first.size() ? " and " + (count - first.size()) + " more" : "";
    String noun = first.get(0).values().isEmpty() ? "Column" : "Group";
    return noun + (count == 1 ? " " : "s ") + names + more + ": " + message;
  }
}
