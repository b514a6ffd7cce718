package org.lsar.core.auto.finding;

/**
 * One fact about a series or its forecast. Sentences, warnings and marks all come from these.
 *
 * @param from the first row of the series that it concerns
 * @param to the row after the last
 * @param size what its kind says
 * @param subject a regressor, or days of the calendar; else empty
 */
public record Finding(Kind kind, long from, long to, double size, String subject) {
  /** The kinds, in the order in which a summary tells them. Each says what its size is. */
  public enum Kind {
    RUNNING_TOTAL,
    /** The period. */
    SEASON,
    /** The period, which the user gave. */
    GIVEN_SEASON,
    /** The period, of the dates, that the series is too short to show. */
    UNSEEN_SEASON,
    NO_SEASON,
    /** The period, which has not come round twice. */
    YOUNG_SEASON,
    /** The period, which the user gave and the series is too short to show. */
    UNUSED_PERIOD,
    /** The subject tells when the series is always 0. */
    CLOSED,
    /** The subject names days that stand out each time, for this kind and the next. */
    HIGH_DAYS,
    LOW_DAYS,
    /** The change for each row. */
    TREND,
    /** The change of the level. */
    SHIFT,
    /** The change where the subject holds. */
    EFFECT,
    /** The subject's effect differs between the places of the shortest season: its period. */
    VARYING_EFFECT,
    NO_EFFECT,
    /** The blank cells, which were read as 0. */
    BLANK_FLAG,
    /** The rows that lack the subject. */
    BLANK_REGRESSOR,
    /** The values that regressors would need. */
    UNUSED_REGRESSORS,
    /** A regressor's future value. The subject tells its past ones. */
    OUT_OF_RANGE,
    /** The subject is a category that comes only in the future, with its column. */
    NEW_CATEGORY,
    /** The subject is an event that comes only in the future. */
    NEW_EVENT,
    /** The largest value, which lies above the user's limit. */
    ABOVE_LIMIT,
    /** The share of zeros. */
    SPARSE,
    /** The values that were left out, for this kind and the next five. */
    LAUNCH,
    STOCK_OUT,
    UNUSUAL,
    OUT_OF_STOCK,
    ENDED,
    JUMP_LEFT_OUT,
    JUMP_FOLLOWED,
    /** The missing values. */
    MISSING,
    /** The last rows, which alone were read. */
    OLD_ROWS,
    /** The values, which are few. */
    FEW_VALUES,
    /** The members. */
    MEMBERS,
    IGNORED_PREPARATION,
    /** The mean error on the held-back rows. The subject compares it with a naive one. */
    TESTED,
    UNTESTED;

    /** Whether the rows of such a finding were left out of the fit. */
    public boolean leavesOut() {
      return compareTo(LAUNCH) >= 0 && compareTo(JUMP_LEFT_OUT) <= 0;
    }
  }

  /** A finding about the whole series. */
  public static Finding of(Kind kind, double size) {
    return of(kind, size, "");
  }

  public static Finding of(Kind kind, double size, String subject) {
    return new Finding(kind, 0, 0, size, subject);
  }

  /** A finding about some rows. */
  public static Finding at(Kind kind, long from, long to, double size) {
    return new Finding(kind, from, to, size, "");
  }
}
