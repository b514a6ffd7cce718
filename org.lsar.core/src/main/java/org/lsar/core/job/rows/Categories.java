package org.lsar.core.job.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.series.Covariates;
import org.lsar.core.table.CategoryFinder;
import org.lsar.core.table.TextCells;

/** The texts in one column of categories, which the rows hold as their codes. */
final class Categories {
  private static final Pattern WITH_UNIT = Pattern.compile("[-+]?\\d[\\d.,]*+\\h*+(\\D++)");

  /** Up to so many different texts may be categories, however few the rows. */
  private static final int FEW = 12;

  private final String column;
  private final Map<Double, String> labels = new LinkedHashMap<>();

  Categories(String column) {
    this.column = column;
  }

  /** The code of a text, which is noted; NaN for a blank. */
  double code(String text) {
    if (text.isEmpty()) {
      return Double.NaN;
    }
    double code = Covariates.code(text);
    if (labels.putIfAbsent(code, text) == null && labels.size() > CategoryFinder.MAX_CATEGORIES) {
      throw new BadInputException(
          Text.format(
              "The regressor \"%s\" has more than %d different texts, such as %s, which are too many for categories. Merge them into fewer, convert them to numbers, or leave it out.",
              column, CategoryFinder.MAX_CATEGORIES, examples()));
    }
    return code;
  }

  String label(double code) {
    return Objects.requireNonNull(labels.get(code));
  }

  private String examples() {
    return labels.values().stream().limit(2).collect(Collectors.joining("\" and \"", "\"", "\""));
  }

  /** The signs that the column, of so many rows, was not meant as these categories. */
  List<String> warnings(long rows) {
    List<String> warnings = new ArrayList<>();
    String start = "The regressor \"" + column + "\" was read as categories";
    Optional<String> word = labels.values().stream().filter(text -> !isValue(text)).findFirst();
    Optional<String> value = labels.values().stream().filter(Categories::isValue).findFirst();
    if (word.isPresent() && value.isPresent()) {
      warnings.add(
          Text.format(
              "%s, since it holds \"%s\" beside \"%s\". If that is a slip, correct it.",
              start, word.get(), value.get()));
    } else if (labels.size() > 2 && haveOneUnit()) {
      warnings.add(
          start
              + ", such as "
              + examples()
              + ". If they are amounts, write them without the unit.");
    } else if (labels.size() > Math.max(FEW, rows / 3)) {
      warnings.add(
          Text.format(
              "%s, but %d of them in %d rows are too many to learn from. Merge them into fewer, or leave it out.",
              start, labels.size(), rows));
    }
    Map<String, String> byLowerCase = new HashMap<>();
    for (String label : labels.values()) {
      String other = byLowerCase.putIfAbsent(label.toLowerCase(Locale.ROOT), label);
      if (other != null) {
        warnings.add(
            Text.format(
                "%s, of which \"%s\" and \"%s\" were kept apart. If they are one, spell them alike.",
                start, other, label));
        break;
      }
    }
    return warnings;
  }

  private static boolean isValue(String text) {
    return TextCells.looksLikeNumber(text) || !Double.isNaN(TextCells.flag(text));
  }

  private boolean haveOneUnit() {
    return labels.values().stream().allMatch(WITH_UNIT.asMatchPredicate())
        && labels.values().stream()
                .map(label -> WITH_UNIT.matcher(label).replaceFirst("$1"))
                .distinct()
                .count()
            == 1;
  }
}
