package org.lsar.cli;

import static org.junit.Assert.assertTrue;
import static org.lsar.cli.Run.SUNSPOTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.Test;

/** Help, and the refusal of options that are wrong or would have no effect. */
public class OptionsTest {
  @Test
  public void helpAndManualNameEveryCommandAndOption() throws IOException {
    String manual = Files.readString(Path.of("..", "docs", "reference", "command-line.md"));
    for (Command command : Command.values()) {
      assertTrue(Run.of("--help").text().contains("  " + command + " "));
      String help = Run.of(command + " --help").text();
      for (Flag flag : command.flags()) {
        assertTrue(command + " " + flag, help.contains(flag + " "));
        assertTrue(flag + " is not in the manual", manual.contains("`" + flag));
      }
    }
  }

  @Test
  public void wrongCommandsAndOperands() {
    Run.of("").refuses("Name a command");
    Run.of("fitt x").refuses("\"fitt\"", "fit, forecast");
    Run.of("fit").refuses("FILE is not named");
    Run.of("fit a b").refuses("\"b\" is not expected");
    Run.of("forecast nowhere.json").refuses("nowhere.json");
    Run.of("forecast @", SUNSPOTS).refuses("model");
    Run.of("regress @", SUNSPOTS).refuses("--target");
    Run.of("simulate --ar 0.5 --order 2").refuses("exclude each other");
    Run.of("simulate --scales 1,2").refuses("needs --alpha");
    Run.of("simulate --ar 0.5,x").refuses("--ar is \"x\"");
  }

  @Test
  public void wrongOptions() {
    Map.ofEntries(
            Map.entry("fit --horizn 2", "--horizon"),
            Map.entry("fit --order", "needs a value"),
            Map.entry("fit --column --json", "needs a value"),
            Map.entry("fit --json=no", "takes no value"),
            Map.entry("fit --order 2 --order 3", "only once"),
            Map.entry("fit --order two", "--order is \"two\""),
            Map.entry("fit --order 1.5", "whole number"),
            Map.entry("fit --order -1", "-1"),
            Map.entry("fit --order 300", "rows"),
            Map.entry("fit --order 9 --max-order 3", "exceeds"),
            Map.entry("fit --method arima", "exact, lsar, rollage"),
            Map.entry("fit --missing guess", "interpolate"),
            Map.entry("fit --horizon 0", "horizon"),
            Map.entry("fit --horizon 2 --level 95", "below 1"),
            Map.entry("fit --level 0.9", "needs --horizon"),
            Map.entry("fit --threads 0", "threads"),
            Map.entry("fit --seed 1e30", "--seed"),
            Map.entry("fit --encoding klingon", "--encoding"),
            Map.entry("fit --separator ab", "--separator"),
            Map.entry("pacf --column 1,2", "one column"),
            Map.entry("fit --table forecast", "coefficients, summary"),
            Map.entry("fit --table summary --json", "Standard output"),
            Map.entry("fit --table summary --table coefficients", "its own --output"),
            Map.entry("fit --method lsar --sample-size 99 --epsilon 0.1", "exclude each other"),
            Map.entry("pacf --horizon 3", "does not apply"))
        .forEach(
            (line, message) -> Run.of(line.replaceFirst(" ", " @ "), SUNSPOTS).refuses(message));
  }

  @Test
  public void optionsOfAnotherMethod() {
    String[] lines = {
      "fit --criterion bic --rule paper",
      "fit --method lsar --criterion aic",
      "fit --method amar --no-refine",
      "fit --method arma --scales 1,2",
      "fit --method arma --long-criterion bic --threshold 2",
      "pacf --sampling uniform",
      "leverage --no-intercept",
      "leverage --features --difference 1",
      "regress --target 2 --log",
      "regress --target 2 --method lev --alpha 0.5"
    };
    for (String line : lines) {
      String last = line.substring(line.lastIndexOf("--")).split(" ")[0];
      Run.of(line.replaceFirst(" ", " @ "), SUNSPOTS).refuses(last + " does not apply");
    }
  }
}
