package org.lsar.knime.nodes.regression;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.lsar.knime.nodes.shared.dialog.Bounds;
import org.lsar.knime.nodes.shared.dialog.Choices;
import org.lsar.knime.nodes.shared.dialog.GroupedParameters;
import org.lsar.knime.nodes.shared.dialog.Help;
import org.lsar.knime.nodes.shared.dialog.Level;
import org.lsar.knime.nodes.shared.dialog.Scores;
import org.lsar.knime.nodes.shared.dialog.Sections;
import org.lsar.knime.nodes.shared.dialog.ValuePick;
import org.lsar.knime.nodes.shared.execute.Inputs;

/** The dialog of the Leveraged Regression Learner. Field names are the settings keys. */
@LoadDefaultsForAbsentFields
final class RegressionLearnerNodeParameters extends GroupedParameters {
  enum Method {
    @Label(
        value = "Shrunk leverage (SLEV)",
        description = "Mixes leverage and uniform sampling. A good default.")
    SLEV,
    @Label(
        value = "Leverage (LEV)",
        description = "Samples in proportion to leverage, and reweights.")
    LEV,
    @Label(
        value = "Unweighted leverage (LEVUNW)",
        description =
            "Samples in proportion to leverage without reweighting. It relies on the linear model being true.")
    LEVUNW,
    @Label(value = "Uniform (UNIF)", description = "Every row is as likely as any other.")
    UNIFORM,
    @Label(value = "Ordinary least squares", description = "Uses every row.")
    OLS
  }

  interface MethodReference extends ParameterReference<Method> {}

  static final class UsesAllRows implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(MethodReference.class).isOneOf(Method.OLS);
    }
  }

  static final class UsesScores implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(MethodReference.class).isOneOf(Method.SLEV, Method.LEV, Method.LEVUNW);
    }
  }

  static final class IsShrunk implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(MethodReference.class).isOneOf(Method.SLEV);
    }
  }

  @Widget(title = "Target column", description = "The values to predict.")
  @ChoicesProvider(Choices.Numeric.class)
  @ValueReference(Choices.ValueSetting.class)
  @ValueProvider(ValuePick.ByPlace.class)
  @Layout(Sections.Data.ValueAndTime.Value.class)
  String target = "";

  @Widget(
      title = "Group column",
      description =
          "Only in nodes saved by earlier releases. Fits a regression to the rows of each value of this column. Choose <i>none</i> to get the list of group columns instead.")
  @Effect(predicate = UsesList.class, type = EffectType.HIDE)
  @ChoicesProvider(Choices.Groups.class)
  @ValueReference(Choices.GroupSetting.class)
  @Layout(Sections.Data.Groups.First.class)
  String groupColumn = Choices.NONE;

  @Widget(
      title = "Group columns",
      description =
          "Fits a regression to the rows of each combination of these columns. A group that fails is reported in the summary and stops no other.")
  @ChoicesProvider(Choices.GroupList.class)
  @Effect(predicate = UsesList.class, type = EffectType.SHOW)
  @Layout(Sections.Data.Groups.First.class)
  String[] groupColumns = {};

  @Widget(
      title = "Feature columns",
      description =
          "The columns that predict the target. The target and the group column are always left out, and so is a row with a missing value.")
  @ColumnFilterWidget(choicesProvider = Choices.OtherNumeric.class)
  @Layout(Sections.Data.Explaining.class)
  ColumnFilter features = new ColumnFilter().withIncludeUnknownColumns();

  @Widget(
      title = "Estimator",
      description =
          "How rows are drawn and weighted. A row's leverage says how strongly it can pull the fit. Choose ordinary least squares for the exact answer.")
  @ValueReference(MethodReference.class)
  @Layout(Sections.Method.More.class)
  Method method = Method.SLEV;

  @Widget(
      title = "Sample size (0 = automatic)",
      description =
          "The number of rows that are drawn. The automatic value is 10,000, or 20 for each coefficient if that is more. A table with no more rows than that is fitted exactly.")
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = UsesAllRows.class, type = EffectType.HIDE)
  @Layout(Sections.Method.More.class)
  int sampleSize;

  @Widget(title = "Include an intercept", description = "Adds a constant term.")
  @Layout(Sections.Method.More.class)
  boolean intercept = true;

  @Widget(title = "Confidence level", description = Level.HELP)
  @NumberInputWidget(
      minValidation = Bounds.LeastLevel.class,
      maxValidation = Bounds.GreatestLevel.class)
  @Layout(Sections.Method.More.class)
  double level = Level.USUAL;

  @Widget(
      title = "Weight of leverage (α)",
      description =
          "The share of the sampling probability that follows leverage. The rest is uniform.")
  @NumberInputWidget(minValidation = Bounds.Positive.class, maxValidation = Bounds.BelowOne.class)
  @Effect(predicate = IsShrunk.class, type = EffectType.SHOW)
  @Layout(Sections.Method.More.class)
  double alpha = 0.9;

  @Widget(title = "Leverage scores", description = "How the scores are computed.")
  @ValueSwitchWidget
  @Effect(predicate = UsesScores.class, type = EffectType.SHOW)
  @Layout(Sections.Method.More.class)
  Scores scores = Scores.EXACT;

  @Widget(title = "Random seed", description = Help.SEED)
  @Effect(predicate = UsesAllRows.class, type = EffectType.HIDE)
  @Layout(Sections.Method.More.class)
  long seed = 1;

  @Override
  protected String firstGroup() {
    return groupColumn;
  }

  @Override
  protected String[] groupList() {
    return groupColumns;
  }

  /** The features and then the target. If no target is chosen yet, one is picked and kept. */
  List<String> columns(Inputs inputs) {
    String name = valueOrPick(target, new ValuePick.ByPlace(), inputs, picked -> target = picked);
    List<String> others = Stream.concat(taken().stream(), Stream.of(name)).toList();
    return Stream.concat(inputs.table(0).selected(features, others).stream(), Stream.of(name))
        .toList();
  }
}
