package org.lsar.knime.nodes.shared.dialog;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.HorizontalLayout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;

/** The parts of the dialogs, from top to bottom. KNIME leaves out those without a field. */
public final class Sections {
  private Sections() {}

  /** The roles of the columns. */
  @Section(title = "Data")
  public interface Data {
    /** What must stand before the value and the time. */
    interface Top {}

    /** The value beside the time. */
    @HorizontalLayout
    @After(Top.class)
    interface ValueAndTime {
      /** The left half. */
      interface Value {}

      /** The right half. */
      @After(Value.class)
      interface Time {}
    }

    /** The list of group columns, or in a saved node the first beside the others. */
    @HorizontalLayout
    @After(ValueAndTime.class)
    interface Groups {
      /** The left half. */
      interface First {}

      /** The right half. */
      @After(First.class)
      interface Others {}
    }

    /** The columns that explain the values. */
    @After(Groups.class)
    interface Explaining {}

    /** Further columns of times and of values. */
    @After(Explaining.class)
    interface More {}

    /** How times and groups are treated. */
    @After(More.class)
    interface Rules {}
  }

  /** What Auto Forecast is to give. */
  @Section(title = "Forecast")
  @After(Data.class)
  public interface Forecast {
    /** The horizon beside the level. */
    @HorizontalLayout
    interface Reach {}

    /** The advanced settings. */
    @After(Reach.class)
    interface More {}
  }

  /** What a forecast gives on request. */
  @Section(title = "Planning")
  @Advanced
  @After(Forecast.class)
  public interface Planning {
    /** The quantiles beside the sums. */
    @HorizontalLayout
    interface Numbers {}

    /** The other settings. */
    @After(Numbers.class)
    interface More {}
  }

  /** What another node is to give. */
  @Section(title = "Result")
  @After(Planning.class)
  public interface Outcome {}

  /** How a series is prepared. */
  @Section(title = "Trend and season")
  @After(Outcome.class)
  @Effect(predicate = Regressors.AreFeatures.class, type = EffectType.HIDE)
  public interface Preparing {
    /** The two kinds of difference. */
    @HorizontalLayout
    interface Differences {}

    /** The other settings. */
    @After(Differences.class)
    interface More {}
  }

  /** The advanced settings of a method. */
  @Section(title = "Method")
  @Advanced
  @After(Preparing.class)
  public interface Method {
    /** The rule that chooses an order, on which the other settings depend. */
    interface Rule {}

    /** The range of its search. */
    @After(Rule.class)
    interface Search {}

    /** The other settings. */
    @After(Search.class)
    interface More {}
  }
}
