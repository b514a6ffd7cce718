package org.lsar.core.amvar;

import java.util.List;
import org.lsar.core.Monitor;
import org.lsar.core.work.Limits;
import org.lsar.core.work.Parallel;
import org.lsar.core.work.Text;

/** Reduces the rows of the {@link Design} to their {@link Triangle}, in memory that ignores n. */
final class Reduction {
  private static final int MAX_PARTS = 16;
  private static final double BYTES_FOR_PARTS = 32e6;

  /** With fewer scales the QR decomposition is the faster. */
  private static final int MIN_SCALES_FOR_PRODUCTS = 8;

  private Reduction() {}

  static Triangle of(Panel panel, int[] scales, Monitor monitor) {
    int variables = (scales.length + 1) * panel.width();
    Limits.requireMemory(
        Text.format("AMVAR with %d columns and %d scales", panel.width(), scales.length),
        4.0 * Double.BYTES * variables * variables,
        "Use fewer columns or scales");
    if (panel.hasGaps() || scales.length < MIN_SCALES_FOR_PRODUCTS) {
      return byRows(panel, scales, monitor);
    }
    return CrossProducts.triangle(panel, scales, monitor.part(0, 0.5))
        .orElseGet(() -> byRows(panel, scales, monitor.part(0.5, 1)));
  }

  /** A blocked QR decomposition, in O(n d² q²). Its parts do not depend on the threads. */
  static Triangle byRows(Panel panel, int[] scales, Monitor monitor) {
    int variables = (scales.length + 1) * panel.width();
    long first = Design.longest(scales);
    long rows = panel.size() - first;
    double affordable = Math.max(2, BYTES_FOR_PARTS / (Double.BYTES / 2.0 * variables * variables));
    int count =
        (int) Math.min(Math.min(MAX_PARTS, affordable), Math.ceil(rows / (8.0 * Design.BLOCK)));
    List<Triangle> parts =
        Parallel.map(
            monitor,
            count,
            index -> {
              Design design = new Design(panel, scales);
              Triangle part = new Triangle(variables);
              long end = first + rows * (index + 1) / count;
              for (long from = first + rows * index / count; from < end; from += Design.BLOCK) {
                int length = (int) Math.min(Design.BLOCK, end - from);
                part.add(design.rows(from, length), length, monitor);
              }
              return part;
            });
    Triangle whole = parts.get(0);
    parts.subList(1, count).forEach(part -> whole.add(part, monitor));
    return whole;
  }
}
