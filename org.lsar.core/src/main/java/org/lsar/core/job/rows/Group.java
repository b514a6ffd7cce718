package org.lsar.core.job.rows;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Rows;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Forecaster;
import org.lsar.core.regression.Features;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.table.Column;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.TimeColumn;
import org.lsar.core.time.Grid;
import org.lsar.core.time.Spacing;
import org.lsar.core.time.Time;

/**
 * The rows of a table that make one series, or several joint ones, as one job sees them: oldest
 * first, and with a row of missing values for each absent time of a regular grid.
 */
public final class Group {
  /** The history that a stored model keeps for its chart. */
  private static final int DRAWN_ROWS = 500;

  /** The history that every stored model keeps, by which its training data are recognised. */
  private static final int KEPT_ROWS = 8;

  /** A history of up to so many rows may not show its step. */
  private static final int FEW_ROWS = 100;

  private final GroupedRows table;
  private final GroupKey key;
  private final InputSpec spec;
  private final Timeline timeline;
  private final List<Values> numbers;
  private final boolean drawn;
  private @Nullable Grid grid;
  private @Nullable Gaps gaps;
  private boolean tookModelsStep;
  private Map<String, List<LocalDate>> events = Map.of();

  /**
   * Arranges a group's rows.
   *
   * @param column the one column of values that makes the series, or -1 for all
   * @param drawn whether a chart shows the series
   * @throws org.lsar.core.BadInputException if a time that the user named is missing or repeated
   */
  public Group(GroupedRows table, int group, int column, boolean drawn, Monitor monitor) {
    this.table = table;
    this.drawn = drawn;
    timeline = table.timeline(group, monitor);
    grid = timeline.grid();
    gaps = timeline.gaps();
    List<String> names = table.spec().values();
    List<Values> all = timeline.rows().numbers();
    key = column < 0 ? table.key(group) : table.key(group).withColumn(names.get(column));
    spec = column < 0 ? table.spec() : table.spec().withValues(List.of(names.get(column)));
    numbers =
        column < 0
            ? all
            : Stream.concat(Stream.of(all.get(column)), all.stream().skip(names.size())).toList();
  }

  public GroupKey key() {
    return key;
  }

  /** The key as text; null if it is missing or there are no groups. */
  public @Nullable String name() {
    return key.text();
  }

  /** The columns of this series. */
  public InputSpec spec() {
    return spec;
  }

  /** The number of rows, absent times included. */
  public long size() {
    return gaps == null ? tableRows() : gaps.places();
  }

  /** The number of rows that the table has. */
  public long tableRows() {
    return timeline.rows().size();
  }

  /** The index in the table of each of those, oldest first. */
  public Values origin() {
    return timeline.rows().origin();
  }

  /** The index in {@link #origin} of a row, or for an absent time that of the row before. */
  public long ownRow(long row) {
    return gaps == null ? row : gaps.rowUpTo(row);
  }

  /** A column of the series without the absent times, so that it has the table's rows. */
  public Values atTableRows(Values column) {
    return gaps == null ? column : gaps.close(column);
  }

  /**
   * Gives up the rows of the absent times, and says whether it did. With regressors it never does,
   * since their future would move to the wrong times.
   */
  @CanIgnoreReturnValue
  public boolean closeGaps() {
    if (gaps == null || !spec.regressors().isEmpty()) {
      return false;
    }
    gaps = null;
    return true;
  }

  /** A column of values, or after those a regressor. */
  public Values values(int column) {
    return gaps == null ? numbers.get(column) : gaps.open(numbers.get(column));
  }

  public List<Values> allValues() {
    return IntStream.range(0, spec.values().size()).mapToObj(this::values).toList();
  }

  public Series series(int column, Preparation preparation) {
    return Series.of(values(column))
        .with(preparation)
        .withRowNames(this::rowName)
        .withCovariates(covariates());
  }

  public List<Series> allSeries(Preparation preparation) {
    return IntStream.range(0, spec.values().size())
        .mapToObj(each -> series(each, preparation))
        .toList();
  }

  /** Sets the user's events that concern this series. */
  public void setEvents(Map<String, List<LocalDate>> dates) {
    events = dates;
  }

  /** The regressors, the periods, the local times and the events. */
  public Covariates covariates() {
    Covariates known = events.isEmpty() ? Covariates.NONE : Covariates.NONE.withEvents(events);
    if (grid != null && !grid.spacing().meaning(oldest()).isNumber()) {
      GridTimes times = times(grid);
      known =
          known
              .withPeriods(grid.periods(gaps != null))
              .withTimes(row -> times.spacing().forModel(times.get(row)));
    }
    for (int each = 0; each < spec.regressors().size(); each++) {
      String name = spec.regressors().get(each);
      Values cells = values(spec.values().size() + each);
      known =
          spec.categories().contains(name)
              ? known.withCategories(name, cells, table.labels(name))
              : known.with(name, cells);
    }
    return known;
  }

  /** The first so many columns, under the given names. */
  public Features features(List<String> names) {
    return Features.of(names, allValues().subList(0, names.size())).withRowNames(this::rowName);
  }

  private GridTimes times(Grid known) {
    return new GridTimes(timeline.rows().index(), known.spacing(), gaps);
  }

  private Time oldest() {
    return timeline.rows().index().get(0);
  }

  private Time newest() {
    return timeline.rows().index().get(tableRows() - 1);
  }

  /** The host's name for one of this group's rows. */
  public String rowName(long row) {
    if (gaps == null || grid == null) {
      return tableRowName(row);
    }
    long before = gaps.rowUpTo(row);
    return (long) gaps.placesOf(before, 1)[0] == row
        ? tableRowName(before)
        : "the absent row of " + times(grid).single(row);
  }

  private String tableRowName(long row) {
    return table.rowName((long) origin().copy(row, 1)[0]);
  }

  /** What the user should know about the order and the spacing of the rows. */
  public List<String> timeWarnings() {
    TimeColumn column = spec.timeColumn();
    if (grid == null || column == null || tookModelsStep || (grid.isEven() && grid.rows() > 1)) {
      return timeline.warnings();
    }
    Spacing spacing = grid.spacing();
    String finding =
        grid.rows() == 1
            ? "has too few rows to show its step, which is taken to be " + spacing.describe() + "."
            : grid.describe(
                gaps != null,
                tableRowName(grid.firstUneven()),
                spacing.meaning(newest()).epochDay() - spacing.meaning(oldest()).epochDay() + 1);
    List<String> warnings = new ArrayList<>(timeline.warnings());
    warnings.add(column.subject() + " " + finding);
    return warnings;
  }

  /** The warnings on times that could not be used, and without which a forecast may mean little. */
  public List<String> unusedTimeWarnings() {
    return grid == null ? timeline.warnings() : List.of();
  }

  /** Warns if the dates end before those of another group, so that a forecast is of the past. */
  public List<String> earlyEndWarnings(Monitor monitor) {
    if (grid == null || grid.spacing().meaning(newest()).isNumber()) {
      return List.of();
    }
    Time end = table.tableEnd(monitor);
    if (end == null || grid.spacing().meaning(end).isNumber() || grid.rows() == 1) {
      return List.of();
    }
    long early = grid.spacing().wholeSteps(newest(), end);
    return early < 1
        ? List.of()
        : List.of(
            Text.format(
                "The series ends %s early: at %s, and the table at %s. If absent rows mean zero, fill them in with Resample (lsar resample --fill zero --extend).",
                Text.count(early, "row"), newest(), end));
  }

  /** Sees the rows as a model's training data were seen, as far as they allow; returns warnings. */
  public List<String> matchTime(GroupModel model) {
    Gaps open = gaps;
    if (open != null && !startsWithTrainingDataOf(model)) {
      // The model may have been fitted on these very rows with their gaps closed.
      gaps = null;
      gaps = startsWithTrainingDataOf(model) ? null : open;
    }
    SeriesEnd.Clock clock = clockOf(model);
    if (grid == null || clock == null) {
      // A model that knows no times was fitted on rows as they stood.
      gaps = null;
      return List.of();
    }
    Spacing trained = clock.spacing();
    // A few rows cannot tell days from business days; the training data could.
    Iterable<Time> times = timeline.rows().index().all(Monitor.NONE);
    Grid adopted = tableRows() <= FEW_ROWS ? grid.under(trained, times).orElse(null) : null;
    if (adopted != null) {
      boolean closed = gaps == null && timeline.gaps() != null;
      grid = adopted;
      gaps = adopted.isEven() || closed ? null : new Gaps(adopted, times, table.spool());
      tookModelsStep = adopted.isEven();
    }
    if (grid.spacing().describe().equals(trained.describe())) {
      return List.of();
    }
    return List.of(
        Text.format(
            "The rows are %s apart, but the model was fitted on steps of %s, so it may not suit them. Resample the series, or fit a model on it.",
            grid.spacing().describe(), trained.describe()));
  }

  /**
   * How many steps after the model's last value this group's first row comes: 1, or one more than
   * the missing rows that ended the training data; 0 if it is neither. Empty if either has no
   * times.
   */
  public OptionalLong stepsAfter(GroupModel model) {
    SeriesEnd.Clock clock = clockOf(model);
    if (grid == null || clock == null) {
      return OptionalLong.empty();
    }
    return OptionalLong.of(
        LongStream.of(1, model.trailingMissing() + 1)
            .filter(steps -> clock.spacing().leads(clock.last(), steps, oldest()))
            .findFirst()
            .orElse(0));
  }

  /**
   * The number of rows up to the time of the model's last value; 0 if no row has that time, or the
   * step is another. Empty if either has no times.
   */
  public OptionalLong rowsUpToEndOf(GroupModel model) {
    SeriesEnd.Clock clock = clockOf(model);
    if (grid == null || clock == null) {
      return OptionalLong.empty();
    }
    Spacing spacing = clock.spacing();
    if (!grid.spacing().describe().equals(spacing.describe())) {
      return OptionalLong.of(0);
    }
    GridTimes times = times(grid);
    double last = spacing.meaning(clock.last()).position();
    long low = 0;
    for (long high = size() - 1; low < high; ) {
      long middle = (low + high) >>> 1;
      if (spacing.meaning(times.single(middle)).position() < last) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    // A time may miss its place by a little, on either side.
    return OptionalLong.of(
        LongStream.of(low + 1, low)
            .filter(rows -> rows > 0 && spacing.leads(clock.last(), 0, times.single(rows - 1)))
            .findFirst()
            .orElse(0));
  }

  private static SeriesEnd.@Nullable Clock clockOf(GroupModel model) {
    return model.end() == null ? null : model.end().clock();
  }

  /** Whether this is the series that the model was fitted on: as long, and with the same end. */
  public boolean isTrainingDataOf(GroupModel model) {
    SeriesEnd end = model.end();
    return end != null
        && size() == end.row() + model.trailingMissing()
        && startsWithTrainingDataOf(model);
  }

  /** Whether the series has the model's last values in the same rows, whatever follows them. */
  public boolean startsWithTrainingDataOf(GroupModel model) {
    SeriesEnd end = model.end();
    if (end == null || size() < end.row()) {
      return false;
    }
    int length = end.recent()[0].length;
    return IntStream.range(0, spec.values().size())
        .allMatch(
            each ->
                Arrays.equals(end.recent()[each], values(each).copy(end.row() - length, length)));
  }

  /** Where the rows stand on a chart. */
  public Rows axis() {
    Column time = spec.time();
    return grid == null || time == null
        ? Rows.numbered()
        : Rows.timed(time.name(), oldest(), grid.spacing(), times(grid).positions());
  }

  /** A new column for results, which goes to disk if need be. Any thread may fill its own. */
  public SpooledColumn newColumn() {
    return table.spool().forRows(size()).newColumn();
  }

  /** The end of the series, which is followed by so many rows with a missing value. */
  public SeriesEnd end(long trailingMissing) {
    return end(trailingMissing, drawn);
  }

  /** The same; {@code forChart} says whether to keep the history that a chart shows. */
  public SeriesEnd end(long trailingMissing, boolean forChart) {
    long row = size() - trailingMissing;
    int length = (int) Math.min(row, forChart ? DRAWN_ROWS : KEPT_ROWS);
    double[][] recent = new double[spec.values().size()][];
    for (int column = 0; column < recent.length; column++) {
      recent[column] = values(column).copy(row - length, length);
    }
    double[][] ahead = new double[spec.regressors().size()][];
    int steps = (int) Math.min(trailingMissing, Limits.MAX_HORIZON);
    for (int each = 0; each < ahead.length; each++) {
      ahead[each] = values(recent.length + each).copy(row, steps);
    }
    List<String> labels = labels(recent.length, ahead);
    if (grid == null) {
      return new SeriesEnd(row, recent, null, ahead, labels);
    }
    GridTimes times = times(grid);
    // Across closed gaps, the rows cannot be dated by counting back from the last.
    boolean dated = forChart || (gaps == null && !grid.isEven());
    double[] positions = dated ? times.positions().copy(row - length, length) : new double[0];
    return new SeriesEnd(
        row,
        recent,
        new SeriesEnd.Clock(times.single(row - 1), grid.spacing(), positions),
        ahead,
        labels);
  }

  /** The categories in some cells of the numeric columns, from the one with an index on. */
  List<String> labels(int first, double[][] cells) {
    List<String> labels = new ArrayList<>();
    for (String name : spec.categories()) {
      Arrays.stream(cells[spec.numbers().indexOf(name) - first])
          .filter(code -> !Double.isNaN(code))
          .distinct()
          .mapToObj(table.labels(name))
          .forEach(labels::add);
    }
    return labels;
  }

  /** The end for a model, with 0 in the blank future cells that it reads so. */
  public SeriesEnd end(long trailingMissing, Forecaster model) {
    SeriesEnd end = end(trailingMissing);
    for (int each = 0; each < end.ahead().length; each++) {
      double[] ahead = end.ahead()[each];
      if (model.readsBlankAsZero(spec.regressors().get(each))) {
        Arrays.setAll(
            ahead, step -> Double.isNaN(ahead[step]) && hasRow(end.row() + step) ? 0 : ahead[step]);
      }
    }
    return end;
  }

  /** Whether the table has this row of the series, which it has not at an absent time. */
  boolean hasRow(long row) {
    return gaps == null || !Double.isNaN(gaps.open(origin()).copy(row, 1)[0]);
  }

  /** The time of the row with an index, quick for rows in their order; null without times. */
  public @Nullable LongFunction<Time> times() {
    return grid == null ? null : times(grid)::get;
  }

  /** The time of a row; null if the rows have no times. */
  public @Nullable Time time(long row) {
    return grid == null ? null : times(grid).single(row);
  }
}
