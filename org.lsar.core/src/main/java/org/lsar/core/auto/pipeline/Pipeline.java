package org.lsar.core.auto.pipeline;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.auto.distribution.Noise;
import org.lsar.core.auto.distribution.Support;
import org.lsar.core.auto.finding.Finding;
import org.lsar.core.auto.member.Members;
import org.lsar.core.auto.member.Remainder;
import org.lsar.core.auto.rows.UsableRows;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.NaiveError;
import org.lsar.core.series.Series;

/**
 * One fit of Auto Forecast: usable rows, scale, terms and breaks, members, and noise. Each step
 * exists once and serves a series of any length.
 */
public final class Pipeline {
  /** The members read at most so many rows. */
  private static final int MEMBER_ROWS = 1 << 18;

  private final Series series;
  private final Optional<List<Double>> given;
  private final UsableRows usable;
  private final Decomposition parts;
  private final Members members;
  private final AutoModel model;

  /**
   * Fits a series that has a value.
   *
   * @param given the user's periods, if any
   * @param floored whether a series that was never negative must stay so
   * @param maximum what no forecast may exceed
   */
  public Pipeline(
      Series series,
      Optional<List<Double>> given,
      boolean floored,
      double maximum,
      Monitor monitor) {
    this(
        series,
        given,
        UsableRows.of(series, given, floored, monitor.silent()),
        maximum,
        null,
        monitor);
  }

  private Pipeline(
      Series series,
      Optional<List<Double>> given,
      UsableRows usable,
      double maximum,
      @Nullable Pipeline whole,
      Monitor monitor) {
    this.series = series;
    this.given = given;
    this.usable = usable;
    parts =
        whole == null
            ? Decomposition.of(usable, given, monitor.part(0.05, 0.6))
            : whole.parts.ofFirst(usable, monitor.part(0.05, 0.6));
    Support support = usable.support();
    Remainder remainder =
        new Remainder(
            Statistics.last(parts.remainder(), MEMBER_ROWS),
            parts.scale(),
            parts.seasons(),
            support.zeros(),
            !support.sparse(),
            usable.isFine(parts.seasons()));
    members =
        whole == null
            ? Members.fit(remainder, monitor.silent())
            : whole.members.ofFirst(remainder, monitor.silent());
    monitor.progress(0.9);
    Parameters parameters =
        new Parameters(
            usable.total(),
            usable.closures(),
            parts.scale(),
            parts.terms().effects(),
            parts.search(),
            usable.patience(parts.seasons()),
            members.ensemble(),
            members.blocks(),
            Noise.of(
                members.predictions(),
                remainder,
                parts.terms().effects().factors() ? new double[1] : parts.effects(),
                parts.terms().freedom()),
            NaiveError.of(series, monitor.silent()),
            maximum);
    model = new AutoModel(parameters, Tracker.afterFit(parameters, usable, parts));
    monitor.progress(1);
  }

  /**
   * Fits the first rows of the same series, to test the method on the others. If only a few are
   * left out, it takes this fit's word for which seasons and holidays there are.
   */
  public Pipeline ofFirst(Series rows, boolean floored, Monitor monitor) {
    return usable
        .before(rows.values().size(), given, floored, monitor.silent())
        .map(first -> new Pipeline(rows, given, first, model.maximum(), this, monitor))
        .orElseGet(() -> new Pipeline(rows, given, floored, model.maximum(), monitor));
  }

  /** Ready to forecast after the last value. */
  public Forecaster model() {
    return model;
  }

  /** Those that the model follows, in rows and ascending. */
  public List<Double> periods() {
    return Findings.periods(usable, parts);
  }

  public List<String> members() {
    return model.parameters.ensemble().names();
  }

  /** The free coefficients of the terms and of a typical member. */
  public int parameters() {
    return (int) Math.round(parts.terms().freedom()) + (members().size() > 1 ? 3 : 1);
  }

  public List<Finding> findings() {
    return Findings.of(series, given, usable, parts, model);
  }
}
