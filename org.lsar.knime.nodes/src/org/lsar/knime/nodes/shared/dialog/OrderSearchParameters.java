package org.lsar.knime.nodes.shared.dialog;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.lsar.core.job.LearnerOption;
import org.lsar.core.job.Recipe;
import org.lsar.core.store.Method;

/** The settings that the AR, LSAR and Rollage learners share: the search for an order. */
public abstract class OrderSearchParameters extends LearnerParameters {
  private static final String BY_PACF =
      "The last lag whose partial autocorrelation is significant. That is the link to the value so many rows before, once the rows between are accounted for.";

  /** How the AR Learner chooses its order. */
  public enum ExactRule {
    @Label(value = "PACF", description = BY_PACF)
    PACF,
    @Label(
        value = "AIC",
        description =
            "The best balance of fit and size by Akaike's criterion. It tends to more lags.")
    AIC,
    @Label(value = "BIC", description = Help.BIC)
    BIC,
    @Label(value = "Fixed", description = "The order that you give.")
    FIXED
  }

  /** How the LSAR Learner chooses its order. */
  public enum SampledRule {
    @Label(value = "PACF", description = BY_PACF)
    PACF,
    @Label(value = "Fixed", description = "The order that you give.")
    FIXED
  }

  /** Marks the rule of the AR Learner. */
  public interface ExactSetting extends ParameterReference<ExactRule> {}

  /** Marks the rule of the LSAR Learner. */
  public interface SampledSetting extends ParameterReference<SampledRule> {}

  /** Holds if the order is given, which in the Rollage Learner it never is. */
  public static final class IsFixed implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      if (!dialog.isMissing(ExactSetting.class)) {
        return dialog.getEnum(ExactSetting.class).isOneOf(ExactRule.FIXED);
      }
      return dialog.isMissing(SampledSetting.class)
          ? dialog.never()
          : dialog.getEnum(SampledSetting.class).isOneOf(SampledRule.FIXED);
    }
  }

  static final class HasNoBand implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.isMissing(ExactSetting.class)
          ? new IsFixed().init(dialog)
          : dialog.getEnum(ExactSetting.class).isOneOf(ExactRule.PACF).negate();
    }
  }

  @Widget(
      title = "Maximum order (0 = automatic)",
      description =
          "The most past values that the model may use. The automatic value depends on the number of rows, and reaches past a season that the times show. Raise it for a longer season.")
  @NumberInputWidget(
      minValidation = IsNonNegativeValidation.class,
      maxValidation = Bounds.UpTo5000.class)
  @Effect(predicate = IsFixed.class, type = EffectType.HIDE)
  @Layout(Sections.Method.Search.class)
  int maxOrder;

  @Widget(title = "Significance band", description = Help.BAND)
  @ValueSwitchWidget
  @Effect(predicate = HasNoBand.class, type = EffectType.HIDE)
  @Layout(Sections.Method.Search.class)
  Band band = Band.WIDENED;

  /** A method that searches up to the maximum order. */
  public final Recipe search(Method method) {
    return Recipe.of(method).withIf(maxOrder != 0, LearnerOption.MAX_ORDER, maxOrder);
  }

  /** The same, with the band deciding. */
  public final Recipe searchByBand(Method method) {
    return search(method).with(LearnerOption.RULE, band.rule());
  }
}
