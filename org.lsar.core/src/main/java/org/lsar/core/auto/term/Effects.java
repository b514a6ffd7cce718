package org.lsar.core.auto.term;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.auto.calendar.Cycle;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.auto.rows.Inputs;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;

/**
 * The terms that a fit has kept, with their coefficients: what is known to be added to a row.
 *
 * @param factors whether they are the logs of factors on the level instead, as for a series that is
 *     often 0 and so has no logs of its own
 */
public record Effects(Design design, List<Fitted> terms, boolean factors) {
  /** A row whose factor is below this tells nothing of the level. Tuned. */
  private static final double LEAST_FACTOR = 0.3;

  /** A term with the estimate and the variance of each coefficient. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Fitted(Term term, double[] coefficients, double[] variances) {
    /** Whether a coefficient lies so many standard errors from 0. */
    boolean exceeds(double errors) {
      return IntStream.range(0, variances.length)
          .anyMatch(i -> coefficients[i] * coefficients[i] > errors * errors * variances[i]);
    }
  }

  /** A level with an effect, both on the scale. */
  public double added(double level, double effect) {
    return factors ? Math.max(0, level) * Math.exp(effect) : level + effect;
  }

  /** A value without its effect. */
  public double removed(double value, double effect) {
    if (!factors) {
      return value - effect;
    }
    double factor = Math.exp(effect);
    return factor > LEAST_FACTOR ? value / factor : Double.NaN;
  }

  /** Some rows' values without their effects. */
  public double[] removed(double[] values, Observations rows, Monitor monitor) {
    return removed(values, along(rows, monitor));
  }

  public double[] removed(double[] values, double[] effects) {
    double[] rest = new double[values.length];
    Arrays.setAll(rest, row -> removed(values[row], effects[row]));
    return rest;
  }

  /** Work space for {@link #at} and {@link #variance}. */
  public double[] newColumns() {
    return new double[terms.stream().mapToInt(each -> each.term.width()).max().orElse(0)];
  }

  public double at(Row row, double[] columns) {
    double sum = 0;
    for (Fitted each : terms) {
      sum += each.term.weigh(row, each.coefficients, columns);
    }
    return sum;
  }

  /** The variance of that sum, as if the coefficients erred independently. */
  public double variance(Row row, double[] columns) {
    double sum = 0;
    for (Fitted each : terms) {
      each.term.fill(row, columns, 0);
      for (int i = 0; i < each.variances.length; i++) {
        sum += each.variances[i] * columns[i] * columns[i];
      }
    }
    return sum;
  }

  /** The same terms, for a model whose events have other dates. */
  public Effects withInputs(Inputs inputs) {
    return new Effects(new Design(design.cycles(), inputs, design.regressors()), terms, factors);
  }

  /** The effect in each of some rows. */
  public double[] along(Observations rows, Monitor monitor) {
    return along(rows, row -> Double.NaN, monitor);
  }

  /** The same, where some are known already and the others are NaN. */
  double[] along(Observations rows, IntToDoubleFunction known, Monitor monitor) {
    Row row = new Row(design, rows.first(), Pace.NO_TIME);
    double[] cells = rows.newRow();
    double[] columns = newColumns();
    double[] effects = new double[rows.size()];
    for (int i = 0; i < effects.length && !terms.isEmpty(); i++) {
      monitor.checkCancelled();
      row.advance(rows.row(i, cells), rows.times()[i]);
      double effect = known.applyAsDouble(i);
      effects[i] = Double.isNaN(effect) ? at(row, columns) : effect;
    }
    return effects;
  }

  public Effects only(Predicate<Term> test) {
    return new Effects(
        design, terms.stream().filter(each -> test.test(each.term)).toList(), factors);
  }

  /** The regressors' effects, apart from how they change over a cycle. */
  public Effects ofRegressors() {
    return only(term -> term instanceof Curve);
  }

  public Effects withoutSeasons() {
    return only(term -> !(term instanceof Harmonics));
  }

  /** The patterns of some cycles. */
  public Effects ofCycles(Predicate<Cycle> test) {
    return only(
        term -> term instanceof Harmonics waves && test.test(design.cycles().get(waves.cycle())));
  }

  public boolean hasCalendarDays() {
    return terms.stream()
        .anyMatch(each -> each.term instanceof CalendarDays || each.term instanceof TradingDays);
  }

  public void write(JsonOut out) throws IOException {
    design.write(out);
    out.put("factors", factors);
    out.objects(
        "terms",
        terms,
        each -> {
          each.term.write(out);
          out.put("coefficients", each.coefficients);
          out.put("variances", each.variances);
        });
  }

  public static Effects read(JsonFields in) {
    Design design = Design.read(in);
    List<Fitted> terms = new ArrayList<>();
    for (JsonFields fields : in.objects("terms")) {
      Term term = Term.read(fields, design);
      double[] variances = StoredNumbers.numbers(fields, "variances", term.width());
      StoredNumbers.require(
          Arrays.stream(variances).allMatch(variance -> variance >= 0), "variances");
      terms.add(
          new Fitted(term, StoredNumbers.numbers(fields, "coefficients", term.width()), variances));
    }
    return new Effects(design, List.copyOf(terms), in.flag("factors"));
  }
}
