package org.lsar.core.keyed;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.AutoForecastJob;
import org.lsar.core.job.FittingJob;
import org.lsar.core.job.ForecastJob;
import org.lsar.core.job.ForecastOption;
import org.lsar.core.job.Input;
import org.lsar.core.job.Planning;
import org.lsar.core.job.Recipe;
import org.lsar.core.job.Result;
import org.lsar.core.store.Failure;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelKind;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.table.Column;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;

/**
 * Fits and forecasts the groups of a table, one at a time, as {@code lsar fit} does. A group's
 * result depends on its own rows alone. Any thread may use it.
 *
 * <p>The tables are "summary", "forecast", "model", any "coefficients" or "scales" of the learner,
 * and "totals" with the option "sum-by". Each starts with the keys. In "model" they are followed by
 * the text of a model file for that group, and by the reason if there is none.
 */
public final class GroupLearner implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Messages give the time of so many rows of a group, and of later ones only the number. */
  private static final int NAMED_ROWS = 1 << 16;

  /** What the options and the columns come to. */
  private record Plan(
      FittingJob job,
      ForecastJob forecast,
      Planning planning,
      InputSpec series,
      ModelSpec models,
      Map<Output, List<Column>> outputs,
      Map<String, List<Field>> tables) {}

  private final SeriesColumns columns;
  private final Map<String, String> options;
  private transient volatile @Nullable Plan plan;

  private GroupLearner(SeriesColumns columns, Map<String, String> options) {
    this.columns = columns;
    this.options = Map.copyOf(options);
  }

  /**
   * A learner with the options of {@code lsar fit} for the method, the preparation, and the
   * forecast.
   *
   * @throws BadInputException if an option is unknown, wrong or without effect
   */
  public static GroupLearner of(SeriesColumns columns, Map<String, String> options) {
    GroupLearner learner = new GroupLearner(columns, options);
    learner.plan = learner.newPlan();
    return learner;
  }

  private Plan plan() {
    Plan known = plan;
    if (known == null) {
      known = newPlan();
      plan = known;
    }
    return known;
  }

  private Plan newPlan() {
    NamedOptions given = new NamedOptions(options);
    Recipe recipe = Recipe.read(given);
    String method = recipe.method().word();
    if (recipe.method().kind() != ModelKind.SERIES) {
      throw new BadInputException(
          "--method " + method + " fits several series together. Choose a learner of one series.");
    }
    if (!columns.regressors().isEmpty() && !recipe.method().hasOwnModels()) {
      throw new BadInputException(
          "--method " + method + " takes no regressors. Choose sarima or auto, or leave them out.");
    }
    Planning planning = given.planning(columns);
    ForecastJob forecast = ForecastOption.job(given, planning);
    given.requireAllRead(method);
    FittingJob job =
        recipe.method() == Method.AUTO
            ? new AutoForecastJob(recipe, forecast)
            : FittingJob.of(recipe);
    InputSpec spec = columns.spec();
    ModelSpec models = job.modelSpec(spec);
    Map<Output, List<Column>> outputs = new LinkedHashMap<>(job.columns(spec));
    // With a row for each order, this table would be larger than all the others together.
    outputs.remove(Output.ORDER_PATH);
    forecast.columns(models, null).forEach(outputs::putIfAbsent);
    // No group is summed over here, so the keys keep their types.
    outputs.computeIfPresent(
        Output.TOTALS,
        (output, all) -> {
          List<Column> typed = new ArrayList<>(all);
          for (int key = 0; key < spec.groups().size(); key++) {
            typed.set(key, new Column(all.get(key).name(), spec.groups().get(key).type()));
          }
          return typed;
        });
    return new Plan(
        job,
        forecast,
        planning,
        columns.withoutKeys(),
        models,
        outputs,
        PlainTables.layout(outputs, spec.groups()));
  }

  /** The columns of each table, by its name. */
  public Map<String, List<Field>> tables() {
    return plan().tables();
  }

  /**
   * The rows that one group adds to each table. If it cannot be fitted or forecast, its row of the
   * summary ends with the reason.
   *
   * @param key a cell for each key column
   * @param rows the group's rows, oldest first. Those at the end that have regressors and no value
   *     give the regressors' future
   */
  public Map<String, List<List<@Nullable Object>>> fit(
      List<@Nullable Object> key, Iterator<DatedRow> rows, Monitor monitor) {
    return fit(key, rows, null, monitor);
  }

  /**
   * The same, with a warning if the group ends before the table does.
   *
   * @param tableEnd the newest time of all groups; null if it is unknown
   */
  public Map<String, List<List<@Nullable Object>>> fit(
      List<@Nullable Object> key,
      Iterator<DatedRow> rows,
      @Nullable Object tableEnd,
      Monitor monitor) {
    List<@Nullable Object> times = new ArrayList<>();
    try (Input input = new Input(plan().series(), row -> rowName(row, times))) {
      if (tableEnd != null) {
        input.setTableEnd(tableEnd);
      }
      Object repeated = read(rows, input, times);
      if (repeated != null) {
        return failure(key, columns.repeats(repeated));
      }
      // A failure to read the rows, above, is the host's to handle, perhaps by trying again.
      try {
        return fitAndForecast(key, input, monitor);
      } catch (RuntimeException e) {
        return failure(key, reason(e));
      }
    }
  }

  /** Returns the first time that occurs twice with different numbers, if any does. */
  static @Nullable Object read(Iterator<DatedRow> rows, Input input, List<@Nullable Object> times) {
    Object last = null;
    double[] numbers = {};
    Object repeated = null;
    while (rows.hasNext()) {
      DatedRow row = rows.next();
      boolean clash = Objects.equals(last, row.time()) && !Arrays.equals(numbers, row.numbers());
      repeated = repeated == null && clash ? last : repeated;
      numbers = row.numbers().clone();
      last = row.time();
      if (times.size() < NAMED_ROWS) {
        times.add(last);
      }
      input.add(null, last, row.numbers());
    }
    return repeated;
  }

  static String rowName(long row, List<@Nullable Object> times) {
    Object time = row < times.size() ? times.get((int) row) : null;
    return time == null ? "row " + (row + 1) + " of the series" : "the row of " + time;
  }

  /** One series that breaks a learner must not cost the results of a million others. */
  static String reason(RuntimeException failure) {
    if (failure instanceof CancellationException || failure instanceof UncheckedIOException) {
      throw failure;
    }
    return failure instanceof BadInputException
        ? String.valueOf(failure.getMessage())
        : "LSAR failed on this series (" + failure + "). Please report it, with the series.";
  }

  private Map<String, List<List<@Nullable Object>>> fitAndForecast(
      List<@Nullable Object> key, Input input, Monitor monitor) {
    Plan known = plan();
    PlainTables tables = new PlainTables(known.tables(), key);
    Result fit = known.job().run(input, monitor.part(0, 0.9));
    List<String> warnings = new ArrayList<>(fit.groups().get(0).warnings());
    warnings.addAll(input.warnings());
    String error = null;
    try {
      Result forecast =
          known.job() instanceof AutoForecastJob
              ? fit
              : known
                  .forecast()
                  .run(
                      fit.models(),
                      ForecastOption.needsRows(known.planning()) ? input : null,
                      monitor.part(0.9, 1));
      tables.add(Output.FORECAST, forecast.table(Output.FORECAST));
      if (known.planning().hasTotals()) {
        tables.add(Output.TOTALS, forecast.table(Output.TOTALS));
      }
      warnings.addAll(forecast.warnings());
    } catch (BadInputException e) {
      error = reason(e);
    }
    for (Output output : known.outputs().keySet()) {
      if (output != Output.SUMMARY && output != Output.FORECAST && output != Output.TOTALS) {
        tables.add(output, fit.table(output));
      }
    }
    List<@Nullable Object> summary = PlainTables.cells(fit.table(Output.SUMMARY)).get(0);
    tables.addSummary(summary.subList(0, summary.size() - 2), warnings, error);
    GroupModel model = fit.models().models().get(0);
    SeriesEnd end = key.isEmpty() ? model.end() : withoutChart(model.end());
    GroupModel keyed = new GroupModel(model.model(), end, GroupKey.ofCells(key));
    tables.addModel(new ModelSet(known.models(), List.of(keyed), List.of()));
    return tables.rows();
  }

  /** The end of a series without the long history that only a chart needs. */
  private static @Nullable SeriesEnd withoutChart(@Nullable SeriesEnd end) {
    SeriesEnd.Clock clock = end == null ? null : end.clock();
    if (end == null || clock == null) {
      return end;
    }
    double[] recent = end.recent()[0];
    int from = Math.max(0, recent.length - DatedPiece.RECENT_ROWS);
    return new SeriesEnd(
        end.row(),
        new double[][] {Arrays.copyOfRange(recent, from, recent.length)},
        new SeriesEnd.Clock(clock.last(), clock.spacing(), new double[0]),
        end.ahead());
  }

  private Map<String, List<List<@Nullable Object>>> failure(
      List<@Nullable Object> key, String reason) {
    PlainTables tables = new PlainTables(tables(), key);
    int width = Objects.requireNonNull(tables().get(Text.spelling(Output.SUMMARY))).size();
    tables.addSummary(Collections.nCopies(width - key.size() - 2, null), List.of(), reason);
    tables.addNoModel(reason);
    return tables.rows();
  }

  /**
   * Joins the rows of a table "model" into one model file, and leaves the stream open. The models
   * wait in a temporary file, so the heap holds only their keys.
   *
   * @throws BadInputException if no row has a model
   */
  public static void writeModelFile(Iterator<List<@Nullable Object>> rows, OutputStream out)
      throws IOException {
    ModelSet.Builder all = null;
    List<Failure> failures = new ArrayList<>();
    while (rows.hasNext()) {
      List<@Nullable Object> row = rows.next();
      int keys = row.size() - PlainTables.MODEL_COLUMNS.size();
      if (row.get(keys) instanceof String text) {
        ModelSet one =
            ModelSet.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        GroupModel model = one.models().get(0);
        all = all == null ? new ModelSet.Builder(one.spec()) : all;
        all.add(model, ModelSet.Builder.encode(model));
      } else {
        failures.add(
            new Failure(GroupKey.ofCells(row.subList(0, keys)), String.valueOf(row.get(keys + 1))));
      }
    }
    if (all == null) {
      throw new BadInputException(
          "There is no model to save. "
              + (failures.isEmpty() ? "Supply a table with data." : failures.get(0).reason()));
    }
    failures.forEach(all::add);
    all.build().write(out);
  }
}
