package org.lsar.core.job;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.lsar.core.table.Column;
import org.lsar.core.table.Table;

/**
 * Puts the core's messages into the words of a host that has dialogs and no flags. A message names
 * a setting as the dialog does, and adds the command line's spelling in parentheses, as in {@code
 * "Period" (--period)} or {@code Resample (lsar resample)}. It may also end a sentence with {@code
 * , on the command line with --na=999}. Such a host passes every error, warning, summary table and
 * chart through here.
 */
public final class NodeWording {
  /** It holds no quotation mark and no backslash, so it is also found within a string of JSON. */
  private static final Pattern ASIDE =
      Pattern.compile(
          " \\((?:--[a-z]|lsar [a-z]|fit --)(?:[^()\"\\\\]|\\([^()\"\\\\]*+\\))*+\\)"
              + "|, on the command line with --[^\\s\"\\\\]+(?=\\.)");

  private static final Pattern FLAG = Pattern.compile("(?<!\\S)--([a-z])([a-z-]*)");
  private static final Set<String> SENTENCES = Set.of("Warnings", "Error", "Summary");

  private NodeWording() {}

  /** A message without flags. A bare one, such as --max-order, becomes "Max order". */
  public static String of(String message) {
    return FLAG.matcher(ASIDE.matcher(message).replaceAll(""))
        .replaceAll(
            flag ->
                "\""
                    + flag.group(1).toUpperCase(Locale.ROOT)
                    + flag.group(2).replace('-', ' ')
                    + "\"");
  }

  /** A summary table whose warnings, errors and sentences have no flags. */
  public static Table of(Table summary) {
    List<Column> columns = summary.columns();
    Table.Cells cells =
        (row, column) -> {
          Object cell = row.get(column);
          return cell instanceof String text && SENTENCES.contains(columns.get(column).name())
              ? of(text)
              : cell;
        };
    return summary.mapped(columns, () -> cells);
  }

  /** The JSON of {@link Result#chart} without flags. */
  public static String ofChart(String json) {
    return ASIDE.matcher(json).replaceAll("");
  }
}
