package org.lsar.core.internal.hierarchy;

import java.util.Arrays;
import java.util.List;
import org.lsar.core.series.Values;

/** What the histories of several groups tell of their sum. They all end at the same time. */
public final class Histories {
  /** Of alternating least squares, which settles at once where most values are known. */
  private static final int ROUNDS = 5;

  private Histories() {}

  /**
   * What the groups would have added up to, had all been there throughout. A gap or a late start
   * thus makes no dip or rise that a forecast would follow: an unknown value is taken as its
   * group's size times an index of the known ones. A row in which less than half of the size is
   * known is missing.
   */
  public static double[] sum(List<Values> groups) {
    int rows = rows(groups);
    double[] index = new double[rows];
    Arrays.fill(index, 1);
    double[] sum = new double[rows];
    for (int round = 0; round < ROUNDS; round++) {
      double[] known = new double[rows];
      double[] knownAbsolute = new double[rows];
      double[] knownSize = new double[rows];
      double[] unknownSize = new double[rows];
      double[] unknownLevel = new double[rows];
      for (Values group : groups) {
        double[] values = padded(group, rows);
        double level = 0;
        double size = 0;
        double exposure = Double.MIN_NORMAL;
        for (int row = 0; row < rows; row++) {
          if (!Double.isNaN(values[row])) {
            level += values[row];
            size += Math.abs(values[row]);
            exposure += index[row];
          }
        }
        for (int row = 0; row < rows; row++) {
          if (Double.isNaN(values[row])) {
            unknownSize[row] += size / exposure;
            unknownLevel[row] += level / exposure;
          } else {
            known[row] += values[row];
            knownAbsolute[row] += Math.abs(values[row]);
            knownSize[row] += size / exposure;
          }
        }
      }
      for (int row = 0; row < rows; row++) {
        index[row] = knownSize[row] > 0 ? knownAbsolute[row] / knownSize[row] : 0;
        sum[row] =
            unknownSize[row] > knownSize[row]
                ? Double.NaN
                : known[row] + unknownLevel[row] * index[row];
      }
    }
    return sum;
  }

  /**
   * The one correlation between all pairs of groups that gives the sum of their errors its
   * variance, from 0 to 1. Errors are first added over so many rows, since groups drift together
   * more than they jump together. A missing one counts as 0.
   */
  public static double correlation(List<Values> errors, int span) {
    int rows = rows(errors);
    double[] sum = new double[rows];
    double norms = 0;
    double squares = 0;
    for (Values group : errors) {
      double[] own =
          Arrays.stream(padded(group, rows)).map(each -> Double.isNaN(each) ? 0 : each).toArray();
      double square = 0;
      double moving = 0;
      for (int row = 0; row < rows; row++) {
        moving += own[row] - (row < span ? 0 : own[row - span]);
        sum[row] += moving;
        square += moving * moving;
      }
      norms += Math.sqrt(square);
      squares += square;
    }
    double together = Arrays.stream(sum).map(each -> each * each).sum() - squares;
    double most = norms * norms - squares;
    return most > 0 ? Math.max(0, Math.min(1, together / most)) : 1;
  }

  private static int rows(List<Values> groups) {
    return Math.toIntExact(groups.stream().mapToLong(Values::size).max().orElse(0));
  }

  /** The values after as many missing ones as make up the rows. */
  private static double[] padded(Values group, int rows) {
    double[] values = new double[rows];
    int start = rows - (int) group.size();
    Arrays.fill(values, 0, start, Double.NaN);
    group.read(0, values, start, rows - start);
    return values;
  }
}
