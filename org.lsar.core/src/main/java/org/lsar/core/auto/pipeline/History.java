package org.lsar.core.auto.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lsar.core.auto.rows.ZeroRuns;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.pattern.Breaks;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.series.Values;

/**
 * The last rows of a series, and which of them are not to be taken as they stand. Nobody may change
 * the arrays.
 *
 * @param values NaN where a row is missing or closed; for a running total, the increases
 * @param effects the sum of the terms in each row; NaN marks a closed one
 */
@SuppressWarnings("ArrayRecordComponent")
record History(double[] values, double[] effects, ZeroRuns zeros, Breaks breaks) {
  static final History NONE = new History(new double[0], new double[0], ZeroRuns.NONE, Breaks.NONE);

  /** Of a long new history, so many rows are searched. */
  static final int SEARCHED_ROWS = 5000;

  /** Finds the zeros and the breaks of all these rows. */
  static History of(Parameters model, double[] values, double[] effects) {
    return new History(values, effects, ZeroRuns.NONE, Breaks.NONE)
        .withMoreBreaks(model, List.of());
  }

  private History withMoreBreaks(Parameters model, List<Breaks.Break> settled) {
    History open = new History(values, effects, ZeroRuns.of(values), new Breaks(settled));
    Breaks found =
        model.search().map(search -> search.in(open.remainder(model))).orElse(Breaks.NONE);
    List<Breaks.Break> all =
        Stream.concat(settled.stream(), found.list().stream())
            .sorted(Comparator.comparingInt(Breaks.Break::from))
            .toList();
    return new History(values, effects, open.zeros, new Breaks(all, found.jump()));
  }

  /**
   * Finds the zeros and the breaks of these rows, and keeps as many as a model needs. Rows after
   * the last sale are kept up to a limit of their own, so that they never push all sales out.
   *
   * <p>An old break stays as it was found, since the rows that showed it may be gone.
   */
  History searched(Parameters model) {
    int window = model.window();
    int end = lastSale(values) + 1;
    History read =
        rows(
            Math.max(0, end - Math.max(SEARCHED_ROWS, window)),
            Math.min(values.length, end + window));
    int size = read.values.length;
    List<Breaks.Break> settled =
        read.breaks.list().stream().filter(each -> each.to() < size - window / 4).toList();
    return read.withMoreBreaks(model, settled).needed(model);
  }

  /** As many of the last rows as a model needs. */
  History needed(Parameters model) {
    int end = lastSale(values) + 1;
    return rows(Math.max(0, end - model.window()), Math.min(values.length, end + model.window()));
  }

  /** The last row that is neither zero nor missing, or else the last row. */
  static int lastSale(double[] values) {
    long last = Scan.previous(Values.of(values), values.length, value -> Math.abs(value) > 0);
    return last < 0 ? values.length - 1 : (int) last;
  }

  private History rows(int from, int to) {
    return new History(
        Arrays.copyOfRange(values, from, to),
        Arrays.copyOfRange(effects, from, to),
        new ZeroRuns(new Breaks(zeros.runs()).within(from, to).list()),
        breaks.within(from, to));
  }

  /** The values as the series had them, if its last was this running total. A closed row is 0. */
  double[] given(Parameters model, double total) {
    double[] given = new double[values.length];
    double sum = total;
    for (int row = given.length - 1; row >= 0; row--) {
      double value = Double.isNaN(effects[row]) ? 0 : values[row];
      given[row] = model.total() ? sum : value;
      sum -= value;
    }
    return given;
  }

  /** What the members see. */
  double[] remainder(Parameters model) {
    return breaks.mend(unmended(model));
  }

  /** The remainder with its breaks still in it. */
  double[] unmended(Parameters model) {
    return model.effects().removed(model.scale().apply(zeros.blank(values)), effects);
  }

  void write(JsonOut out) throws IOException {
    out.put("values", values);
    out.put("effects", effects);
    out.put("zeroRuns", table(zeros.runs()));
    out.put("breaks", table(breaks.list()));
    out.put("jump", table(breaks.jump().stream().toList()));
  }

  private static double[][] table(List<Breaks.Break> list) {
    return list.stream()
        .map(each -> new double[] {each.from(), each.to(), each.shift()})
        .toArray(double[][]::new);
  }

  static History read(JsonFields in) {
    double[] values = in.numbers("values");
    double[] effects = in.numbers("effects");
    StoredNumbers.require(effects.length == values.length, "effects");
    return new History(
        values,
        effects,
        new ZeroRuns(breaks(in, "zeroRuns", values.length)),
        new Breaks(
            breaks(in, "breaks", values.length),
            breaks(in, "jump", values.length).stream().findFirst()));
  }

  private static List<Breaks.Break> breaks(JsonFields in, String key, int rows) {
    List<Breaks.Break> list = new ArrayList<>();
    for (double[] each : in.matrix(key)) {
      StoredNumbers.require(
          each.length == 3
              && each[0] >= 0
              && each[0] <= each[1]
              && each[1] <= rows
              && Double.isFinite(each[2]),
          key);
      list.add(new Breaks.Break((int) each[0], (int) each[1], each[2]));
    }
    return List.copyOf(list);
  }
}
