package org.lsar.core.job.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Model;
import org.lsar.core.model.Partials;
import org.lsar.core.series.Preparation;
import org.lsar.core.table.Column;
import org.lsar.core.table.TableRows;

/** Columns and cells that several jobs' tables share. */
public final class CommonColumns {
  public static final Column OBSERVATIONS = Column.count("Observations");
  public static final List<Column> ESTIMATE =
      List.of(Column.number("Coefficient"), Column.number("Standard error"));

  public static final List<Column> ACF = List.of(Column.number("ACF"), Column.number("ACF band"));
  public static final List<Column> PACF =
      List.of(Column.number("PACF"), Column.number("PACF band"));

  public static final List<Column> QUALITY =
      Stream.of("Mean", "Residual variance", "AIC", "BIC").map(Column::number).toList();

  public static final List<Column> TERM = List.of(Column.text("Term"), Column.integer("Lag"));

  private CommonColumns() {}

  /** The cells of {@link #TERM} and the coefficient, for the AR and then the MA terms. */
  public static TableRows terms(Model model) {
    double[] ar = model.ar();
    double[] ma = model.ma();
    return new TableRows(
        ar.length + ma.length,
        term ->
            term < ar.length
                ? TableRows.cells("AR", term + 1, ar[term])
                : TableRows.cells("MA", term - ar.length + 1, ma[term - ar.length]));
  }

  /** How a title names the columns. */
  public static String subject(List<String> columns) {
    return columns.size() > 3 ? columns.size() + " columns" : String.join(", ", columns);
  }

  /** The first columns of an order path, for {@link #orderPath}. */
  static final List<Column> ORDER = List.of(Column.integer("Order"), PACF.get(0), PACF.get(1));

  /**
   * A row for each order from 0, with its partial autocorrelation and band, and then more cells.
   */
  static TableRows orderPath(Partials partials, IntFunction<List<@Nullable Object>> more) {
    double[] pacf = partials.values();
    double[] bands = partials.bands();
    return new TableRows(
        pacf.length + 1,
        order ->
            TableRows.join(
                order == 0
                    ? TableRows.cells(0, null, null)
                    : TableRows.cells(order, pacf[order - 1], bands[order - 1]),
                more.apply(order)));
  }

  public static String list(int[] scales) {
    return scales.length == 0
        ? "none"
        : Arrays.stream(scales).mapToObj(Integer::toString).collect(Collectors.joining(", "));
  }

  /** A numeric column about another, such as "Prediction (load)". */
  public static Column about(String what, String column) {
    return Column.number(what + " (" + column + ")");
  }

  /**
   * The cells of {@link #QUALITY}. AIC and BIC count all values after the differences, whatever the
   * order, so that their differences between models do not depend on the unit. A fit that leaves no
   * error has neither.
   */
  public static List<@Nullable Object> quality(
      double mean, double sigma2, Estimate.Counts counts, Preparation preparation) {
    return quality(mean, sigma2, sigma2, counts, preparation);
  }

  /** The cells of {@link #QUALITY} for a model of one series. */
  static List<@Nullable Object> quality(Estimate estimate) {
    Model model = estimate.model();
    return quality(
        model.mean(),
        model.sigma2(),
        estimate.criterionVariance(),
        estimate.counts(),
        model.preparation());
  }

  private static List<@Nullable Object> quality(
      double mean,
      double sigma2,
      double criterionVariance,
      Estimate.Counts counts,
      Preparation preparation) {
    double rows = (double) (counts.observations() - preparation.lostRows());
    double misfit = criterionVariance > 0 ? rows * Math.log(criterionVariance) : Double.NaN;
    int parameters = counts.parameters();
    return TableRows.cells(
        mean, sigma2, misfit + 2.0 * parameters, misfit + Math.log(rows) * parameters);
  }
}
