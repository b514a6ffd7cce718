package org.lsar.core.testing;

import java.util.List;
import org.lsar.core.amar.Amar;
import org.lsar.core.ar.Ar;
import org.lsar.core.ar.Criterion;
import org.lsar.core.arma.Durbin;
import org.lsar.core.lsar.Lsar;
import org.lsar.core.model.Learner;
import org.lsar.core.rollage.Rollage;

/** Every univariate learner, with its default options. */
public final class Learners {
  private Learners() {}

  /** Pairs of a name and a learner, as parameters of a test. */
  public static List<Object[]> all() {
    return List.of(
        new Object[] {"AR", Ar.withDefaultOrders()},
        new Object[] {"AR by BIC", Ar.withDefaultOrders().withCriterion(Criterion.BIC)},
        new Object[] {"LSAR", Lsar.withDefaultOrders()},
        new Object[] {"Rollage", Rollage.withDefaultOrders()},
        new Object[] {"AMAR", Amar.withDefaultOrders()},
        new Object[] {"Durbin", Durbin.withDefaultOrders()});
  }

  /** The learner of that name, made to use an order or to search up to it. */
  public static Learner<?> withOrder(String name, int order) {
    return switch (name) {
      case "AR" -> Ar.withOrder(order);
      case "AR by BIC" -> Ar.withMaxOrder(order).withCriterion(Criterion.BIC);
      case "LSAR" -> Lsar.withMaxOrder(order);
      case "Rollage" -> Rollage.withMaxOrder(order);
      case "AMAR" -> Amar.withOrder(order);
      case "Durbin" -> Durbin.withOrders(order, 1);
      default -> throw new IllegalArgumentException(name);
    };
  }
}
