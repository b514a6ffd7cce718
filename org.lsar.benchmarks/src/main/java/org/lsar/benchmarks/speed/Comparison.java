package org.lsar.benchmarks.speed;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lsar.benchmarks.experiments.MarkdownTable;

/** Runs races, and prints the times, the agreement of the answers and the targets. */
final class Comparison {
  private final Bench bench;
  private boolean agreed = true;

  Comparison(Bench bench) {
    this.bench = bench;
  }

  /** Returns whether all answers agree. */
  boolean print(List<Race> races, PrintStream out) throws IOException {
    out.println("Our times, in seconds:\n");
    MarkdownTable ours =
        new MarkdownTable(out, "Job", "n", "P", "Two threads", "One thread", "Cold");
    for (Race race : races) {
      Entrant entrant = race.ours();
      Timing two = bench.run(entrant, 2).timing();
      double one = bench.run(entrant, 1).timing().warm();
      ours.row(
          race.name(), bench.rows(entrant), entrant.data().order(), two.warm(), one, two.first());
    }
    ours.end();

    out.println("The peers' times, and their time per row over ours:\n");
    MarkdownTable peers =
        new MarkdownTable(
            out,
            "Job",
            "Peer",
            "n",
            "Seconds",
            "Two threads",
            "One thread",
            "Both cold",
            "Answers agree");
    for (Race race : races) {
      for (Entrant peer : race.peers()) {
        addPeer(peers, race, peer);
      }
    }
    peers.end();

    MarkdownTable targets =
        new MarkdownTable(out, "Job", "Against", "Target", "Measured", "Result");
    for (Race race : races) {
      for (Race.Target target : race.targets()) {
        addTarget(targets, race, target);
      }
    }
    targets.end();
    return agreed;
  }

  private void addPeer(MarkdownTable table, Race race, Entrant peer) throws IOException {
    if (!bench.hosts().has(peer.host())) {
      table.row(race.name(), peer.label(), "", "not installed", "", "", "", "");
      return;
    }
    Bench.Run theirs = bench.run(peer, 2);
    double[] onSameData = bench.run(race.ours().on(peer.data()), 2).answer();
    double result = race.agreement().compare(onSameData, theirs.answer(), bench.values(peer));
    agreed &= race.agreement().holds(result);
    table.row(
        race.name(),
        peer.label(),
        bench.rows(peer),
        theirs.timing().warm(),
        times(ratio(race, peer, 2, Timing::warm)),
        times(ratio(race, peer, 1, Timing::warm)),
        times(ratio(race, peer, 2, Timing::first)),
        race.agreement().describe(result));
  }

  private void addTarget(MarkdownTable table, Race race, Race.Target target) throws IOException {
    List<Entrant> present =
        target.rivals().stream().filter(rival -> bench.hosts().has(rival.host())).toList();
    if (present.isEmpty()) {
      table.row(race.name(), "", times(target.ratio()), "", "no peer installed");
      return;
    }
    Entrant fastest = present.get(0);
    for (Entrant rival : present) {
      if (ratio(race, rival, 2, Timing::warm) < ratio(race, fastest, 2, Timing::warm)) {
        fastest = rival;
      }
    }
    double ratio = ratio(race, fastest, 2, Timing::warm);
    table.row(
        race.name(),
        fastest.label() + (target.rivals().size() > 1 ? " (the fastest)" : ""),
        times(target.ratio()),
        times(ratio),
        verdict(ratio, target.ratio())
            + (present.equals(target.rivals()) ? "" : ", without all peers"));
  }

  private double ratio(Race race, Entrant peer, int threads, ToDoubleFunction<Timing> time)
      throws IOException {
    double theirs = time.applyAsDouble(bench.run(peer, 2).timing()) / bench.rows(peer);
    double ours = time.applyAsDouble(bench.run(race.ours(), threads).timing());
    return theirs / (ours / bench.rows(race.ours()));
  }

  static String verdict(double ratio, double target) {
    return ratio >= target ? "met" : "**missed**";
  }

  static String times(double ratio) {
    return MarkdownTable.number(ratio) + "×";
  }
}
