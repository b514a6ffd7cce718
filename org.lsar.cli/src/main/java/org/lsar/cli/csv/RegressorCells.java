package org.lsar.cli.csv;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.job.Input;
import org.lsar.core.table.CategoryFinder;
import org.lsar.core.table.TextCells;

/** Reads the cells of a regressor, which may be numbers, yes and no, or categories. */
final class RegressorCells {
  private final CsvColumn column;
  private final NumberCells numbers;
  private final int width;
  private final List<String> markers;
  private final CategoryFinder finder = new CategoryFinder();
  private final boolean surveyed;
  private boolean categories;

  /**
   * A reader of a column.
   *
   * @param categories whether a model reads it as categories; null if the cells must show that
   */
  RegressorCells(
      CsvColumn column,
      NumberCells numbers,
      @Nullable Boolean categories,
      FileLayout layout,
      Dialect dialect) {
    this.column = column;
    this.numbers = numbers;
    width = layout.columns().size();
    markers = dialect.missingMarkers();
    column.cells().forEach(this::note);
    surveyed = categories == null && !isKnown();
    this.categories = categories != null ? categories : finder.foundCategories();
  }

  private void note(String cell) {
    Numeral numeral = Numeral.of(cell);
    if (!markers.contains(cell)) {
      finder.add(numeral == null ? cell : (Object) numeral.anyValue());
    }
  }

  private boolean isKnown() {
    return finder.foundOnlyNumbers() || finder.isSettled();
  }

  /** Whether the first rows leave open what the column holds. */
  boolean needsSurvey() {
    return surveyed;
  }

  /** Looks at a row, unless it is a note, and says whether further ones could matter no more. */
  boolean survey(Records row) {
    if (row.count() == width && !(row.startsWithHash() && row.isComment())) {
      note(row.text(column.index()));
      categories = finder.foundCategories();
    }
    return isKnown();
  }

  boolean holdsCategories() {
    return categories;
  }

  String name() {
    return column.name();
  }

  /** The row's value for the numeric column of an input that has this place. */
  double read(Records row, Input input, int place) {
    int cell = column.index();
    if (categories) {
      String text = row.text(cell);
      return input.number(place, markers.contains(text) ? null : text);
    }
    boolean word = row.end(cell) > row.start(cell) && row.bytes()[row.start(cell)] >= 'A';
    double flag = word ? TextCells.flag(row.text(cell)) : Double.NaN;
    return Double.isNaN(flag) || markers.contains(row.text(cell)) ? numbers.read(row) : flag;
  }
}
