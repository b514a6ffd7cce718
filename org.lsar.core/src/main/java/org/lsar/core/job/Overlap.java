package org.lsar.core.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.amvar.AmvarModel;
import org.lsar.core.internal.estimate.Explained;
import org.lsar.core.internal.filter.Conditioning;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.rows.Group;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.Forecaster.Continued;
import org.lsar.core.model.Model;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Series;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.SeriesEnd;

/** A new history whose first rows are a model's last, and which needs the model's earlier ones. */
final class Overlap {
  /** A Kalman filter's start has faded after so many rows, beyond those of its differences. */
  private static final int LONG = 500;

  /** Without times, so many equal rows with so many different values are no coincidence. */
  private static final int TELLING_ROWS = 8;

  private static final int TELLING_VALUES = 5;

  /** What a stored value may have lost through a logarithm and its reverse. */
  private static final double ROUNDING = 1e-9;

  private final Forecaster model;
  private final List<Series> series;
  private final double[][] stored;
  private final int shared;

  /** The shared rows whose values differ from the stored ones. */
  private final int[] revised;

  private Overlap(Forecaster model, List<Series> series, double[][] stored, int shared) {
    this.model = model;
    this.series = series;
    this.stored = stored;
    this.shared = shared;
    int first = shared - compared();
    List<double[]> given = series.stream().map(each -> each.values().copy(0, shared)).toList();
    revised =
        IntStream.range(first, shared)
            .filter(
                row ->
                    IntStream.range(0, stored.length)
                        .anyMatch(
                            i ->
                                revises(
                                    given.get(i)[row], stored[i][stored[i].length - shared + row])))
            .toArray();
  }

  /** A blank cell revises nothing. */
  private static boolean revises(double given, double stored) {
    return !Double.isNaN(given) && !(Math.abs(given - stored) <= ROUNDING * Math.abs(stored));
  }

  /** The overlap; null if there is none, or if the group is a history by itself. */
  static @Nullable Overlap of(GroupModel fitted, Group group) {
    SeriesEnd end = fitted.end();
    if (end == null || group.startsWithTrainingDataOf(fitted)) {
      return null;
    }
    Forecaster model = fitted.forecaster();
    double[][] stored = Past.overlaid(state(model), Past.values(fitted));
    long shared = group.rowsUpToEndOf(fitted).orElseGet(() -> matchingRows(stored, group));
    if (shared == 0
        || shared >= end.row()
        || suffices(model, shared)
        || Scan.next(group.values(0), shared - 1, Scan::isPresent) < 0) {
      return null;
    }
    Overlap overlap =
        new Overlap(model, group.allSeries(model.preparations().get(0)), stored, (int) shared);
    boolean otherSeries = overlap.revised.length > Math.max(TELLING_ROWS, overlap.compared()) / 2;
    return otherSeries && group.size() >= model.memory() ? null : overlap;
  }

  /** The last values that an autoregression keeps, with its gaps filled. */
  private static double[][] state(Forecaster model) {
    double[][] levels = new double[model.preparations().size()][0];
    if (model.preparations().get(0).missing() == MissingPolicy.DROP) {
      return levels;
    } else if (model instanceof Model one) {
      levels[0] = one.history();
    } else if (model instanceof AmvarModel joint) {
      levels = joint.history();
    }
    for (int i = 0; i < levels.length; i++) {
      if (model.preparations().get(i).log()) {
        levels[i] = Arrays.stream(levels[i]).map(Math::exp).toArray();
      }
    }
    return levels;
  }

  /** Whether so many last rows tell a model all that it knows of its history. */
  private static boolean suffices(Forecaster model, long rows) {
    if (model instanceof Explained explained) {
      return rows >= explained.recent().length;
    }
    long beyond = rows - model.memory();
    return beyond >= LONG
        || (beyond >= 0
            && !model.handlesGaps()
            && model.rowsToForget(Conditioning.FORGOTTEN, beyond + 1) <= beyond);
  }

  /** The number of first rows that equal the last stored ones, if only one number fits; else 0. */
  private static long matchingRows(double[][] stored, Group group) {
    int size = stored[0].length;
    double[] given = group.values(0).copy(0, (int) Math.min(size, group.size()));
    int[] fits =
        IntStream.rangeClosed(TELLING_ROWS, given.length)
            .filter(rows -> Arrays.equals(given, 0, rows, stored[0], size - rows, size))
            .toArray();
    return fits.length == 1 && Arrays.stream(given, 0, fits[0]).distinct().count() >= TELLING_VALUES
        ? fits[0]
        : 0;
  }

  /** The number of first rows of the group that the model has seen. */
  int shared() {
    return shared;
  }

  private int compared() {
    return Math.min(shared, stored[0].length);
  }

  /**
   * The model after the new history. It goes on from where it stood, unless values were revised:
   * then it starts afresh from the stored rows before the overlap.
   */
  Continued continued(Monitor monitor) {
    long size = series.get(0).values().size();
    Continued next;
    String warning = null;
    if (revised.length > 0) {
      List<Series> all = Past.joined(Past.withoutLast(stored, shared), series);
      long earlier = all.get(0).values().size() - size;
      next = model.continued(all, 0, monitor);
      warning =
          Text.format(
              "The history revises %s that the model has seen, first in %s. The forecast uses the new values%s. If the changes are large, fit the model again.",
              Text.count(revised.length, "row"),
              series.get(0).rowName(revised[0]),
              earlier > 0
                  ? ", after " + Text.count(earlier, "stored row")
                  : " without the model's earlier rows, so supply a long history");
    } else {
      List<Series> rest = series.stream().map(each -> each.slice(shared, size)).toList();
      next =
          rest.stream().allMatch(each -> Scan.next(each.values(), 0, Scan::isPresent) < 0)
              ? new Continued(model, size - shared, List.of())
              : model.continued(rest, 1, monitor);
      if (compared() < shared) {
        warning =
            Text.format(
                "The model has seen the first %d rows of the history, but stores only the last %d of them, which are unchanged. If earlier ones were revised, supply the whole history.",
                shared, compared());
      }
    }
    List<String> warnings = new ArrayList<>(next.warnings());
    warnings.add(warning);
    warnings.removeIf(Objects::isNull);
    return new Continued(next.model(), next.trailingMissing(), warnings);
  }
}
