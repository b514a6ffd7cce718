package org.lsar.core.job;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.lsar.core.model.Estimate;
import org.lsar.core.table.Column;

/** Columns and cells that several jobs' tables share. */
final class Cells {
  static final Column OBSERVATIONS = Column.count("Observations");
  static final List<Column> ESTIMATE =
      List.of(Column.number("Coefficient"), Column.number("Standard error"));

  static final List<Column> ACF = List.of(Column.number("ACF"), Column.number("ACF band"));
  static final List<Column> PACF = List.of(Column.number("PACF"), Column.number("PACF band"));

  private Cells() {}

  /** How a title names the columns. */
  static String subject(List<String> columns) {
    return columns.size() > 3 ? columns.size() + " columns" : String.join(", ", columns);
  }

  /** The element for a lag of an array that starts at lag 1; missing at lag 0. */
  static double atLag(double[] values, int lag) {
    return lag == 0 ? Double.NaN : values[lag - 1];
  }

  static String list(int[] scales) {
    return scales.length == 0
        ? "none"
        : Arrays.stream(scales).mapToObj(Integer::toString).collect(Collectors.joining(", "));
  }

  /** A numeric column about another, such as "Prediction (load)". */
  static Column about(String what, String column) {
    return Column.number(what + " (" + column + ")");
  }

  /** m ln σ² + penalty × k on the m rows of the fit; missing if the fit leaves no error. */
  static double criterion(Estimate.Counts counts, double sigma2, double penalty) {
    return sigma2 > 0
        ? counts.rows() * Math.log(sigma2) + penalty * counts.parameters()
        : Double.NaN;
  }
}
