package org.lsar.core.chart;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lsar.core.internal.runtime.Text;

/**
 * What a view shows of one series: a title, facts, warnings and panels. Its JSON is stored in saved
 * workflows, so the page must go on reading every version of it.
 */
public final class Chart {
  /** The most groups that one page holds. */
  public static final int MAX_GROUPS = 50;

  private static final int FORMAT_VERSION = 1;
  private static final int MAX_RANKED_CHARTS = 2000;
  private static final int MAX_PANELS = 24;
  private static final int MAX_WARNINGS = 20;

  /** The points of a layer: on a page with one series, and at the least. */
  static final int FULL_DETAIL = 12_000;

  private static final int LEAST_DETAIL = 1_000;

  /** No further group is added to a page of this many characters. */
  static final int FULL_PAGE = 8_000_000;

  private final String title;
  private final JsonArray facts = new JsonArray();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> paragraphs = new ArrayList<>();
  private final List<Panel> panels = new ArrayList<>();

  /** An empty chart. */
  public Chart(String title) {
    this.title = title;
  }

  /** Adds a fact to the head of the page. */
  @CanIgnoreReturnValue
  public Chart fact(String label, String value) {
    newFact(label).addProperty("value", value);
    return this;
  }

  /** Adds a figure to the head of the page, unless it is NaN. */
  @CanIgnoreReturnValue
  public Chart fact(String label, double value) {
    if (Double.isFinite(value)) {
      newFact(label).add("value", ChartJson.number(value));
    }
    return this;
  }

  private JsonObject newFact(String label) {
    JsonObject fact = new JsonObject();
    fact.addProperty("label", label);
    facts.add(fact);
    return fact;
  }

  /** Adds a paragraph of plain text below the facts. */
  @CanIgnoreReturnValue
  public Chart paragraph(String text) {
    paragraphs.add(text);
    return this;
  }

  /** Adds warnings, which stand above the panels. */
  @CanIgnoreReturnValue
  public Chart warnings(List<String> more) {
    warnings.addAll(more);
    return this;
  }

  /** Adds a panel. Its data must stay readable until {@link #toJson()}. */
  @CanIgnoreReturnValue
  public Chart add(Panel panel) {
    panels.add(panel);
    return this;
  }

  /** Adds several panels. */
  @CanIgnoreReturnValue
  public Chart add(List<Panel> more) {
    panels.addAll(more);
    return this;
  }

  /** The data for a {@link Page} with this chart alone. */
  public String toJson() {
    JsonObject page = page(title);
    page.getAsJsonArray("charts").add(toJson(FULL_DETAIL));
    return page.toString();
  }

  /**
   * The data for a {@link Page} on which the user picks a group. It holds the first {@link
   * #MAX_GROUPS} groups, or fewer if they are very large, and says so.
   *
   * @param charts makes the chart of the group with an index in {@code names}
   * @param totalGroups the number of all groups, of which {@code names} may be only the first
   */
  public static String toJson(
      String title,
      String groupColumn,
      List<String> names,
      IntFunction<Chart> charts,
      int totalGroups) {
    JsonObject page = page(title, groupColumn, head(names, MAX_GROUPS), charts);
    page.addProperty("totalGroups", totalGroups);
    return page.toString();
  }

  /**
   * Every group with its score, worst first.
   *
   * @param label the name of the score
   * @param scores NaN where a group has none
   */
  public record Ranking(String label, List<String> names, double[] scores) {}

  /**
   * The data for a {@link Page} on which the user searches all groups. It draws as many of the
   * worst as it has room for.
   *
   * @param charts makes the chart of the group with an index in the ranking
   * @param overview the chart of all groups together, if there is one
   */
  public static String toJson(
      String title,
      String groupColumn,
      Ranking ranking,
      IntFunction<Chart> charts,
      @Nullable Chart overview) {
    JsonObject page = page(title, groupColumn, head(ranking.names(), MAX_RANKED_CHARTS), charts);
    JsonObject list = new JsonObject();
    list.addProperty("label", ranking.label());
    list.add("names", ChartJson.texts(ranking.names()));
    list.add(
        "scores",
        ChartJson.numbers(
            Arrays.stream(ranking.scores()).map(score -> Math.rint(1e4 * score) / 1e4).toArray()));
    page.add("ranking", list);
    if (overview != null) {
      page.add("overview", overview.toJson(FULL_DETAIL));
    }
    return page.toString();
  }

  private static JsonObject page(
      String title, String groupColumn, List<String> names, IntFunction<Chart> charts) {
    JsonObject page = page(title);
    page.addProperty("groupColumn", groupColumn);
    int detail = share(FULL_DETAIL, names.size());
    long characters = 0;
    for (int group = 0; group < names.size() && characters < FULL_PAGE; group++) {
      JsonObject chart = charts.apply(group).toJson(detail);
      chart.addProperty("group", names.get(group));
      page.getAsJsonArray("charts").add(chart);
      characters += chart.toString().length();
    }
    return page;
  }

  /** Up to four parts of a page get the whole detail, and more share it. */
  static int share(int detail, int parts) {
    return Math.max(LEAST_DETAIL, 4 * detail / Math.max(4, parts));
  }

  static JsonObject page(String title) {
    JsonObject page = new JsonObject();
    page.addProperty("version", FORMAT_VERSION);
    page.addProperty("title", title);
    page.add("charts", new JsonArray());
    return page;
  }

  JsonObject toJson(int detail) {
    List<String> shownWarnings = new ArrayList<>(head(warnings, MAX_WARNINGS));
    if (warnings.size() > MAX_WARNINGS) {
      shownWarnings.add(
          Text.count(warnings.size() - MAX_WARNINGS, "further warning") + " omitted.");
    }
    if (panels.size() > MAX_PANELS) {
      shownWarnings.add(
          Text.format("Only the first %d of %d plots are shown.", MAX_PANELS, panels.size()));
    }
    List<Panel> shownPanels = head(panels, MAX_PANELS);
    JsonArray array = new JsonArray();
    shownPanels.forEach(panel -> array.add(panel.toJson(share(detail, shownPanels.size()))));
    JsonObject chart = new JsonObject();
    chart.addProperty("title", title);
    chart.add("facts", facts);
    if (!paragraphs.isEmpty()) {
      chart.add("paragraphs", ChartJson.texts(paragraphs));
    }
    chart.add("warnings", ChartJson.texts(shownWarnings));
    chart.add("panels", array);
    return chart;
  }

  private static <T> List<T> head(List<T> list, int limit) {
    return list.subList(0, Math.min(limit, list.size()));
  }
}
