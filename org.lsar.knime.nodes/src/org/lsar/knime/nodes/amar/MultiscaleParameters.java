package org.lsar.knime.nodes.amar;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.lsar.core.BadInputException;
import org.lsar.core.amar.Amar;
import org.lsar.core.job.LearnerOption;
import org.lsar.core.job.Recipe;
import org.lsar.core.store.Method;
import org.lsar.knime.nodes.shared.dialog.Bounds;
import org.lsar.knime.nodes.shared.dialog.Help;
import org.lsar.knime.nodes.shared.dialog.NumberList;
import org.lsar.knime.nodes.shared.dialog.Sections;
import org.lsar.knime.nodes.shared.dialog.SeriesParameters;

/** How scales are found, for the AMAR and the AMVAR Learner. Field names are the settings keys. */
public abstract class MultiscaleParameters extends SeriesParameters {
  enum Selection {
    @Label(value = "BIC", description = Help.BIC)
    SIC,
    @Label(
        value = "Threshold",
        description = "Every scale whose contrast exceeds a threshold that you give.")
    THRESHOLD,
    @Label(
        value = "Two scales",
        description = "The last value and the one longer scale that leaves the least error.")
    TWO_SCALES,
    @Label(
        value = "Fixed",
        description = "The scales that you give. This is also known as the HAR model.")
    FIXED
  }

  enum OrderSelection {
    @Label(value = "BIC", description = "Tries 1, 2, 4 and so on up to the longest scale.")
    SIC,
    @Label(
        value = "Longest scale",
        description = "Uses the longest scale, which you must then give.")
    FIXED
  }

  interface SelectionReference extends ParameterReference<Selection> {}

  static final class IsSic implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(SelectionReference.class).isOneOf(Selection.SIC);
    }
  }

  static final class IsThreshold implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(SelectionReference.class).isOneOf(Selection.THRESHOLD);
    }
  }

  static final class IsDetected implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(SelectionReference.class).isOneOf(Selection.SIC, Selection.THRESHOLD);
    }
  }

  static final class IsFixed implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(SelectionReference.class).isOneOf(Selection.FIXED);
    }
  }

  @Widget(
      title = "Choose the scales by",
      description =
          "A scale is the length of an average of the latest values, such as the last 5. Fix the scales if you know them.")
  @ValueSwitchWidget
  @ValueReference(SelectionReference.class)
  @Layout(Sections.Method.More.class)
  Selection selection = Selection.SIC;

  @Widget(
      title = "Longest scale (0 = automatic)",
      description =
          "No scale is longer than this many rows. The automatic value is the root of the number of rows, but at most 500.")
  @NumberInputWidget(
      minValidation = IsNonNegativeValidation.class,
      maxValidation = Bounds.UpTo5000.class)
  @Effect(predicate = IsFixed.class, type = EffectType.HIDE)
  @Layout(Sections.Method.More.class)
  int maxOrder;

  @Widget(
      title = "Scales",
      description =
          "The lengths of the averages, separated by commas. For daily data on working days, 1, 5, 22 are a day, a week and a month.")
  @Effect(predicate = IsFixed.class, type = EffectType.SHOW)
  @Layout(Sections.Method.More.class)
  String scales = "1, 5, 22";

  @Widget(
      title = "Threshold",
      description =
          "The contrast in the autoregressive coefficients above which a step counts as a scale. A lower value gives more scales.")
  @NumberInputWidget(minValidation = Bounds.Positive.class)
  @Effect(predicate = IsThreshold.class, type = EffectType.SHOW)
  @Layout(Sections.Method.More.class)
  double threshold = 0.05;

  @Widget(
      title = "Choose the AR order by",
      description = "The scales are sought in the coefficients of an autoregression of this order.")
  @ValueSwitchWidget
  @Effect(predicate = IsDetected.class, type = EffectType.SHOW)
  @Layout(Sections.Method.More.class)
  OrderSelection orderSelection = OrderSelection.SIC;

  @Widget(
      title = "Maximum number of scales",
      description = "Lower it for a simpler model. Raise it if the chosen number reaches it.")
  @NumberInputWidget(
      minValidation = IsPositiveIntegerValidation.class,
      maxValidation = Bounds.UpTo100.class)
  @Effect(predicate = IsSic.class, type = EffectType.SHOW)
  @Layout(Sections.Method.More.class)
  int maxScales = Amar.DEFAULT_MAX_SCALES;

  @Widget(
      title = "Improve by local search",
      description =
          "Moves, adds or drops one scale at a time while the criterion falls. Without it the method is that of the paper.")
  @Effect(predicate = IsSic.class, type = EffectType.SHOW)
  @Layout(Sections.Method.More.class)
  boolean localSearch = Amar.DEFAULT_LOCAL_SEARCH;

  @Widget(
      title = "Random seed",
      description =
          "Orders above 500 are searched on random intervals. The same seed gives the same result.")
  @Effect(predicate = IsDetected.class, type = EffectType.SHOW)
  @Layout(Sections.Method.More.class)
  long seed = 1;

  /** The recipe of AMAR or of AMVAR. */
  public final Recipe recipe(Method method) {
    Recipe plain = Recipe.of(method).with(preparation());
    return switch (selection) {
      case SIC ->
          detector(plain)
              .with(LearnerOption.MAX_SCALES, maxScales)
              .with(LearnerOption.LOCAL_SEARCH, localSearch ? "on" : "off");
      case THRESHOLD -> detector(plain).with(LearnerOption.THRESHOLD, threshold);
      case TWO_SCALES -> upToMaxOrder(plain).with(LearnerOption.TWO_SCALES, "");
      case FIXED -> plain.with(LearnerOption.SCALES, givenScales());
    };
  }

  private String givenScales() {
    int[] given = NumberList.integers("scales", scales);
    if (given.length == 0) {
      throw new BadInputException(
          "No scale is given. Write some under \"Scales\", as in 1, 5, 22.");
    }
    return NumberList.joined(given);
  }

  private Recipe detector(Recipe plain) {
    Recipe seeded = plain.with(LearnerOption.SEED, seed);
    if (orderSelection == OrderSelection.SIC) {
      return upToMaxOrder(seeded);
    }
    if (maxOrder == 0) {
      throw new BadInputException(
          "The AR order is set to the longest scale, which is automatic. Give the longest scale, or choose the AR order by BIC.");
    }
    return seeded.with(LearnerOption.ORDER, maxOrder);
  }

  private Recipe upToMaxOrder(Recipe recipe) {
    return recipe.withIf(maxOrder != 0, LearnerOption.MAX_ORDER, maxOrder);
  }
}
