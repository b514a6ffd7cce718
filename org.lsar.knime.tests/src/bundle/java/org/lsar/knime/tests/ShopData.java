package org.lsar.knime.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Simulated daily sales of two items in two stores, which follow the weekday and a street fair. */
final class ShopData {
  static final List<String> STORES = List.of("North", "South");
  static final List<String> ITEMS = List.of("Coffee", "Tea");

  /** The first day after the sales. */
  static final LocalDate TODAY = LocalDate.of(2026, 1, 1);

  static final LocalDate NEXT_FAIR = LocalDate.of(2026, 2, 19);

  /** The standard deviation of a day's sales, as a share of the usual ones. */
  static final double NOISE = 0.15;

  private static final double[] WEEKDAYS = {0.9, 0.9, 0.9, 1, 1.2, 1.4, 0.7};
  private static final List<LocalDate> FAIRS =
      Stream.of(
              "2024-03-14",
              "2024-07-02",
              "2024-10-19",
              "2025-02-07",
              "2025-05-21",
              "2025-09-08",
              NEXT_FAIR.toString())
          .map(LocalDate::parse)
          .toList();

  private ShopData() {}

  /** Two years. */
  static Path writeSales() throws IOException {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("Date,Store,Item,Sales"));
    for (LocalDate day : TODAY.minusYears(2).datesUntil(TODAY).toList()) {
      for (String store : STORES) {
        for (String item : ITEMS) {
          double sales =
              sales(store, item, day) + NOISE * usual(store, item) * random.nextGaussian();
          lines.add(day + "," + store + "," + item + "," + Math.round(sales));
        }
      }
    }
    return write("sales.csv", lines);
  }

  /** The past fairs and the next one, all at the northern store. */
  static Path writeEvents() throws IOException {
    return write(
        "events.csv",
        Stream.concat(
                Stream.of("Date,Event,Store"),
                FAIRS.stream().map(day -> day + ",Street fair,North"))
            .toList());
  }

  /** The mean sales of a day with no fair. */
  static double usual(String store, String item) {
    return (store.equals("North") ? 60 : 40) * (item.equals("Coffee") ? 2 : 1);
  }

  /** The sales without their random part. */
  static double sales(String store, String item, LocalDate day) {
    boolean fair = store.equals("North") && FAIRS.contains(day);
    return usual(store, item) * (WEEKDAYS[day.getDayOfWeek().ordinal()] + (fair ? 1.5 : 0));
  }

  private static Path write(String name, List<String> lines) throws IOException {
    return Files.writeString(Project.newFolder().resolve(name), String.join("\n", lines) + "\n");
  }
}
