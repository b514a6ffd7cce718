package org.lsar.core.auto.term;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lsar.core.auto.calendar.Cycle;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;

/** Moves along a series, and holds what is known of the current row in advance. Not thread-safe. */
public final class Row {
  static final int VERSIONS = 3;

  /** Without a day or a week, a regressor's long past is so many rows. */
  private static final double USUAL_PAST = 8;

  private final Design design;
  private final double[] rates;
  private final double[] versions;
  private final boolean[] blank;
  private final double[][] waves;
  private final boolean[] current;
  private long index;
  private long time;

  /** Stands before the row with this index, after one with this time. */
  public Row(Design design, long next, long time) {
    this.design = design;
    this.time = time;
    index = next - 1;
    List<Cycle> cycles = design.cycles();
    double past = cycles.isEmpty() || cycles.get(0).isYear() ? USUAL_PAST : cycles.get(0).period();
    rates = new double[] {1, 1 / (1 + past / 8), 1 / (1 + past)};
    versions = new double[VERSIONS * design.regressors().size()];
    blank = new boolean[design.regressors().size()];
    waves = new double[cycles.size()][];
    Arrays.setAll(waves, cycle -> new double[2 * design.harmonics(cycle)]);
    current = new boolean[waves.length];
  }

  public Row copy() {
    Row copy = new Row(design, index + 1, time);
    System.arraycopy(versions, 0, copy.versions, 0, versions.length);
    return copy;
  }

  /**
   * Turns to the next row. A blank regressor counts as usual.
   *
   * @param cells its value, which is not read, and then its regressors
   * @param given its time; without one, the last time moves on at the design's pace
   */
  public void advance(double[] cells, long given) {
    index++;
    time = next(given);
    Arrays.fill(current, false);
    for (int i = 0; i < blank.length; i++) {
      Regressor regressor = design.regressors().get(i);
      double value = regressor.read(cells[i + 1]);
      blank[i] = Double.isNaN(value);
      double now = blank[i] ? 0 : regressor.scaled(value);
      for (int version = 0; version < VERSIONS; version++) {
        int place = VERSIONS * i + version;
        versions[place] = rates[version] * now + (1 - rates[version]) * versions[place];
      }
    }
  }

  /** The time of the next row, given its own if it has one. */
  public long next(long given) {
    return given == Pace.NO_TIME ? design.pace().after(time) : given;
  }

  Design design() {
    return design;
  }

  public long index() {
    return index;
  }

  public long time() {
    return time;
  }

  double regressor(int regressor, int version) {
    return versions[VERSIONS * regressor + version];
  }

  /** Sets a regressor as if it had always had a value. */
  void hold(int regressor, double value) {
    Arrays.fill(
        versions,
        VERSIONS * regressor,
        VERSIONS * (regressor + 1),
        design.regressors().get(regressor).scaled(value));
  }

  boolean isBlank(int regressor) {
    return blank[regressor];
  }

  public boolean hasBlank() {
    return IntStream.range(0, blank.length).anyMatch(this::isBlank);
  }

  /** The cosine and the sine of each harmonic of a cycle that has any. Nobody may change them. */
  double[] waves(int index) {
    if (!current[index]) {
      current[index] = true;
      Cycle cycle = design.cycles().get(index);
      double phase = cycle.phase(this.index, time);
      waves[index] =
          cycle.isDated() && cycle.slots() <= Waves.SHARED_SLOTS
              ? Waves.shared(phase, waves[index].length)
              : Waves.fill(phase, waves[index]);
    }
    return waves[index];
  }

  public void write(JsonOut out) throws IOException {
    out.put("next", index + 1);
    out.put("time", time == Pace.NO_TIME ? Double.NaN : (double) time);
    out.put("regressors", versions);
  }

  public static Row read(JsonFields in, Design design) {
    Row row =
        new Row(
            design,
            in.count("next"),
            in.has("time") ? (long) StoredNumbers.within(in, "time", -1e13, 1e13) : Pace.NO_TIME);
    System.arraycopy(
        StoredNumbers.numbers(in, "regressors", row.versions.length),
        0,
        row.versions,
        0,
        row.versions.length);
    return row;
  }
}
