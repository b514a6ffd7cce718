package org.lsar.knime.nodes.shared.execute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.job.FittingJob;
import org.lsar.core.job.Input;
import org.lsar.core.job.Job;
import org.lsar.core.job.ModelJob;
import org.lsar.core.job.NodeWording;
import org.lsar.core.job.ResampleJob;
import org.lsar.core.job.Result;
import org.lsar.core.job.SimulationJob;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.SpelledTimes;
import org.lsar.core.table.Table;
import org.lsar.core.table.TableReading;
import org.lsar.knime.nodes.shared.table.ModelColumns;
import org.lsar.knime.nodes.shared.table.TableReader;

/**
 * What a node will do, worked out from its settings and its inputs. Configure announces it and
 * execute carries it out. What only the rows can settle is not announced, so the two cannot
 * disagree.
 *
 * @param data the table that the job reads, if any
 * @param future the table of future regressors, if any
 * @param source the columns that the results come from, if there is an input
 * @param model the models that the node fits, if it does and their columns are known
 * @param columns the columns of the tables that the job can give, as far as they are known
 * @param subject the column of values for the summary to name, if any
 * @param runner the job
 */
public record Plan(
    @Nullable TableReader data,
    @Nullable TableReader future,
    @Nullable InputSpec source,
    @Nullable ModelSpec model,
    Map<Output, List<Column>> columns,
    @Nullable String subject,
    Runner runner) {
  private static final Column SUBJECT = Column.text("Value column");
  private static final Column ERROR = Column.text("Error");

  /** Runs a job on the rows that were read. */
  @FunctionalInterface
  public interface Runner {
    Result run(@Nullable Input data, @Nullable Input future, Monitor monitor);
  }

  /** Analyses a table. */
  public static Plan of(Job job, TableReader data) {
    InputSpec input = data.reading().spec();
    boolean settled = data.reading().pending() == TableReading.Pending.NOTHING;
    return new Plan(
        data,
        null,
        input,
        settled && job instanceof FittingJob fitting ? fitting.modelSpec(input) : null,
        !settled && job instanceof ResampleJob ? Map.of() : known(job::columns, data),
        null,
        (rows, future, monitor) -> job.run(Objects.requireNonNull(rows), monitor));
  }

  /** Applies the models at the first input port to the table at the second, if there is one. */
  public static Plan of(ModelJob job, Inputs inputs) {
    return of(
        job,
        inputs,
        inputs.hasTable(1)
            ? ModelColumns.newData(inputs.model(), inputs.table(1), inputs::warn)
            : null);
  }

  /** Applies the models at the first input port to these data, or to none. */
  public static Plan of(ModelJob job, Inputs inputs, @Nullable TableReader data) {
    return new Plan(
        data,
        null,
        data == null ? inputs.model().input() : data.reading().spec(),
        null,
        data == null
            ? job.columns(inputs.model(), null)
            : known(input -> job.columns(inputs.model(), input), data),
        null,
        (rows, future, monitor) -> job.run(inputs.models(), rows, monitor));
  }

  /** Makes a series from no input. */
  public static Plan of(SimulationJob job) {
    return new Plan(
        null, null, null, null, job.columns(), null, (rows, future, monitor) -> job.run(monitor));
  }

  /** The same outputs from another runner, which may also read a table of future regressors. */
  public Plan runBy(@Nullable TableReader regressors, Runner other) {
    return new Plan(data, regressors, source, model, columns, subject, other);
  }

  /** Lets the summary name the column of values, which the node may have picked. */
  public Plan naming(String column) {
    return new Plan(data, future, source, model, columns, column, runner);
  }

  /** The columns of an output table, or null while they are unknown. */
  @Nullable List<Column> columns(Output output) {
    List<Column> own = columns.get(output);
    if (own == null || source == null || output == Output.APPENDED) {
      return own;
    }
    List<Column> spelled = SpelledTimes.columns(own, source);
    return output == Output.SUMMARY && subject != null ? withSubject(spelled) : spelled;
  }

  /** An output table other than the appended columns. */
  Table table(Result result, Output output) {
    Table own = result.table(output);
    Table spelled = source == null ? own : SpelledTimes.table(own, source);
    if (output != Output.SUMMARY) {
      return spelled;
    }
    return NodeWording.of(subject == null ? spelled : withSubject(spelled));
  }

  /** It was released as the column after the error, and newer ones follow it. */
  private static List<Column> withSubject(List<Column> summary) {
    List<Column> all = new ArrayList<>(summary);
    all.add(summary.lastIndexOf(ERROR) + 1, SUBJECT);
    return all;
  }

  private Table withSubject(Table own) {
    List<Column> all = withSubject(own.columns());
    int place = all.lastIndexOf(SUBJECT);
    return own.mapped(
        all,
        () ->
            (row, column) ->
                column == place ? subject : row.get(column < place ? column : column - 1));
  }

  /** The warnings about how the tables are read. */
  List<String> warnings() {
    return Stream.of(data, future)
        .filter(Objects::nonNull)
        .flatMap(table -> table.reading().warnings().stream())
        .toList();
  }

  /**
   * Group columns start most tables, but only forecasts have the time. What is pending gets a
   * stand-in, so that no job refuses a table for the lack of it.
   */
  private static Map<Output, List<Column>> known(
      Function<InputSpec, Map<Output, List<Column>>> columns, TableReader data) {
    TableReading.Pending pending = data.reading().pending();
    InputSpec input = data.reading().spec();
    if (pending != TableReading.Pending.NOTHING && input.time() == null) {
      input = input.withTime(new Column("<pending time>", ColumnType.DATE));
    }
    if (pending == TableReading.Pending.TIME_AND_GROUPS) {
      input = input.withGroup(Column.text("<pending group>"));
    }
    Map<Output, List<Column>> known = new HashMap<>(columns.apply(input));
    if (pending == TableReading.Pending.TIME_AND_GROUPS) {
      known.keySet().retainAll(Set.of(Output.APPENDED, Output.OVERALL));
    } else if (pending == TableReading.Pending.TIME) {
      known
          .keySet()
          .removeAll(Set.of(Output.FORECAST, Output.TOTALS, Output.HISTORY, Output.EVENTS));
    }
    return known;
  }
}
