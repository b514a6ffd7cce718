package org.lsar.core.job.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.auto.AutoFit;
import org.lsar.core.auto.HeldBack;
import org.lsar.core.auto.finding.Wording;
import org.lsar.core.chart.Chart;
import org.lsar.core.chart.HeldBackPanels;
import org.lsar.core.chart.Rows;
import org.lsar.core.table.Column;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/** What Auto Forecast found and chose, and its test on the held-back rows. */
public final class AutoReport implements FitReport<AutoFit> {
  /** A group's detail: what must be said before its summary, for that to be read rightly. */
  public record Caveat(String text) {}

  @Override
  public void describe(TableLayout layout) {
    layout.with(
        Output.SUMMARY,
        Column.text("Summary"),
        Column.text("Periods"),
        Column.text("Model"),
        Column.integer("Held-back rows"),
        Column.number("Held-back MASE"),
        Column.number("Seasonal naive MASE"),
        Column.number("Held-back MAE"),
        Column.number("Seasonal naive MAE"),
        CommonColumns.OBSERVATIONS);
  }

  @Override
  public Supplier<List<@Nullable Object>> report(AutoFit fit, GroupReport report) {
    report.detail(fit);
    Optional<HeldBack> check = fit.heldBack();
    String caveat = report.find(Caveat.class).map(each -> each.text() + " ").orElse("");
    return () ->
        TableRows.cells(
            caveat + fit.summary(),
            periods(fit),
            String.join(", ", fit.members()),
            check.map(HeldBack::rows).orElse(0),
            check.map(HeldBack::mase).orElse(Double.NaN),
            check.map(HeldBack::seasonalNaiveMase).orElse(Double.NaN),
            check.map(HeldBack::meanError).orElse(Double.NaN),
            check.map(HeldBack::seasonalNaiveMeanError).orElse(Double.NaN),
            fit.counts().observations());
  }

  private static String periods(AutoFit fit) {
    return fit.periods().isEmpty()
        ? "none"
        : fit.periods().stream().map(Wording::period).collect(Collectors.joining(", "));
  }

  @Override
  public void draw(AutoFit fit, String column, Rows rows, Chart chart, Monitor monitor) {
    chart
        .paragraph(fit.summary())
        .fact("Periods", periods(fit))
        .fact("Observations", (double) fit.counts().observations());
    if (fit.leftOut() > 0) {
      chart.fact("Left out", (double) fit.leftOut());
    }
    fit.heldBack()
        .ifPresent(
            check ->
                chart
                    .fact("Held-back MASE", check.mase())
                    .fact("Seasonal naive MASE", check.seasonalNaiveMase())
                    .add(HeldBackPanels.of(column, rows, check, monitor)));
  }
}
