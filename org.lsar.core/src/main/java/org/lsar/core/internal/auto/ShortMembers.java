package org.lsar.core.internal.auto;

import java.util.ArrayList;
import java.util.List;
import org.lsar.core.Monitor;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.sarima.likelihood.ArimaPath;
import org.lsar.core.sarima.likelihood.Differencing;
import org.lsar.core.sarima.likelihood.Sample;
import org.lsar.core.sarima.likelihood.SarimaEstimate;
import org.lsar.core.sarima.likelihood.SarimaOrders;
import org.lsar.core.sarima.likelihood.StepwiseSearch;

/** Fits the members that suit a history. They have seen no row yet. */
final class ShortMembers {
  private static final int MAX_SEARCHED = 3;

  /** On far fewer rows than this, a search for orders mostly finds noise. */
  private static final double SEARCH_ROWS = 66;

  /** The values beyond the first season that a seasonal model needs. */
  private static final int SPARE_ROWS = 6;

  private final History history;
  private final Monitor monitor;
  private final double[] adjusted;
  private final Scale root;

  ShortMembers(History history, Monitor monitor) {
    this.history = history;
    this.monitor = monitor;
    adjusted = history.indices().remove(history.values());
    boolean positive = Zeros.isNeverNegative(history.values()) && Zeros.isNeverNegative(adjusted);
    root = positive ? Scale.ROOT : Scale.NONE;
  }

  /**
   * The members of an ordinary series, which differ in what they expect of its trend. Their
   * starting weights come from the held-back ends of some thousands of business series.
   */
  List<ShortMember> ordinary() {
    List<ShortMember> members = new ArrayList<>();
    members.add(member("steady trend", Scale.NONE, Family.steadyTrend()));
    members.add(member("damped trend", root, Family.dampedTrend()).weighted(1.4));
    int period = history.indices().period();
    int rows = Statistics.present(history.values());
    if (period > 1 && rows >= period + SPARE_ROWS) {
      members.add(theta(root).weighted(0.9));
      members.add(searched().weighted(0.9));
      ArimaPath path = Family.changingSeason(period).fit(root.apply(history.values()), monitor);
      members.add(new ShortMember("seasonal ARIMA", root, false, 1.5, path));
    } else {
      members.add(theta(root).weighted(1.5));
      members.add(searched().weighted(Math.min(0.9, rows / SEARCH_ROWS)));
      members.add(
          member("smoothed level with drift", root, Family.smoothing(0.02, 0.7, 1.6, true))
              .weighted(1.5));
      members.add(typicalStep().weighted(2));
      members.add(member("local trend", Scale.NONE, Family.localTrend()));
    }
    return members;
  }

  /**
   * A smoothed level that moves by the median step, which a few jumps do not sway. Among noisy
   * values the median step is itself noise, so there the mean drift takes its place.
   */
  private ShortMember typicalStep() {
    ArimaPath path = Family.smoothing(0.02, 0.8, 1, true).fit(adjusted, monitor);
    double median = Medians.of(Statistics.changes(adjusted, 1));
    double trust = Math.pow(1 + path.process().ma(1), 2);
    double drift = Double.isNaN(median) ? path.mean() : trust * median + (1 - trust) * path.mean();
    return new ShortMember("typical step", Scale.NONE, true, 1, path.withMean(drift));
  }

  /** The Theta method: a smoothed level that moves by half the slope of the trend line. */
  ShortMember theta(Scale scale) {
    double[] values = scale.apply(adjusted);
    ArimaPath path = Family.smoothing(0.02, 0.5, 1, true).fit(values, monitor);
    return new ShortMember("Theta", scale, true, 1, path.withMean(Statistics.slope(values) / 2));
  }

  /** The rate of a series that is often 0: a level that follows the values slowly. */
  ShortMember rate() {
    return member("smoothed rate", Scale.NONE, Family.smoothing(0.03, 0.12, 0.4, false));
  }

  ShortMember lastValue() {
    return member("last value", Scale.NONE, Family.naive(1));
  }

  /** The last season again, with half the change from the one before. */
  ShortMember lastSeason() {
    ArimaPath path =
        Family.naive(history.indices().period()).fit(root.apply(history.values()), monitor);
    return new ShortMember("last season", root, false, 1, path.withMean(path.mean() / 2));
  }

  private ShortMember member(String name, Scale scale, Family family) {
    return new ShortMember(name, scale, true, 1, family.fit(scale.apply(adjusted), monitor));
  }

  /** The only member that can return to a mean, or follow a cycle. */
  private ShortMember searched() {
    Sample sample = Sample.of(root.apply(adjusted));
    int differences = Math.min(1, new Differencing(sample, 1, monitor).ordinary(0));
    int most = Math.min(MAX_SEARCHED, (sample.size() - sample.missing()) / 5);
    SarimaOrders lowest = SarimaOrders.differenced(differences, 0, 1, differences == 0);
    SarimaEstimate best =
        new StepwiseSearch(
                sample,
                lowest,
                lowest.withTerms(most, most, 0, 0).withConstant(true),
                monitor.silent())
            .best();
    return new ShortMember(best.orders().name(), root, true, 1, ArimaPath.of(best));
  }
}
