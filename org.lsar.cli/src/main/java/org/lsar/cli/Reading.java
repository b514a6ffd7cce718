package org.lsar.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lsar.cli.csv.CsvFile;
import org.lsar.cli.csv.Dialect;
import org.lsar.cli.csv.Dialect.DecimalMark;
import org.lsar.cli.csv.Request;
import org.lsar.cli.csv.Request.Fallback;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.job.EventTable;
import org.lsar.core.job.Input;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.table.Column;
import org.lsar.core.table.HostTable;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.TimeColumn;
import org.lsar.core.time.DateOrder;

/** Turns the options about the input into the reader's and the core's terms. */
final class Reading {
  private Reading() {}

  static CsvFile open(Invocation invocation, String name, Dialect dialect) throws IOException {
    return name.equals("-")
        ? CsvFile.open(invocation.in(), dialect)
        : CsvFile.open(Path.of(name), dialect);
  }

  static Dialect dialect(Arguments args) {
    args.atMostOne(Flag.HEADER, Flag.NO_HEADER);
    boolean header = args.has(Flag.HEADER);
    return new Dialect(
        args.has(Flag.SEPARATOR) ? Character.valueOf(separator(args.value(Flag.SEPARATOR))) : null,
        args.has(Flag.DECIMAL) ? decimal(args) : null,
        args.has(Flag.ENCODING) ? charset(args.value(Flag.ENCODING)) : null,
        Limits.requireRange(
            "number of lines to skip", args.integer(Flag.SKIP, 0), 0, Integer.MAX_VALUE),
        (header || args.has(Flag.NO_HEADER)) ? Boolean.valueOf(header) : null,
        args.has(Flag.DATE_ORDER) ? args.choice(Flag.DATE_ORDER, DateOrder.DMY) : null,
        args.all(Flag.NA));
  }

  private static char separator(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "space" -> Dialect.SPACES;
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "none" -> Dialect.NO_SEPARATOR;
      default -> {
        if (text.length() != 1 || text.charAt(0) > '~' || "\"\r".contains(text)) {
          throw Arguments.invalid(
              Flag.SEPARATOR, text, "one ASCII character, or tab, space or none");
        }
        yield text.charAt(0);
      }
    };
  }

  private static DecimalMark decimal(Arguments args) {
    return switch (args.value(Flag.DECIMAL)) {
      case "." -> DecimalMark.POINT;
      case "," -> DecimalMark.COMMA;
      default -> args.choice(Flag.DECIMAL, DecimalMark.POINT);
    };
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw Arguments.invalid(
          Flag.ENCODING, name, "a name such as UTF-8, windows-1251 or Shift_JIS");
    }
  }

  /** The request for one or several series in time. */
  static Request series(Arguments args, Fallback fallback) {
    return new Request(
        args.all(Flag.COLUMN),
        fallback,
        null,
        args.all(Flag.GROUP),
        time(args),
        !args.all(Flag.TIME).contains("none"));
  }

  private static List<String> time(Arguments args) {
    return args.all(Flag.TIME).contains("none") ? List.of() : args.all(Flag.TIME);
  }

  /** The request for features, whose rows have no order. */
  static Request features(Arguments args, @Nullable String target) {
    MissingPolicy policy = args.choice(Flag.MISSING, MissingPolicy.AUTO);
    if (policy == MissingPolicy.INTERPOLATE) {
      args.warn(
          "Features have no order to interpolate in, so rows with a missing value are left out.");
    }

    return new Request(
        args.all(Flag.COLUMN),
        Fallback.ALL_NUMBERS,
        target,
        args.all(Flag.GROUP),
        time(args),
        false);
  }

  /** Whether a missing value is to be refused. */
  static boolean refusesGaps(Arguments args) {
    return args.choice(Flag.MISSING, MissingPolicy.AUTO) == MissingPolicy.FAIL;
  }

  /** The table that --events names, for data with these columns. */
  static EventTable events(Invocation invocation, InputSpec data) throws IOException {
    Arguments args = invocation.arguments();
    String name = args.value(Flag.EVENTS);
    Dialect dialect = dialect(args).ofOtherFile();
    try (CsvFile file = open(invocation, name, dialect)) {
      HostTable table = file.readTexts();
      file.warnings().forEach(warning -> args.warn(name + ": " + warning));
      return EventTable.read(table, data, dialect.dateOrder(), row -> "line " + file.lineOf(row));
    } catch (BadInputException e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    }
  }

  /** The table that --future names, with the regressors of these columns; null if there is none. */
  static @Nullable Input future(Invocation invocation, InputSpec model, Dialect dialect)
      throws IOException {
    String name = invocation.arguments().text(Flag.FUTURE);
    if (name == null) {
      return null;
    }
    if (model.regressors().isEmpty()) {
      throw new BadInputException(
          "--future gives the future of regressors, but the model has none. Leave it out.");
    }
    try (CsvFile file = open(invocation, name, dialect)) {
      TimeColumn time = model.timeColumn();
      List<String> groups = model.groups().stream().map(Column::name).toList();
      Request request =
          new Request(
              model.regressors(),
              Fallback.ALL_SERIES,
              List.of(),
              null,
              groups.stream().anyMatch(file::has) ? groups : List.of(),
              time != null && time.sources().stream().allMatch(file::has)
                  ? time.sources()
                  : List.of(),
              time != null,
              model);
      Input input = file.read(request, false, invocation.progress().stage("Reading"));
      file.warnings().forEach(warning -> invocation.arguments().warn(name + ": " + warning));
      return input;
    } catch (BadInputException e) {
      throw new BadInputException("In the file of --future: " + e.getMessage(), e);
    }
  }
}
