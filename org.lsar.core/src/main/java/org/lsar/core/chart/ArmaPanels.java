package org.lsar.core.chart;

import java.util.List;
import org.lsar.core.Monitor;
import org.lsar.core.arma.DurbinFit;
import org.lsar.core.arma.LongOrderPath;
import org.lsar.core.arma.Root;
import org.lsar.core.arma.Roots;
import org.lsar.core.chart.Layer.Tone;
import org.lsar.core.model.Model;

/** The panels of an ARMA fit. */
public final class ArmaPanels {
  private static final String LONG_ORDER = "Choice of the long order";
  private static final String PURPOSE =
      "A long autoregression first estimates the past errors that the MA part needs. ";

  private ArmaPanels() {}

  /** The choice of the long order, and the roots in the unit circle. */
  public static List<Panel> of(DurbinFit fit, Monitor monitor) {
    LongOrderPath path = fit.longOrder();
    String label = (path.isGiven() ? "Given long order " : "Long order ") + path.order();
    return List.of(
        Panel.of(detail -> scores(path).add(Layer.verticals(label, Tone.MODEL, path.order()))),
        Panel.of(detail -> roots(fit.estimate().model(), monitor)));
  }

  private static Plot scores(LongOrderPath path) {
    String byCriterion = PURPOSE + "The lowest score marks a good length for it.";
    String byRatio = PURPOSE + "It is long enough once the line falls to the threshold.";
    return switch (path.criterion()) {
      case BIC -> OrderPanels.aboveBest(LONG_ORDER, byCriterion, "BIC", path.bic());
      case GIC -> OrderPanels.aboveBest(LONG_ORDER, byCriterion, "GIC", path.gic());
      case ROLLAGE ->
          OrderPanels.ratios(LONG_ORDER, byRatio, path.rollage())
              .add(Layer.level("Threshold", Tone.MUTED, path.threshold()));
    };
  }

  private static Plot roots(Model model, Monitor monitor) {
    String note =
        "The model is stable if all points lie inside the circle. An AR root near the circle means"
            + " a long memory; an AR and an MA root close together cancel out.";
    return new Plot("Inverse roots", note, Axis.number("Real part"), Axis.number("Imaginary part"))
        .scatter()
        .add(Layer.unitCircle())
        .add(points("AR root", Tone.DATA, Roots.ar(model, monitor)))
        .add(points("MA root", Tone.MODEL, Roots.ma(model, monitor)));
  }

  private static Layer points(String name, Tone tone, List<Root> roots) {
    return Layer.points(
        name,
        tone,
        roots.stream().mapToDouble(Root::real).toArray(),
        roots.stream().mapToDouble(Root::imaginary).toArray());
  }
}
