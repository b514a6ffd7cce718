package org.lsar.core.time;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * How a column of text writes its times, so that results can be joined to it.
 *
 * @param examples a few of its cells, which between them show leading zeros and the months' names.
 *     There are none while the rows are unknown
 * @param order the order in which its dates are read
 */
public record Spelling(List<String> examples, DateOrder order) {
  /** That of a column whose rows are unknown. */
  public static final Spelling UNKNOWN = new Spelling(List.of(), DateOrder.DMY);

  /** Copies the examples. */
  public Spelling {
    examples = List.copyOf(examples);
  }

  /**
   * Writes times like the examples. One that would then be read as another, such as a day among
   * months, is written as in ISO 8601. The function is not thread-safe.
   */
  public Function<Time, String> writer() {
    return new TimeWriter(this)::write;
  }

  /** Keeps those cells of a column that show something new about its spelling. */
  public static final class Finder {
    private static final int MAX_EXAMPLES = 32;

    private final DateOrder order;
    private final TimeParser parser = new TimeParser();
    private final Set<Object> shown = new HashSet<>();
    private final List<String> examples = new ArrayList<>();

    /** A search among dates that are read in this order. */
    public Finder(DateOrder order) {
      this.order = order;
    }

    /** Looks at a cell, which need not be a time. */
    public void add(String cell) {
      String text = cell.strip();
      if (examples.size() < MAX_EXAMPLES
          && shown.addAll(
              TimeForm.of(text, order, parser).map(TimeForm::traits).orElse(Set.of()))) {
        examples.add(text);
      }
    }

    /** The spelling of the cells so far. */
    public Spelling spelling() {
      return new Spelling(examples, order);
    }
  }
}
