package org.lsar.core.job;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelKind;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.table.InputSpec;

/** The checks of a job's columns and models, which need no data. */
final class Requirements {
  private Requirements() {}

  static void oneColumn(InputSpec input) {
    if (input.values().size() != 1) {
      throw new BadInputException(
          "This analysis reads one column of values, but "
              + input.values().size()
              + " are selected. Select one.");
    }
  }

  /** Refuses a regression model. */
  static void timeSeries(ModelSpec models) {
    if (models.kind() == ModelKind.REGRESSION) {
      throw new BadInputException(
          "This is a regression model, which predicts from features and not from the past. Use it"
              + " in the regression predictor, or supply the model of a time series.");
    }
  }

  /** Returns the input, or refuses one that the models cannot be applied to. */
  static InputSpec newData(ModelSpec models, @Nullable InputSpec input) {
    if (input == null) {
      throw new BadInputException("There is no table to apply the model to. Supply one.");
    }
    List<String> needed = models.newData().values();
    if (input.values().size() != needed.size()) {
      throw new BadInputException(
          Text.format(
              "The model reads %s (%s), but the table gives %d. Supply the model's columns.",
              Text.count(needed.size(), "column"),
              String.join(", ", needed),
              input.values().size()));
    }
    if (!needed.equals(input.values()) && Set.copyOf(needed).equals(Set.copyOf(input.values()))) {
      throw new BadInputException(
          "The columns are not in the model's order. Supply them as "
              + String.join(", ", needed)
              + ".");
    }
    List<String> regressors = models.input().regressors();
    if (input.regressors().size() != regressors.size()) {
      throw new BadInputException(
          Text.format(
              "The model has %s%s, but the table gives %d. Supply the model's columns.",
              Text.count(regressors.size(), "regressor"),
              regressors.isEmpty() ? "" : " (" + String.join(", ", regressors) + ")",
              input.regressors().size()));
    }
    for (int each = 0; each < regressors.size(); each++) {
      sameKind(models.input(), regressors.get(each), input, input.regressors().get(each));
    }
    int groups = models.input().groups().size();
    if (groups > 0 && input.groups().size() != groups) {
      throw new BadInputException(
          Text.format(
              "There is a model for each value of %s, but the table has %s. Supply the model's group columns.",
              models.input().groupNames(),
              input.groups().isEmpty()
                  ? "no group column"
                  : Text.count(input.groups().size(), "group column")));
    }
    return input;
  }

  /** The codes of categories must never pass for amounts, nor amounts for codes. */
  private static void sameKind(InputSpec model, String regressor, InputSpec table, String column) {
    boolean categories = model.categories().contains(regressor);
    if (categories != table.categories().contains(column)) {
      throw new BadInputException(
          Text.format(
              "The model reads the regressor \"%s\" as %s, but the table does not. Supply it as in the training data.",
              regressor, categories ? "categories" : "numbers"));
    }
  }

  /** Refuses categories for a learner that cannot use them. */
  static void usableRegressors(Method method, InputSpec input) {
    if (method != Method.AUTO && !input.categories().isEmpty()) {
      throw new BadInputException(
          Text.format(
              "The regressor \"%s\" holds categories, which only Auto Forecast (--method auto) can use. Use that, or replace it by a column of 1 and 0 for each category but one.",
              input.categories().get(0)));
    }
  }

  static void usableEvents(Method method) {
    if (method != Method.AUTO) {
      throw new BadInputException(
          "Only Auto Forecast (--method auto) can use events. Use that, or leave the events out.");
    }
  }

  static Input newData(ModelSet models, @Nullable Input input) {
    newData(models.spec(), input == null ? null : input.spec());
    return Objects.requireNonNull(input);
  }

  /** Refuses a table that cannot be the future of the models' regressors. */
  static void future(ModelSpec models, InputSpec table) {
    InputSpec wanted = models.input();
    if (wanted.regressors().isEmpty()) {
      throw new BadInputException(
          "There is a table of future values, but no regressors. Select the regressors, or leave that table out.");
    }
    if (!table.values().equals(wanted.regressors())) {
      throw new BadInputException(
          "The table of future values must have the regressors "
              + String.join(", ", wanted.regressors())
              + ".");
    }
    wanted.regressors().forEach(name -> sameKind(wanted, name, table, name));
    if (!table.groups().isEmpty() && table.groups().size() != wanted.groups().size()) {
      throw new BadInputException(
          "The table of future values must have all the group columns, or none if it serves all groups.");
    }
  }
}
