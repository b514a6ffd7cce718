package org.lsar.core.job;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Panel;
import org.lsar.core.chart.SeriesPanels;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.job.report.CommonColumns;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.Group;
import org.lsar.core.leverage.Leverage;
import org.lsar.core.leverage.LeverageScores;
import org.lsar.core.regression.FeatureLeverage;
import org.lsar.core.regression.RowScores;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Values;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/**
 * The leverage of each row within its group. It gives {@link Output#APPENDED}, with the score, the
 * chance of being drawn and a flag, and {@link Output#SUMMARY}. For lags, a group's detail is its
 * {@link LeverageScores}.
 */
public final class LeverageJob implements Job {
  /** By default a row is flagged if its score is more than so many times the mean score. */
  public static final double DEFAULT_THRESHOLD = 3;

  /** The scores of one group's rows, with NaN for none, before they are flagged. */
  private record Scores(
      Values byRow, long observations, int columns, int rank, GroupReport report) {}

  private final BiFunction<Group, Monitor, Scores> scorer;
  private final boolean ofLags;
  private final double threshold;

  private LeverageJob(BiFunction<Group, Monitor, Scores> scorer, boolean ofLags, double threshold) {
    this.scorer = scorer;
    this.ofLags = ofLags;
    this.threshold = threshold;
  }

  /** Scores each value of one column by the values before it. */
  public static LeverageJob ofLags(Leverage leverage, Preparation preparation) {
    return new LeverageJob(
        (group, monitor) -> {
          Limits.requireRowsInMemory("Leverage", group.size(), 2);
          LeverageScores scores = leverage.compute(group.series(0, preparation), monitor);
          return new Scores(
              Values.of(scores.byInputRow()),
              scores.observations(),
              scores.order(),
              scores.rank(),
              new GroupReport().warn(scores.warnings()).detail(scores));
        },
        true,
        DEFAULT_THRESHOLD);
  }

  /** Scores each row by its values in all columns. */
  public static LeverageJob ofFeatures(FeatureLeverage leverage) {
    return new LeverageJob(
        (group, monitor) -> {
          List<String> names = group.spec().values();
          RowScores scores = leverage.compute(group.features(names), monitor);
          return new Scores(
              scores.byInputRow(),
              scores.observations(),
              names.size(),
              scores.rank(),
              new GroupReport().warn(scores.warnings()));
        },
        false,
        DEFAULT_THRESHOLD);
  }

  /** Flags the rows whose score is more than so many times the mean score of their group. */
  public LeverageJob withThreshold(double timesMean) {
    if (!(timesMean > 0) || Double.isInfinite(timesMean)) {
      throw new BadInputException(
          "The high-leverage threshold is " + timesMean + ". Choose a finite number above 0.");
    }
    return new LeverageJob(scorer, ofLags, timesMean);
  }

  @Override
  public Map<Output, List<Column>> columns(InputSpec input) {
    return layout(input).columns();
  }

  private TableLayout layout(InputSpec input) {
    if (ofLags) {
      Requirements.oneColumn(input);
    }
    return new TableLayout("Leverage scores of " + CommonColumns.subject(input.values()), input)
        .with(
            Output.APPENDED,
            Column.number("Leverage"),
            Column.number("Sampling probability"),
            Column.flag("High leverage"))
        .with(
            Output.SUMMARY,
            CommonColumns.OBSERVATIONS,
            Column.integer(ofLags ? "Lags" : "Features"),
            Column.integer("Rank"),
            Column.count("Scored rows"),
            Column.number("Largest leverage"),
            Column.number("High-leverage threshold"),
            Column.count("High-leverage rows"));
  }

  @Override
  public Result run(Input input, Monitor monitor) {
    return Batch.run(layout(input.spec()), input, this::score, monitor);
  }

  private GroupReport score(Group group, Monitor monitor) {
    // Scores and their probabilities belong to the rows that the table has.
    group.closeGaps();
    Scores scores = scorer.apply(group, monitor.part(0, 0.9));
    Values byRow = scores.byRow();
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    Scan.forEach(
        byRow,
        0,
        monitor.part(0.9, 0.95),
        score -> {
          if (!Double.isNaN(score)) {
            all.accept(score);
          }
        });
    // If all scores are 0, as for a constant series, each row is as likely as any other.
    double sum = all.getSum();
    double limit = threshold * all.getAverage();
    long flagged = Scan.count(byRow, score -> score > limit, monitor.part(0.95, 1));
    return scores
        .report()
        .appended(
            List.of(
                byRow,
                Views.map(byRow, score -> sum > 0 ? score / sum : score + 1.0 / all.getCount()),
                Views.map(byRow, score -> Double.isNaN(score) ? score : score > limit ? 1 : 0)))
        .summary(
            TableRows.cells(
                scores.observations(),
                scores.columns(),
                scores.rank(),
                all.getCount(),
                all.getMax(),
                limit,
                flagged))
        .drawing(
            (chart, part) ->
                chart
                    .fact(ofLags ? "Lags" : "Features", scores.columns())
                    .fact("Scored rows", (double) all.getCount())
                    .fact("High-leverage rows", (double) flagged)
                    .add(panels(group, byRow, limit, part)));
  }

  private List<Panel> panels(Group group, Values scores, double limit, Monitor monitor) {
    String column = group.spec().values().get(0);
    return ofLags
        ? SeriesPanels.leverage(column, group.axis(), group.values(0), scores, limit, monitor)
        : List.of(SeriesPanels.scores(group.axis(), scores, limit, monitor));
  }
}
