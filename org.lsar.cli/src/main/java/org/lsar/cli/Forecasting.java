package org.lsar.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.job.ForecastJob;
import org.lsar.core.job.ForecastOption;
import org.lsar.core.job.Input;
import org.lsar.core.job.Planning;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;

/** The options about a forecast, which {@code fit} and {@code forecast} share. */
final class Forecasting {
  /** The options that ask for more of a forecast. */
  static final Set<Flag> FLAGS = EnumSet.range(Flag.QUANTILES, Flag.FORECAST_REGRESSORS);

  private final Invocation invocation;
  private final Arguments args;
  private final Planning planning;
  private final ForecastJob job;

  Forecasting(Invocation invocation) {
    this.invocation = invocation;
    args = invocation.arguments();
    planning = ForecastOption.planning(args, args.has(Flag.HISTORY) || names(Output.HISTORY));
    if (names(Output.TOTALS) && !planning.hasTotals()) {
      throw new BadInputException(
          "The table totals needs to know what to sum. Add --sum-by PERIOD, or --group-totals.");
    }
    job = ForecastOption.job(args, planning);
  }

  private boolean names(Output table) {
    return args.all(Flag.TABLE).stream().anyMatch(Delivery.name(table)::equalsIgnoreCase);
  }

  Planning planning() {
    return planning;
  }

  /** The job before any file is read. */
  ForecastJob job() {
    return job;
  }

  /** The job with the events of --events, for data with these columns, and with a future. */
  ForecastJob job(InputSpec data, @Nullable Input future) throws IOException {
    ForecastJob dated =
        args.has(Flag.EVENTS) ? job.withEvents(Reading.events(invocation, data)) : job;
    return future == null ? dated : dated.withFuture(future);
  }

  /** Some tables, and those that the options add. */
  List<Output> tables(List<Output> usual) {
    List<Output> tables = new ArrayList<>(usual);
    if (planning.hasTotals()) {
      tables.add(Output.TOTALS);
    }
    if (planning.history()) {
      tables.add(Output.HISTORY);
    }
    return tables.stream().distinct().toList();
  }
}
