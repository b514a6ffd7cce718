package org.lsar.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.lsar.core.BadInputException;

/**
 * What a command was asked to run.
 *
 * @param names the parts that were named; none means all
 * @param quick whether to use small sizes, which only show that everything runs
 * @param data the folder of the public sets
 */
public record RunOptions(List<String> names, boolean quick, Path data) {
  private static final String DATA = "--data";

  /** Options with the usual folder. */
  public RunOptions(List<String> names, boolean quick) {
    this(names, quick, Path.of("data"));
  }

  static RunOptions parse(List<String> arguments) {
    List<String> words = new ArrayList<>(arguments);
    boolean quick = words.remove("--quick");
    int at = words.indexOf(DATA);
    if (at < 0) {
      return new RunOptions(words, quick);
    }
    if (at == words.size() - 1) {
      throw new BadInputException(DATA + " needs a folder after it.");
    }
    words.remove(at);
    Path data = Path.of(words.remove(at));
    return new RunOptions(words, quick, data);
  }

  /** Where a kind of set lies: in the folder of this name below the data, or else in the data. */
  public Path data(String kind) {
    return Files.isDirectory(data.resolve(kind)) ? data.resolve(kind) : data;
  }

  /** The selected ones of the {@code known} names, in their order. Refuses an unknown name. */
  public List<String> among(Collection<String> known) {
    for (String name : names) {
      if (!known.contains(name)) {
        throw new BadInputException(
            "\"" + name + "\" is unknown. Choose from: " + String.join(", ", known) + ".");
      }
    }
    return known.stream().filter(name -> names.isEmpty() || names.contains(name)).toList();
  }
}
