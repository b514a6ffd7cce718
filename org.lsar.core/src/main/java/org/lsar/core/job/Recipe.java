package org.lsar.core.job;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lsar.core.amvar.Amvar;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Fitter;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelKind;

/**
 * A learner with its settings, as named options. Models keep the recipe that made them, so that a
 * backtest can fit them again.
 *
 * @param options the value of each {@link LearnerOption} under its spelling; empty for a switch
 */
public record Recipe(Map<String, String> options) {
  /** Copies the options, in the order of their names. */
  public Recipe {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  /** A method with its default settings. */
  public static Recipe of(Method method) {
    return new Recipe(Map.of()).with(LearnerOption.METHOD, method.word());
  }

  /**
   * The options that take effect for the method among them. Only those count as read.
   *
   * @throws org.lsar.core.BadInputException if they are wrong or contradict each other
   */
  public static Recipe read(Options given) {
    Options trial = given.withNoneRead();
    Method method = method(trial);
    build(method, trial);
    Recipe recipe = of(method);
    for (LearnerOption option : LearnerOption.values()) {
      if (!trial.isUnread(option) && given.has(option) && option != LearnerOption.METHOD) {
        recipe = recipe.with(option, String.join(",", given.all(option)));
      }
    }
    return recipe;
  }

  /** Sets an option to a number, a word, a constant, or a list as "1,5,22". */
  public Recipe with(LearnerOption option, Object value) {
    Map<String, String> more = new HashMap<>(options);
    more.put(
        Text.spelling(option),
        value instanceof Enum<?> constant ? Text.spelling(constant) : value.toString());
    return new Recipe(more);
  }

  /** Sets an option if the condition holds. A switch has the value "". */
  public Recipe withIf(boolean condition, LearnerOption option, Object value) {
    return condition ? with(option, value) : this;
  }

  /** Sets the options by which a preparation differs from the default. */
  public Recipe with(Preparation preparation) {
    return withIf(
            preparation.missing() != MissingPolicy.AUTO,
            LearnerOption.MISSING,
            preparation.missing())
        .withIf(preparation.log(), LearnerOption.LOG, "")
        .withIf(preparation.differences() > 0, LearnerOption.DIFFERENCE, preparation.differences())
        .withIf(preparation.season() > 0, LearnerOption.SEASON, preparation.season())
        .withIf(!preparation.removeMean(), LearnerOption.ZERO_MEAN, "")
        .withIf(preparation.drift(), LearnerOption.DRIFT, "");
  }

  /** The method that is named. */
  public Method method() {
    return method(asOptions());
  }

  /** Building a learner checks its options, and notes which of them it reads. */
  @CanIgnoreReturnValue
  private static Object build(Method method, Options options) {
    Learners.preparation(options);
    return method == Method.AMVAR
        ? Learners.amar(options)
        : Registration.of(method).builder().apply(options);
  }

  private static Method method(Options options) {
    List<Method> methods =
        Arrays.stream(Method.values())
            .filter(method -> method.kind() != ModelKind.REGRESSION)
            .toList();
    String[] words = methods.stream().map(Method::word).toArray(String[]::new);
    return methods.get(List.of(words).indexOf(options.word(LearnerOption.METHOD, words)));
  }

  /** How the series are prepared. */
  public Preparation preparation() {
    return Learners.preparation(asOptions());
  }

  /** The learner, for a method of one series. */
  public Fitter<?> learner() {
    return Registration.of(method()).builder().apply(asOptions());
  }

  /** The learner, for {@link Method#AMVAR}. */
  public Amvar jointLearner() {
    return Amvar.of(Learners.amar(asOptions()));
  }

  /** The shortest season that the settings name, in rows. */
  public OptionalInt season() {
    Options given = asOptions();
    if (given.has(LearnerOption.PERIOD)) {
      return Arrays.stream(given.numbers(LearnerOption.PERIOD))
          .mapToInt(period -> (int) Math.round(period))
          .min();
    }
    return preparation().season() > 0
        ? OptionalInt.of(preparation().season())
        : OptionalInt.empty();
  }

  /** Warns if {@link #season} has rounded the period. */
  public List<String> seasonWarnings() {
    Options given = asOptions();
    double period =
        given.has(LearnerOption.PERIOD)
            ? Arrays.stream(given.numbers(LearnerOption.PERIOD)).min().orElse(0)
            : 0;
    return period % 1 == 0
        ? List.of()
        : List.of(
            Text.format(
                "The seasonal naive forecast and the MASE need whole rows, so they take the period %s as %d.",
                period, Math.round(period)));
  }

  private Options asOptions() {
    return new Options(
        options.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, entry -> List.of(entry.getValue()))));
  }
}
