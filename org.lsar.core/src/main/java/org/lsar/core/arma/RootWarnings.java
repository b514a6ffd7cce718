package org.lsar.core.arma;

import java.util.ArrayList;
import java.util.List;
import org.lsar.core.Monitor;

/** What the roots of a fitted model say about its orders. */
final class RootWarnings {
  /** A pair of factors that lowers m ln σ² by less than this may be noise. */
  private static final double NEGLIGIBLE_GAIN = 10;

  /** Conditional least squares leaves a unit root up to about so many 1 / √m inside the circle. */
  private static final double UNIT_ROOT_REACH = 3;

  private RootWarnings() {}

  /** The warnings for an invertible model with an MA part, fitted on so many rows. */
  static List<String> of(Coefficients model, long rows, boolean differenced, Monitor monitor) {
    List<Root> maRoots = Roots.of(model.ma(), monitor);
    List<Root> arRoots = Roots.of(Coefficients.negated(model.ar()), monitor);
    List<String> warnings = new ArrayList<>();
    double reach = Math.min(0.1, UNIT_ROOT_REACH / Math.sqrt((double) rows));
    if (differenced
        && maRoots.stream().anyMatch(root -> root.minus(new Root(1, 0)).modulus() < reach)) {
      warnings.add(
          "The MA part has a root on or near the unit circle at 1, so the series may be over-differenced and the standard errors too small. Try one difference less.");
    } else if (rows * (1 - maRoots.get(0).modulus()) < 1) {
      warnings.add(
          "The MA part has a root on or near the unit circle. It was kept invertible, but its standard errors are not reliable. Try a lower MA order, or fewer differences.");
    }
    if (arRoots.stream().anyMatch(ar -> maRoots.stream().anyMatch(ma -> cancel(ar, ma, rows)))) {
      warnings.add(
          "An AR root and an MA root nearly cancel, so the coefficients are poorly determined, though forecasts suffer little. Lower both orders by one.");
    }
    return warnings;
  }

  /** The filter (1 − aB) / (1 − bB) differs from 1 by a squared norm of |a − b|² / (1 − |b|²). */
  private static boolean cancel(Root ar, Root ma, long rows) {
    return rows * ar.minus(ma).squaredModulus()
        < NEGLIGIBLE_GAIN * Math.max(1.0 / rows, 1 - ma.squaredModulus());
  }
}
