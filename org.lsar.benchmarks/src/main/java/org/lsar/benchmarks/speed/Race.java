package org.lsar.benchmarks.speed;

import java.util.List;
import java.util.stream.Stream;

/** One of our jobs, the peers that do the same, and how far ahead of them we mean to be. */
record Race(
    String name, Entrant ours, Agreement agreement, List<Entrant> peers, List<Target> targets) {
  /** The least ratio of the fastest rival's time per row to ours. */
  record Target(double ratio, List<Entrant> rivals) {}

  /** A race whose target is set against the fastest of its peers. */
  static Race of(String name, Entrant ours, Agreement agreement, double ratio, Entrant... peers) {
    return new Race(
        name, ours, agreement, List.of(peers), List.of(new Target(ratio, List.of(peers))));
  }

  Race withTarget(double ratio, Entrant rival) {
    Stream<Target> more = Stream.of(new Target(ratio, List.of(rival)));
    return new Race(name, ours, agreement, peers, Stream.concat(targets.stream(), more).toList());
  }
}
