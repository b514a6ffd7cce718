package org.lsar.core.job;

import static org.lsar.core.job.LearnerOption.ALLOW_NEGATIVE;
import static org.lsar.core.job.LearnerOption.CRITERION;
import static org.lsar.core.job.LearnerOption.DELTA;
import static org.lsar.core.job.LearnerOption.DIFFERENCE;
import static org.lsar.core.job.LearnerOption.DRIFT;
import static org.lsar.core.job.LearnerOption.EPSILON;
import static org.lsar.core.job.LearnerOption.HORIZON;
import static org.lsar.core.job.LearnerOption.LOCAL_SEARCH;
import static org.lsar.core.job.LearnerOption.LOG;
import static org.lsar.core.job.LearnerOption.LONG_CRITERION;
import static org.lsar.core.job.LearnerOption.LONG_ORDER;
import static org.lsar.core.job.LearnerOption.MAX;
import static org.lsar.core.job.LearnerOption.MAX_LONG_ORDER;
import static org.lsar.core.job.LearnerOption.MAX_MA_ORDER;
import static org.lsar.core.job.LearnerOption.MAX_ORDER;
import static org.lsar.core.job.LearnerOption.MAX_SCALES;
import static org.lsar.core.job.LearnerOption.MA_ORDER;
import static org.lsar.core.job.LearnerOption.MISSING;
import static org.lsar.core.job.LearnerOption.NO_REFINE;
import static org.lsar.core.job.LearnerOption.ORDER;
import static org.lsar.core.job.LearnerOption.PERIOD;
import static org.lsar.core.job.LearnerOption.RULE;
import static org.lsar.core.job.LearnerOption.SAMPLE_FRACTION;
import static org.lsar.core.job.LearnerOption.SAMPLE_SIZE;
import static org.lsar.core.job.LearnerOption.SAMPLING;
import static org.lsar.core.job.LearnerOption.SCALES;
import static org.lsar.core.job.LearnerOption.SEASON;
import static org.lsar.core.job.LearnerOption.SEASONAL;
import static org.lsar.core.job.LearnerOption.THRESHOLD;
import static org.lsar.core.job.LearnerOption.TWO_SCALES;
import static org.lsar.core.job.LearnerOption.ZERO_MEAN;

import java.util.Arrays;
import org.lsar.core.BadInputException;
import org.lsar.core.amar.Amar;
import org.lsar.core.ar.Ar;
import org.lsar.core.ar.Criterion;
import org.lsar.core.arma.Durbin;
import org.lsar.core.arma.LongCriterion;
import org.lsar.core.auto.AutoForecast;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.lsar.Lsar;
import org.lsar.core.lsar.Sampling;
import org.lsar.core.lsar.Scheme;
import org.lsar.core.model.BandRule;
import org.lsar.core.model.Fitter;
import org.lsar.core.rollage.Rollage;
import org.lsar.core.sarima.Sarima;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;

/** Builds learners from options. Each reads only the options that take effect. */
public final class Learners {
  private static final double DEFAULT_DELTA = 0.1;

  private Learners() {}

  /** How the series is prepared. */
  public static Preparation preparation(Options args) {
    args.atMostOne(ZERO_MEAN, DRIFT);
    Preparation preparation =
        new Preparation(
            args.choice(MISSING, MissingPolicy.AUTO),
            args.has(LOG),
            args.integer(DIFFERENCE, 0),
            args.integer(SEASON, 0),
            !args.has(ZERO_MEAN));
    return args.has(DRIFT) ? preparation.withDrift() : preparation;
  }

  /** Whether an order is given. It may come with a maximum that it respects. */
  private static boolean isFixed(Options args, LearnerOption order, LearnerOption maximum) {
    if (args.has(order) && args.has(maximum) && args.integer(order) > args.integer(maximum)) {
      throw new BadInputException(
          Text.format(
              "%s %d exceeds %s %d. Give one of them.",
              Options.flag(order),
              args.integer(order),
              Options.flag(maximum),
              args.integer(maximum)));
    }
    return args.has(order);
  }

  static Ar exact(Options args) {
    args.atMostOne(ORDER, CRITERION);
    if (isFixed(args, ORDER, MAX_ORDER)) {
      args.atMostOne(ORDER, RULE);
      return Ar.withOrder(args.integer(ORDER));
    }
    Ar learner =
        args.has(MAX_ORDER) ? Ar.withMaxOrder(args.integer(MAX_ORDER)) : Ar.withDefaultOrders();
    return learner.withCriterion(
        switch (args.word(CRITERION, "pacf", "aic", "bic")) {
          case "aic" -> Criterion.AIC;
          case "bic" -> Criterion.BIC;
          default -> rule(args) == BandRule.PAPER ? Criterion.PACF_PAPER : Criterion.PACF;
        });
  }

  static Lsar lsar(Options args) {
    args.atMostOne(ORDER, RULE);
    Lsar learner = Lsar.withDefaultOrders();
    if (isFixed(args, ORDER, MAX_ORDER)) {
      learner = Lsar.withOrder(args.integer(ORDER));
    } else if (args.has(MAX_ORDER)) {
      learner = Lsar.withMaxOrder(args.integer(MAX_ORDER));
    }
    return learner.withRule(rule(args)).withSampling(sampling(args));
  }

  /** Rollage is a way to choose the order, so a given order leaves the exact fit. */
  static Fitter<?> rollage(Options args) {
    if (args.has(ORDER)) {
      return exact(args);
    }
    Rollage learner =
        args.has(MAX_ORDER)
            ? Rollage.withMaxOrder(args.integer(MAX_ORDER))
            : Rollage.withDefaultOrders();
    return learner.withRule(rule(args));
  }

  static Amar amar(Options args) {
    args.atMostOne(SCALES, TWO_SCALES, THRESHOLD, MAX_SCALES);
    args.atMostOne(SCALES, TWO_SCALES, THRESHOLD, LOCAL_SEARCH);
    if (args.has(SCALES)) {

      return Amar.withScales(args.integers(SCALES));
    }
    Amar learner = Amar.withDefaultOrders();
    if (isFixed(args, ORDER, MAX_ORDER)) {
      learner = Amar.withOrder(args.integer(ORDER));
    } else if (args.has(MAX_ORDER)) {
      learner = Amar.withMaxOrder(args.integer(MAX_ORDER));
    }
    if (args.has(TWO_SCALES)) {
      return learner.withTwoScales();
    }
    if (args.has(THRESHOLD)) {
      learner = learner.withThreshold(args.number(THRESHOLD));
    }
    if (args.has(MAX_SCALES)) {
      learner = learner.withMaxScales(args.integer(MAX_SCALES));
    }
    if (args.has(LOCAL_SEARCH)) {
      learner = learner.withLocalSearch(args.word(LOCAL_SEARCH, "on", "off").equals("on"));
    }
    return learner.withSeed(args.seed());
  }

  static Durbin arma(Options args) {
    Durbin learner = Durbin.withDefaultOrders().withRefinement(!args.has(NO_REFINE));
    if (isFixed(args, ORDER, MAX_ORDER)) {
      learner = learner.withArOrder(args.integer(ORDER));
    } else if (args.has(MAX_ORDER)) {
      learner = learner.withMaxArOrder(args.integer(MAX_ORDER));
    }
    if (isFixed(args, MA_ORDER, MAX_MA_ORDER)) {
      learner = learner.withMaOrder(args.integer(MA_ORDER));
    } else if (args.has(MAX_MA_ORDER)) {
      learner = learner.withMaxMaOrder(args.integer(MAX_MA_ORDER));
    }
    args.atMostOne(LONG_ORDER, LONG_CRITERION);
    if (isFixed(args, LONG_ORDER, MAX_LONG_ORDER)) {
      return learner.withLongOrder(args.integer(LONG_ORDER));
    }
    if (args.has(MAX_LONG_ORDER)) {
      learner = learner.withMaxLongOrder(args.integer(MAX_LONG_ORDER));
    }
    LongCriterion criterion = args.choice(LONG_CRITERION, LongCriterion.ROLLAGE);
    if (criterion == LongCriterion.ROLLAGE && args.has(THRESHOLD)) {
      learner = learner.withThreshold(args.number(THRESHOLD));
    }
    return learner.withLongCriterion(criterion);
  }

  /** The bands that choose an order. */
  public static BandRule rule(Options args) {
    return args.choice(RULE, BandRule.WIDENED);
  }

  /** How LSAR draws its rows. */
  public static Sampling sampling(Options args) {
    args.atMostOne(SAMPLE_SIZE, SAMPLE_FRACTION, EPSILON);
    args.needs(DELTA, EPSILON);
    Sampling sampling =
        Sampling.DEFAULT.withScheme(args.choice(SAMPLING, Scheme.LEVERAGE)).withSeed(args.seed());
    if (args.has(SAMPLE_SIZE)) {
      return sampling.withCount(args.integer(SAMPLE_SIZE));
    } else if (args.has(SAMPLE_FRACTION)) {
      return sampling.withFraction(args.number(SAMPLE_FRACTION));
    } else if (args.has(EPSILON)) {
      return sampling.withAccuracy(args.number(EPSILON), args.number(DELTA, DEFAULT_DELTA));
    }
    return sampling;
  }

  /**
   * What is not given is chosen. But with both p and q given, the model is the one that was typed:
   * it has no differences and no season unless they are named too.
   */
  static Sarima sarima(Options args) {
    Sarima learner = Sarima.withDefaultOrders();
    boolean typed = args.has(ORDER) && args.has(MA_ORDER);
    if (args.has(ORDER)) {
      learner = learner.withArOrder(args.integer(ORDER));
    }
    if (args.has(MA_ORDER)) {
      learner = learner.withMaOrder(args.integer(MA_ORDER));
    }
    if (args.has(DIFFERENCE) || typed) {
      learner = learner.withDifferences(args.integer(DIFFERENCE, 0));
    }
    if (args.has(PERIOD)) {
      learner = learner.withPeriod(args.integer(PERIOD));
    }
    if (args.has(SEASONAL)) {
      int[] orders = args.integers(SEASONAL);
      if (orders.length != 3) {
        throw Options.invalid(SEASONAL, args.value(SEASONAL), "three orders P,D,Q, such as 0,1,1");
      }
      return learner.withSeasonalOrders(orders[0], orders[1], orders[2]);
    }
    return typed && !args.has(PERIOD) && !args.has(SEASON) ? learner.withPeriod(1) : learner;
  }

  static AutoForecast auto(Options args) {
    AutoForecast learner = AutoForecast.withDefaults().withNegativeValues(args.has(ALLOW_NEGATIVE));
    if (args.has(PERIOD)) {
      learner = learner.withPeriods(Arrays.stream(args.numbers(PERIOD)).boxed().toList());
    }
    if (args.has(MAX)) {
      learner = learner.withMaximum(args.number(MAX));
    }
    return args.has(HORIZON) ? learner.withHorizon(args.integer(HORIZON)) : learner;
  }
}
