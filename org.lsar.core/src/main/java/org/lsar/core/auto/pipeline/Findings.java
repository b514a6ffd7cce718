package org.lsar.core.auto.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lsar.core.auto.calendar.Cycle;
import org.lsar.core.auto.finding.Finding;
import org.lsar.core.auto.finding.Wording;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.auto.rows.UsableRows;
import org.lsar.core.auto.rows.ZeroRuns;
import org.lsar.core.auto.term.TermFindings;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Breaks;
import org.lsar.core.internal.pattern.Scale;
import org.lsar.core.internal.pattern.Season;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/** Collects what the steps of the pipeline have found. */
final class Findings {
  /** With fewer values than this, the members have not all come in. */
  private static final int FEW = 8;

  private Findings() {}

  static List<Finding> of(
      Series series,
      Optional<List<Double>> given,
      UsableRows usable,
      Decomposition parts,
      AutoModel model) {
    Observations rows = usable.rows();
    Observations read = usable.given();
    List<Finding> findings = new ArrayList<>(ofSeasons(given, usable, parts));
    findings.addAll(usable.closures().findings(read.inputs(), new Wording(series)));
    double recent = Medians.of(Statistics.last(parts.remainder(), 12));
    double level = Double.isNaN(recent) ? Medians.of(parts.remainder()) : recent;
    findings.addAll(
        TermFindings.of(
            parts.terms().effects(), read, parts.scale(), level, usable.closures().flags()));
    findings.addAll(ofRows(model, parts.history(usable), read.first()));
    double most = Arrays.stream(read.values()).filter(Scan::isPresent).max().orElseThrow();
    add(findings, most > model.parameters.maximum(), Finding.Kind.ABOVE_LIMIT, most);
    if (findings.stream().noneMatch(each -> each.kind() == Finding.Kind.ENDED)) {
      trend(parts)
          .filter(
              any -> findings.stream().noneMatch(each -> each.kind() == Finding.Kind.JUMP_FOLLOWED))
          .ifPresent(findings::add);
      findings.add(Finding.of(Finding.Kind.MEMBERS, model.parameters.ensemble().members().size()));
    }
    int count = Statistics.present(read.values());
    add(findings, usable.total(), Finding.Kind.RUNNING_TOTAL, 0);
    add(findings, usable.support().sparse(), Finding.Kind.SPARSE, usable.support().zeros());
    add(findings, count < read.size(), Finding.Kind.MISSING, read.size() - count);
    add(
        findings,
        Scan.next(series.values(), 0, Scan::isPresent) < read.first(),
        Finding.Kind.OLD_ROWS,
        read.size());
    int used = Statistics.present(rows.values());
    add(findings, used < FEW, Finding.Kind.FEW_VALUES, used);
    int regressors = series.covariates().names().size();
    add(
        findings,
        read.inputs().sources().size() < regressors,
        Finding.Kind.UNUSED_REGRESSORS,
        UsableRows.rowsNeeded(regressors));
    return findings;
  }

  /**
   * The zeros and the breaks of all rows, the first of which has this index. The last rows are told
   * as the forecast sees them, and the older ones as the fit did.
   */
  static List<Finding> ofRows(AutoModel model, History all, long first) {
    History last = model.state.history();
    long start = start(last, all.values(), first);
    List<Finding> findings = new ArrayList<>(ofEnd(model.parameters, last, start));
    Stream.concat(
            ofRuns(all.zeros(), all.values(), first).stream(),
            ofBreaks(all, model.parameters, first).stream())
        .filter(each -> each.to() <= start)
        .forEach(findings::add);
    findings.replaceAll(
        each ->
            each.kind() == Finding.Kind.LAUNCH && each.from() > first + 1
                ? Finding.at(Finding.Kind.STOCK_OUT, each.from(), each.to(), each.size())
                : each);
    return findings;
  }

  /** The index of a history's first row, which its last sale tells. */
  static long start(History history, double[] values, long first) {
    return first + History.lastSale(values) - History.lastSale(history.values());
  }

  private static void add(List<Finding> findings, boolean holds, Finding.Kind kind, double size) {
    if (holds) {
      findings.add(Finding.of(kind, size));
    }
  }

  /** The seasons that the forecast follows, and a cycle in which it is closed. */
  static List<Double> periods(UsableRows usable, Decomposition parts) {
    return Stream.concat(
            parts.seasons().stream().filter(Season::isClear).map(Season::period),
            Stream.ofNullable(usable.closures().cycle()).map(Cycle::period))
        .distinct()
        .sorted()
        .toList();
  }

  private static List<Finding> ofSeasons(
      Optional<List<Double>> given, UsableRows usable, Decomposition parts) {
    List<Finding> findings = new ArrayList<>();
    List<Double> periods = periods(usable, parts);
    int rows = usable.rows().size();
    for (double period : periods) {
      findings.add(
          Finding.of(given.isPresent() ? Finding.Kind.GIVEN_SEASON : Finding.Kind.SEASON, period));
      add(findings, rows < 1.95 * period, Finding.Kind.YOUNG_SEASON, period);
    }
    given
        .orElse(List.of())
        .forEach(
            period -> add(findings, !periods.contains(period), Finding.Kind.UNUSED_PERIOD, period));
    List<Double> named = usable.namedPeriods();
    if (periods.isEmpty()) {
      boolean unseen =
          !parts.seasons().isEmpty()
              || (given.isEmpty() && !named.isEmpty() && rows < 2 * named.get(0));
      findings.add(
          unseen
              ? Finding.of(
                  Finding.Kind.UNSEEN_SEASON,
                  parts.seasons().isEmpty() ? named.get(0) : parts.seasons().get(0).period())
              : Finding.of(Finding.Kind.NO_SEASON, 0));
    }
    return findings;
  }

  /** The zeros and the breaks of a model's last rows, the first of which has this index. */
  static List<Finding> ofEnd(Parameters model, History history, long first) {
    double[] values = history.values();
    List<Finding> findings = new ArrayList<>(ofRuns(history.zeros(), values, first));
    if (history.zeros().open(values) > 0) {
      Finding last = findings.remove(findings.size() - 1);
      boolean ended = history.zeros().hasEnded(values, model.patience());
      findings.add(
          Finding.at(
              ended ? Finding.Kind.ENDED : Finding.Kind.OUT_OF_STOCK,
              last.from(),
              last.to(),
              last.size()));
    }
    double[] sold = history.zeros().blank(values);
    List<Finding> breaks = new ArrayList<>(ofBreaks(history, model, first));
    long end = first + Scan.previous(Values.of(sold), sold.length, Scan::isPresent) + 1;
    Finding last = breaks.isEmpty() ? null : breaks.get(breaks.size() - 1);
    if (last != null && last.kind() == Finding.Kind.UNUSUAL && last.to() == end) {
      breaks.set(
          breaks.size() - 1,
          Finding.at(Finding.Kind.JUMP_LEFT_OUT, last.from(), last.to(), last.size()));
    } else {
      history
          .breaks()
          .jump()
          .ifPresent(
              jump ->
                  breaks.add(
                      Finding.at(
                          Finding.Kind.JUMP_FOLLOWED, first + jump.from(), first + jump.to(), 0)));
    }
    findings.addAll(breaks);
    return findings;
  }

  private static List<Finding> ofRuns(ZeroRuns zeros, double[] values, long first) {
    return zeros.runs().stream()
        .map(
            run ->
                Finding.at(
                    ZeroRuns.isLaunch(values, run) ? Finding.Kind.LAUNCH : Finding.Kind.STOCK_OUT,
                    first + run.from(),
                    first + run.to(),
                    ZeroRuns.length(values, run)))
        .toList();
  }

  /** A shift is told in the series' own unit, at the level that followed it. */
  private static List<Finding> ofBreaks(History history, Parameters model, long first) {
    Scale scale = model.scale();
    Breaks breaks = history.breaks();
    double[] values = history.zeros().blank(history.values());
    double[] mended = history.remainder(model);
    List<Finding> findings = new ArrayList<>();
    double later = breaks.list().stream().mapToDouble(Breaks.Break::shift).sum();
    int counted = 0;
    for (Breaks.Break each : breaks.list()) {
      later -= each.shift();
      // Stretches may overlap, and each row counts once.
      int from = Math.max(counted, each.from());
      counted = Math.max(counted, each.to());
      int count = Statistics.present(Arrays.copyOfRange(values, from, counted));
      if (count > 0) {
        findings.add(Finding.at(Finding.Kind.UNUSUAL, first + from, first + counted, count));
      }

      if (each.shift() != 0) {
        double after =
            Medians.of(
                    Arrays.stream(mended, each.to(), mended.length)
                        .filter(Scan::isPresent)
                        .limit(5)
                        .toArray())
                - later;
        findings.add(
            Finding.at(
                Finding.Kind.SHIFT,
                first + each.from(),
                first + each.to() + 1,
                scale.undo(after) - scale.undo(after - each.shift())));
      }
    }
    return findings;
  }

  /** A line through the last rows that clearly rises or falls, and by more than they scatter. */
  private static Optional<Finding> trend(Decomposition parts) {
    int period = parts.seasons().isEmpty() ? 1 : parts.seasons().get(0).rows();
    double[] recent =
        Statistics.last(
            parts.remainder(), Math.max(Math.max(12, 3 * period), parts.remainder().length / 4));
    double[] values = Arrays.stream(recent).map(parts.scale()::undo).toArray();
    double slope = Statistics.slope(values);
    double rise = Math.abs(slope) * values.length;
    double scatter = Statistics.deviation(Statistics.withoutSlope(values, slope));
    int count = Statistics.present(values);
    boolean clear =
        count >= 5
            && rise > scatter * Math.max(3, 5 * Math.sqrt(12.0 / count))
            && rise > 1e-9 * Statistics.meanAbsolute(values);
    return clear ? Optional.of(Finding.of(Finding.Kind.TREND, slope)) : Optional.empty();
  }
}
