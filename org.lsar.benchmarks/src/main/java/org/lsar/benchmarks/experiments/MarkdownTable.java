package org.lsar.benchmarks.experiments;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table that prints each row as it comes, so that a long run shows its progress. */
public final class MarkdownTable {
  private final PrintStream out;
  private final int columns;

  /** Prints the header. */
  public MarkdownTable(PrintStream out, String... headings) {
    this.out = out;
    this.columns = headings.length;
    out.println("| " + String.join(" | ", headings) + " |");
    out.println("|---".repeat(columns) + "|");
  }

  /** Prints a row. A {@code double} gets three significant digits; other cells print as text. */
  public void row(Object... cells) {
    if (cells.length != columns) {
      throw new IllegalArgumentException(cells.length + " cells for " + columns + " columns");
    }
    out.println(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double value ? number(value) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  /** Prints the empty line that ends the table. */
  public void end() {
    out.println();
  }

  /** A number with three significant digits. */
  public static String number(double value) {
    double size = Math.abs(value);
    if (value != 0 && !(size >= 1e-4 && size < 1e7)) {
      return String.format(Locale.ROOT, "%.2e", value);
    }
    return new BigDecimal(value).round(new MathContext(3)).toPlainString();
  }

  /** A share from 0 to 1 as a percentage with one decimal. */
  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
