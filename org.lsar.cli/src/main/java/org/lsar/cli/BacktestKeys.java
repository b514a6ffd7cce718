package org.lsar.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.lsar.cli.print.Json;
import org.lsar.core.job.GroupResult;
import org.lsar.core.job.Result;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;

/** The JSON members of a backtest: the model's measures, and the naive forecasts' in objects. */
final class BacktestKeys implements Keys {
  /** The keys of each run of columns. */
  private static final List<List<String>> MEASURES =
      List.of(
          List.of("mase", "smape", "rmse", "coverage"), List.of("wape", "bias", "quantile_loss"));

  @Override
  public void write(Json json, GroupResult group) throws IOException {
    Table summary = group.table(Output.SUMMARY);
    Cursor row = summary.rows();

    if (summary.indexOf("Column") < 0) {
      if (row.next()) {
        series(json, summary, row);
      }
      return;
    }
    json.name("columns")
        .array(
            () -> {
              while (row.next()) {
                json.object(
                    () -> {
                      json.put("column", row.get(0));
                      series(json, summary, row);
                    });
              }
            });
  }

  private static void series(Json json, Table summary, Cursor row) throws IOException {
    json.put("origins", row.get(summary.indexOf("Origins")));
    json.put("season", row.get(summary.indexOf("Season")));
    measures(json, summary, row);
  }

  @Override
  public void writeOverall(Json json, Result result) throws IOException {
    Table table = result.table(Output.OVERALL);
    Cursor row = table.rows();
    json.name("steps")
        .array(
            () -> {
              // The last row has no step, and stands for all of them.
              while (row.next() && row.get(0) != null) {
                json.object(
                    () -> {
                      json.put("step", row.get(0));
                      measures(json, table, row);
                    });
              }
            });
    if (result.isGrouped() || result.table(Output.SUMMARY).indexOf("Column") >= 0) {
      measures(json, table, row);
    }
  }

  private static void measures(Json json, Table table, Cursor row) throws IOException {
    json.put("forecasts", row.get(table.indexOf("Forecasts")));
    contestant(json, table, row, "");
    json.name("naive").object(() -> contestant(json, table, row, "Naive "));
    json.name("seasonal_naive").object(() -> contestant(json, table, row, "Seasonal naive "));
  }

  private static void contestant(Json json, Table table, Cursor row, String prefix)
      throws IOException {
    for (List<String> keys : MEASURES) {
      int first = table.indexOf(prefix + keys.get(0).toUpperCase(Locale.ROOT));
      for (int i = 0; i < keys.size(); i++) {
        json.put(keys.get(i), row.get(first + i));
      }
    }
  }
}
