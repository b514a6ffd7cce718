package org.lsar.knime.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Four weeks of simulated hourly pressures of three pumps, with a fault in each. */
final class PumpData {
  static final int HOURS = 28 * 24;

  /** The hours of pump A's spike, of the start of B's shift, and of C's dip on the last day. */
  static final int SPIKE = 300;

  static final int SHIFT = 450;
  static final int DIP = HOURS - 6;

  private PumpData() {}

  static LocalDateTime time(int hour) {
    return LocalDateTime.of(2026, 3, 2, 0, 0).plusHours(hour);
  }

  static Path write() throws IOException {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("Time,Pump,Pressure"));
    for (int hour = 0; hour < HOURS; hour++) {
      double[] faults = {hour == SPIKE ? 25 : 0, hour >= SHIFT ? 12 : 0, hour == DIP ? -25 : 0};
      for (int pump = 0; pump < faults.length; pump++) {
        double usual = 50 + 10 * pump + 4 * Math.sin(2 * Math.PI * hour / 24);
        double pressure = usual + faults[pump] + 0.7 * random.nextGaussian();
        lines.add(String.format(Locale.ROOT, "%s,%c,%.2f", time(hour), 'A' + pump, pressure));
      }
    }
    return Files.write(Project.newFolder().resolve("pumps.csv"), lines);
  }
}
