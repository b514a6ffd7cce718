package org.lsar.core.store;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Values;
import org.lsar.core.time.Spacing;
import org.lsar.core.time.Time;

/**
 * The end of a series, from which its forecasts are dated and drawn, and by which it is recognised.
 *
 * @param row the number of the last row with a value, from 1
 * @param recent for each column, its last values up to that row; NaN if missing
 * @param clock the times, if the series had any
 * @param ahead for each regressor, its values in the rows after that one; NaN if missing
 * @param labels the categories whose codes are among those values
 */
public record SeriesEnd(
    long row, double[][] recent, @Nullable Clock clock, double[][] ahead, List<String> labels) {
  /** The end of a series that has no categories. */
  public SeriesEnd(long row, double[][] recent, @Nullable Clock clock, double[][] ahead) {
    this(row, recent, clock, ahead, List.of());
  }

  /** The end of a series that has no regressors. */
  public SeriesEnd(long row, double[][] recent, @Nullable Clock clock) {
    this(row, recent, clock, new double[0][]);
  }

  /** The category that has a code in the rows ahead. */
  public String label(double code) {
    return labels.stream().filter(each -> Covariates.code(each) == code).findFirst().orElse("");
  }

  /** The number of steps for which the table went on with its regressors. */
  public int stepsAhead() {
    return Arrays.stream(ahead)
        .mapToInt(
            column -> (int) Scan.previous(Values.of(column), column.length, Scan::isPresent) + 1)
        .max()
        .orElse(0);
  }

  /**
   * The times at the end of a series.
   *
   * @param last the time of the last row with a value
   * @param spacing the step to the next
   * @param positions where the recent values stand on a chart; empty if they are not drawn and lie
   *     a step apart
   */
  public record Clock(Time last, Spacing spacing, double[] positions) {
    /** The time so many steps after the last value, as a cell. */
    public Object after(long steps) {
      return spacing.after(last, steps).cell();
    }

    /** The periods and the local times of the steps ahead, with step 1 in row 0. */
    public Covariates future() {
      return spacing.ahead(last);
    }
  }

  void write(JsonOut out) throws IOException {
    out.put("row", row);
    out.put("recent", recent);
    if (ahead.length > 0) {
      out.put("ahead", ahead);
    }
    if (!labels.isEmpty()) {
      out.put("labels", labels);
    }
    if (clock != null) {
      out.put("time", clock.last().toText());
      out.put("step", clock.spacing().toText());
      out.put("positions", clock.positions());
    }
  }

  static SeriesEnd read(JsonFields in) {
    Clock clock =
        in.has("time")
            ? new Clock(
                Time.parse(in.text("time")),
                Spacing.parse(in.text("step")),
                in.numbers("positions"))
            : null;
    SeriesEnd end =
        new SeriesEnd(
            in.count("row"),
            in.matrix("recent"),
            clock,
            in.has("ahead") ? in.matrix("ahead") : new double[0][],
            in.has("labels") ? in.texts("labels") : List.of());
    int length = end.recent.length == 0 ? 0 : end.recent[0].length;
    if (length == 0
        || length > end.row
        || Arrays.stream(end.recent).anyMatch(column -> column.length != length)
        || (clock != null && clock.positions.length > 0 && clock.positions.length != length)) {
      throw new JsonParseException("the lists in \"end\" do not suit each other");
    }
    return end;
  }
}
