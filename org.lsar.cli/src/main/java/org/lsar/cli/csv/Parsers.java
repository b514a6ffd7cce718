package org.lsar.cli.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.TimeReader;

/** The readers of the selected columns' cells. */
record Parsers(
    List<NumberCells> numbers,
    List<RegressorCells> regressors,
    @Nullable TimeCells times,
    @Nullable GroupCells groups) {
  static Parsers of(
      ColumnChoice selection,
      @Nullable InputSpec model,
      FileLayout layout,
      Dialect dialect,
      List<String> warnings) {
    TimeReader time = selection.time();
    List<CsvColumn> columns =
        Stream.concat(selection.values().stream(), selection.regressors().stream()).toList();
    List<NumberCells> numbers =
        columns.stream().map(column -> new NumberCells(column, layout, dialect, warnings)).toList();
    // The regressors come last, and in a table of their future they are the values.
    int count = model == null ? selection.regressors().size() : model.regressors().size();
    List<RegressorCells> regressors = new ArrayList<>();
    for (int each = 0; each < count; each++) {
      int place = columns.size() - count + each;
      Boolean categories =
          model == null ? null : model.categories().contains(model.regressors().get(each));
      regressors.add(
          new RegressorCells(columns.get(place), numbers.get(place), categories, layout, dialect));
    }
    return new Parsers(
        numbers,
        regressors,
        time == null
            ? null
            : new TimeCells(
                time,
                selection.timeColumns(),
                !selection.groups().isEmpty(),
                layout,
                dialect,
                warnings),
        selection.groups().isEmpty() ? null : new GroupCells(selection.groups(), warnings));
  }

  /**
   * Whether the first rows leave a decimal mark, the order of day and month or a regressor's kind
   * open.
   */
  boolean needSurvey() {
    return (times != null && times.needsSurvey())
        || regressors.stream().anyMatch(RegressorCells::needsSurvey)
        || numbers.stream().anyMatch(NumberCells::needsSurvey);
  }

  /** The names of the regressors that hold categories. */
  List<String> categories() {
    return regressors.stream()
        .filter(RegressorCells::holdsCategories)
        .map(RegressorCells::name)
        .toList();
  }

  /** Reads rows until all that is settled, or else to the end. */
  void survey(Records row) throws IOException {
    List<NumberCells> open = new ArrayList<>(numbers);
    open.removeIf(each -> !each.needsSurvey());
    List<RegressorCells> unsure = new ArrayList<>(regressors);
    unsure.removeIf(each -> !each.needsSurvey());
    boolean datesKnown = false;
    while (!(datesKnown && open.isEmpty() && unsure.isEmpty()) && row.next()) {
      datesKnown = times == null || times.survey(row);
      open.removeIf(each -> each.survey(row));
      unsure.removeIf(each -> each.survey(row));
    }
    if (times != null) {
      times.endSurvey();
    }
  }
}
