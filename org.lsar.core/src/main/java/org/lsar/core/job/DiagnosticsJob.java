package org.lsar.core.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.chart.OrderPanels;
import org.lsar.core.chart.ScatterPanels;
import org.lsar.core.chart.SeriesPanels;
import org.lsar.core.diagnostics.Accuracy;
import org.lsar.core.diagnostics.Diagnosis;
import org.lsar.core.diagnostics.Diagnostics;
import org.lsar.core.diagnostics.Diagnostics.Relation;
import org.lsar.core.diagnostics.LjungBox;
import org.lsar.core.internal.estimate.OneStep;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.report.CommonColumns;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.Group;
import org.lsar.core.model.Forecaster;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/**
 * Checks models by their one-step errors on a table. It gives {@link Output#SUMMARY} and {@link
 * Output#CORRELATIONS}, with rows for each column of the model, and the residuals as {@link
 * Output#APPENDED}.
 */
public final class DiagnosticsJob implements ModelJob {
  private static final double SIGNIFICANCE = 0.05;

  private final Diagnostics diagnostics;
  private final @Nullable Relation given;

  /**
   * Tests so many lags, or for 0 a number that suits the data. The job recognises the training data
   * by their length and last values, and rows that follow them by their times.
   */
  public DiagnosticsJob(int lags) {
    this(lags == 0 ? Diagnostics.withDefaultLags() : Diagnostics.withLags(lags), null);
  }

  private DiagnosticsJob(Diagnostics diagnostics, @Nullable Relation given) {
    this.diagnostics = diagnostics;
    this.given = given;
  }

  /** Says what the table is, in place of having it recognised. */
  public DiagnosticsJob withRelation(Relation relation) {
    return new DiagnosticsJob(diagnostics, relation);
  }

  @Override
  public Map<Output, List<Column>> columns(ModelSpec models, @Nullable InputSpec input) {
    return layout(models, input).columns();
  }

  private static TableLayout layout(ModelSpec models, @Nullable InputSpec input) {
    Requirements.timeSeries(models);
    InputSpec data = Requirements.newData(models, input);
    Column name = Column.text("Column");
    Column statistic = Column.number("Ljung-Box statistic");
    Column probability = Column.number("Ljung-Box p-value");
    List<Column> measures =
        Stream.of(
                "Mean error",
                "RMSE",
                "MAE",
                "MASE",
                "Hit rate",
                "Sign hit rate",
                "Residual variance",
                "AIC",
                "BIC")
            .map(Column::number)
            .toList();
    return new TableLayout("Residual diagnostics of " + CommonColumns.subject(data.values()), data)
        .with(Output.SUMMARY, name, Column.text("Data"), Column.count("Residuals"))
        .with(
            Output.SUMMARY,
            Column.integer("Lags"),
            statistic,
            Column.integer("Degrees of freedom"),
            probability)
        .with(Output.SUMMARY, measures)
        .with(Output.CORRELATIONS, name, Column.integer("Lag"))
        .with(Output.CORRELATIONS, CommonColumns.ACF)
        .with(Output.CORRELATIONS, statistic, probability)
        .with(
            Output.APPENDED,
            data.values().stream()
                .map(each -> CommonColumns.about("Model residual", each))
                .toList());
  }

  @Override
  public Result run(ModelSet models, @Nullable Input input, Monitor monitor) {
    return Batch.run(
        layout(models.spec(), input == null ? null : input.spec()),
        models,
        Objects.requireNonNull(input),
        this::diagnose,
        monitor);
  }

  private GroupReport diagnose(GroupModel model, Group group, Monitor monitor) {
    Forecaster forecaster = model.forecaster();
    GroupReport report = new GroupReport().warn(group.matchTime(model));
    Relation relation = given == null ? recognise(model, group) : given;
    if (relation == Relation.CONTINUATION
        && group.stepsAfter(model).orElse(model.trailingMissing() + 1) != 1) {
      relation = Relation.HELD_OUT;
      report.warn(
          List.of(
              "The rows do not directly follow the last value of the training data, so the first"
                  + " of them serve as history."));
    }
    SeriesEnd end = model.end();
    if (relation != Relation.TRAINING && end != null && group.startsWithTrainingDataOf(model)) {
      report.warn(
          List.of(
              Text.format(
                  "The first %d of the %d rows are the training data, so the errors look smaller than on new"
                      + " data. To judge the model on new rows, supply only those.",
                  end.row(), group.size())));
    } else if (relation == Relation.HELD_OUT) {
      report.warn(OneStep.startWarnings(forecaster, group.size()));
    }
    List<Diagnosis> diagnoses =
        diagnostics
            .withRelation(relation)
            .compute(
                forecaster,
                model.counts().parameters(),
                group.allSeries(forecaster.preparations().get(0)),
                monitor);
    List<String> names = group.spec().values();
    List<List<@Nullable Object>> summary = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      Diagnosis diagnosis = diagnoses.get(column);
      String subject = names.size() == 1 ? "" : "Column \"" + names.get(column) + "\": ";
      report.warn(diagnosis.warnings().stream().map(warning -> subject + warning).toList());
      summary.add(summary(names.get(column), relation, diagnosis));
    }
    return report
        .table(Output.SUMMARY, () -> new TableRows(summary.size(), summary::get))
        .table(Output.CORRELATIONS, () -> correlations(names, diagnoses))
        .appended(diagnoses.stream().map(Diagnosis::residuals).toList())
        .drawing((chart, part) -> draw(group, diagnoses, chart, part));
  }

  private static void draw(Group group, List<Diagnosis> diagnoses, Chart chart, Monitor monitor) {
    for (int column = 0; column < diagnoses.size(); column++) {
      String name = group.spec().values().get(column);
      String suffix = diagnoses.size() == 1 ? "" : " (" + name + ")";
      Diagnosis diagnosis = diagnoses.get(column);
      Accuracy accuracy = diagnosis.accuracy();
      chart
          .fact("Ljung-Box test" + suffix, reading(diagnosis.ljungBox().probability()))
          .fact("RMSE" + suffix, accuracy.rmse())
          .fact("MASE" + suffix, accuracy.mase())
          .add(SeriesPanels.residuals(name, group.axis(), diagnosis.residuals(), monitor))
          .add(OrderPanels.residualAcf(diagnosis.acf(), diagnosis.acfBand()))
          .add(ScatterPanels.quantiles(diagnosis));
    }
  }

  private static String reading(double probability) {
    if (Double.isNaN(probability)) {
      return "not possible";
    }
    return (probability < SIGNIFICANCE ? "pattern left" : "no pattern found")
        + (probability < 0.001 ? " (p < 0.001)" : Text.format(" (p = %.3f)", probability));
  }

  private static Relation recognise(GroupModel model, Group group) {
    if (group.isTrainingDataOf(model)) {
      return Relation.TRAINING;
    }
    return group.stepsAfter(model).orElse(0) == 1 ? Relation.CONTINUATION : Relation.HELD_OUT;
  }

  private static String label(Relation relation) {
    return switch (relation) {
      case TRAINING -> "training";
      case HELD_OUT -> "held-out";
      case CONTINUATION -> "continuation";
    };
  }

  private static List<@Nullable Object> summary(
      String name, Relation relation, Diagnosis diagnosis) {
    LjungBox test = diagnosis.ljungBox();
    Accuracy accuracy = diagnosis.accuracy();
    return TableRows.cells(
        name,
        label(relation),
        diagnosis.count(),
        test.lags(),
        test.statistic(),
        test.degreesOfFreedom(),
        test.probability(),
        accuracy.meanError(),
        accuracy.rmse(),
        accuracy.mae(),
        accuracy.mase(),
        accuracy.hitRate(),
        accuracy.signHitRate(),
        diagnosis.sigma2(),
        diagnosis.aic(),
        diagnosis.bic());
  }

  private static TableRows correlations(List<String> names, List<Diagnosis> diagnoses) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      Diagnosis diagnosis = diagnoses.get(column);
      double[] acf = diagnosis.acf();
      for (int lag = 1; lag < acf.length; lag++) {
        LjungBox test = diagnosis.ljungBox(lag);
        rows.add(
            TableRows.cells(
                names.get(column),
                lag,
                acf[lag],
                diagnosis.acfBand(),
                test.statistic(),
                test.probability()));
      }
    }
    return new TableRows(rows.size(), rows::get);
  }
}
