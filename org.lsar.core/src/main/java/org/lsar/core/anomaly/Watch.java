package org.lsar.core.anomaly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.anomaly.Anomaly.Kind;
import org.lsar.core.auto.pipeline.KnownPattern;
import org.lsar.core.series.Series;

/**
 * Judges each row by earlier rows. The fits are renewed at rows that earlier rows alone determine,
 * so added rows change nothing.
 */
final class Watch {
  /** So many values are not judged. */
  static final int WARM_UP = 20;

  /** A fit reads at most so many rows. */
  private static final int MAX_ROWS = 1 << 15;

  /** The terms are fitted again and again, so without dates only while the series is this short. */
  private static final int MAX_UNDATED_ROWS = 500;

  /** The search for similar windows costs most, and ends at this row. */
  private static final int MAX_NOVEL_ROWS = 1 << 18;

  /** The false alarms are spread evenly over the log of the row, from the warm-up to 10,000. */
  private static final double LOG_SPAN = Math.log(10_000.0 / WARM_UP);

  /** Odd rows that lie at most so far apart are one incident. */
  private static final int MAX_HOLD = 10;

  /** The same for odd windows. */
  private static final int MAX_WINDOW_HOLD = 100;

  /** A level that has lasted so many rows is followed. */
  private static final int MAX_PATIENCE = 30;

  /** From this severity on, a row may show that the level has changed. */
  private static final double DOUBTFUL = 3;

  /** A longer gap leaves a seam, which the windows must not take for an incident. */
  private static final int SHORT_GAP = 3;

  private final double[] given;
  private final double[] scores;
  private final double[] expected;
  private final double[] cleaned;
  private final List<Anomaly> alarms = new ArrayList<>();

  /** The last alarm. Before the first, a placeholder far in the past. */
  private Anomaly alarm = new Anomaly(-MAX_ROWS, -MAX_ROWS, -MAX_ROWS, Kind.SHAPE, 0);

  /** The last row that was judged. */
  private int previous;

  /** The last row that was odd by itself. */
  private int lastOddRow = -MAX_ROWS;

  /** The last row that any test found odd. */
  private int lastOdd = -MAX_ROWS;

  /** Whether the last alarm was a jump that has not been undone. */
  private boolean away;

  private Watch(double[] given) {
    this.given = given;
    scores = new double[given.length];
    Arrays.setAll(scores, row -> Double.isNaN(given[row]) ? Double.NaN : 0);
    expected = new double[given.length];
    Arrays.fill(expected, Double.NaN);
    cleaned = given.clone();
  }

  /** Judges a series that starts with a value. */
  static Verdict judge(Series series, double[] given, double falseEvents, Monitor monitor) {
    Watch watch = new Watch(given);
    Optional<KnownPattern> pattern = Optional.empty();
    long patternDue = 0;
    for (int start = 0, end; start < given.length; start = end) {
      monitor.checkCancelled();
      monitor.progress((double) start / given.length);
      int first = Math.max(0, start - MAX_ROWS);
      int known = (int) Arrays.stream(given, first, start).filter(Double::isFinite).count();
      int rows =
          known < WARM_UP
              ? Math.max(WARM_UP - known, (start - known) / 64)
              : Math.max(4, Math.min(4 * MAX_ROWS, start / 8));
      end = (int) Math.min(given.length, (long) start + rows);
      if (known >= WARM_UP) {
        if (start >= patternDue) {
          pattern = Remainder.pattern(series.slice(0, start), MAX_UNDATED_ROWS, monitor.silent());
          // The terms cost most, and change least in a long series.
          patternDue = (long) start + (start < 64 ? 0 : start < 8192 ? start / 4 : start);
        }
        double[] stretch = Arrays.copyOfRange(given, first, end);
        Lookout lookout =
            new Lookout(
                new Remainder(series, first, stretch, start - first, pattern, monitor.silent()),
                start - first,
                pattern.map(KnownPattern::freedom).orElse(0.0),
                start < MAX_NOVEL_ROWS,
                monitor.silent());
        watch.judge(lookout, first, start, end, falseEvents / LOG_SPAN * (start - first) / start);
      }
    }
    return new Verdict(watch.alarms, watch.scores, watch.expected, watch.cleaned);
  }

  /**
   * Judges the rows from {@code start} up to but not including {@code end}.
   *
   * @param first the row with which the lookout's rows begin
   * @param allowed the false alarms in as many rows as it has fitted
   */
  private void judge(Lookout lookout, int first, int start, int end, double allowed) {
    for (int row = Math.max(first, start - Autoregression.MAX_ORDER); row < start; row++) {
      if (cleaned[row] != given[row] && !Double.isNaN(lookout.rows.values[row - first])) {
        lookout.replace(row - first, cleaned[row]);
      }
    }
    double logLimit = Math.log(allowed);
    for (int row = start; row < end; row++) {
      int at = row - first;
      boolean judged = !Double.isNaN(lookout.rows.values[at]) && !lookout.gauges.isEmpty();
      boolean returned = judged && adapt(lookout, row, at);
      expected[row] = lookout.rows.value(at, lookout.expected(at));
      lookout.pass(at, judged && test(lookout, row, at, logLimit) && !returned);
    }
  }

  /** Follows a level that has lasted. Says whether the row ends the last alarm's incident. */
  private boolean adapt(Lookout lookout, int row, int at) {
    int patience = rowsFor(row, MAX_PATIENCE);
    lastOdd = lookout.missed() > SHORT_GAP ? row : lastOdd;
    int since = (int) (row - alarm.first());
    boolean doubtful = lookout.measure(at) > DOUBTFUL;
    if (away
        && (doubtful || alarm.last() == previous)
        && since < Math.min(at, row / 4)
        && lookout.returns(at, at - since)) {
      away = false;
      lastOddRow = row;
      lastOdd = row;
      return true;
    }
    if (doubtful && since >= patience) {
      lookout.follow(at, patience);
    }
    return false;
  }

  /** Raises or prolongs an alarm. Says whether to set the row aside. */
  private boolean test(Lookout lookout, int row, int at, double logLimit) {
    int hold = rowsFor(row, MAX_HOLD);
    boolean odd = false;
    boolean oddRow = false;
    boolean goesOn = false;
    Gauge raiser = null;
    // The row's error changes if a new level has just been followed.
    lookout.measure(at);
    for (Gauge gauge : lookout.gauges) {
      double severity = gauge.tail.severity(gauge.scores[at]);
      scores[row] = Math.max(scores[row], severity);
      boolean single = gauge.kind == Kind.SPIKE || gauge.kind == Kind.DIP;
      // It takes less to prolong an alarm than to raise one.
      if (gauge.isOdd(at, logLimit)
          || (single && alarm.last() == previous && severity > DOUBTFUL + 1)) {
        odd = true;
        oddRow |= single;
        goesOn |= single || prolongs(gauge, row);
        boolean fresh =
            row - (single ? lastOddRow : lastOdd)
                > (single ? hold : rowsFor(row, MAX_WINDOW_HOLD) + gauge.span);
        raiser = raiser == null && fresh ? gauge : raiser;
      }
    }
    note(lookout, row, at, goesOn, raiser);
    previous = row;
    lastOddRow = oddRow ? row : lastOddRow;
    lastOdd = odd ? row : lastOdd;
    return oddRow || (away && alarm.first() == row);
  }

  private void note(Lookout lookout, int row, int at, boolean goesOn, @Nullable Gauge raiser) {
    if (goesOn && alarm.last() == previous) {
      alarm = new Anomaly(alarm.first(), row, alarm.peak(), alarm.kind(), alarm.severity());
      alarms.set(alarms.size() - 1, alarm);
    } else if (raiser != null && row - alarm.last() > rowsFor(row, MAX_HOLD)) {
      alarm = new Anomaly(row, row, row, lookout.kind(raiser, at), scores[row]);
      alarms.add(alarm);
      away = alarm.kind() == Kind.SPIKE || alarm.kind() == Kind.DIP;
    }
    cleaned[row] = alarm.last() == row && alarm.kind() != Kind.SHIFT ? expected[row] : given[row];
  }

  /** After a lasting change a window stays odd until the next fit, which must prolong nothing. */
  private boolean prolongs(Gauge gauge, int row) {
    return gauge.kind == alarm.kind()
        && gauge.kind != Kind.SHIFT
        && (gauge.kind != Kind.SHAPE || row - alarm.first() < gauge.span);
  }

  /** A twentieth of the rows so far, within limits. */
  private static int rowsFor(int row, int most) {
    return Math.max(3, Math.min(most, row / 20));
  }
}
