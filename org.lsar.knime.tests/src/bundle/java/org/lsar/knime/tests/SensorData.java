package org.lsar.knime.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Simulated hourly readings of several sensors, each with its own level and daily cycle. */
final class SensorData {
  private static final LocalDateTime START = LocalDateTime.of(2025, 1, 6, 0, 0);

  private SensorData() {}

  /** After the given sensors comes one more with a single reading, which no method can fit. */
  static Path write(int sensors, int hours) throws IOException {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("Sensor,Time,Humidity,Temperature"));
    for (int sensor = 1; sensor <= sensors + 1; sensor++) {
      double weather = 0;
      for (int hour = 0; hour < (sensor <= sensors ? hours : 1); hour++) {
        weather = 0.7 * weather + 0.3 * random.nextGaussian();
        double temperature = cycle(sensor, hour) + weather;
        double humidity = 90 - 1.5 * temperature + random.nextGaussian();
        lines.add(
            String.format(
                Locale.ROOT,
                "%s,%s:00,%.1f,%.2f",
                name(sensor),
                time(hour),
                humidity,
                temperature));
      }
    }
    return Files.writeString(
        Project.newFolder().resolve("sensors.csv"), String.join("\n", lines) + "\n");
  }

  static String name(int sensor) {
    return String.format(Locale.ROOT, "S%02d", sensor);
  }

  static LocalDateTime time(int hour) {
    return START.plusHours(hour);
  }

  /** The temperature without its random part. */
  static double cycle(int sensor, int hour) {
    return 10 + sensor + (2 + 0.1 * sensor) * Math.sin(2 * Math.PI * (hour - 9) / 24);
  }
}
