package org.lsar.core.auto.member;

import java.util.HashMap;
import java.util.Map;
import org.lsar.core.Monitor;

/**
 * What the autoregressions of a series hand on to those of its first rows, by the members' names. A
 * fit adds what it does not find here. Not thread-safe.
 */
record Groundwork(Map<String, LagRegression> regressions, Map<String, Integer> orders) {
  Groundwork() {
    this(new HashMap<>(), new HashMap<>());
  }

  Groundwork withoutLast(int rows, Monitor monitor) {
    Map<String, LagRegression> fewer = new HashMap<>(regressions);
    fewer.replaceAll((name, fit) -> fit.withoutLast(rows, monitor));
    return new Groundwork(fewer, new HashMap<>(orders));
  }
}
