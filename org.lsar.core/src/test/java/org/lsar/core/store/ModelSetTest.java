package org.lsar.core.store;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.job.Hosts.GROUPED;
import static org.lsar.core.job.Hosts.forecast;
import static org.lsar.core.job.Hosts.input;
import static org.lsar.core.job.Hosts.learners;
import static org.lsar.core.job.Hosts.rows;
import static org.lsar.core.testing.Closeness.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.junit.Assume;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.amar.Amar;
import org.lsar.core.amvar.Amvar;
import org.lsar.core.ar.Ar;
import org.lsar.core.job.AmvarJob;
import org.lsar.core.job.Input;
import org.lsar.core.job.LearnerJob;
import org.lsar.core.job.RegressionJob;
import org.lsar.core.job.RegressionPredictorJob;
import org.lsar.core.job.Result;
import org.lsar.core.regression.Estimator;
import org.lsar.core.regression.Regression;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.testing.HardSeries;

public class ModelSetTest {
  private static final double[] SERIES = HardSeries.plain(40, 1);
  private static final String ODD_NAME = "Wärme \"°C\"\n<img src=x> \uD83D\uDE00";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static byte[] bytes(ModelSet set) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      set.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static ModelSet read(byte[] bytes) {
    try {
      return ModelSet.read(new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ModelSet read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private static ModelSet small() {
    return new LearnerJob(Ar.withOrder(2), Preparation.DEFAULT)
        .run(input(InputSpec.of(ODD_NAME), row -> null, row -> null, SERIES), Monitor.NONE)
        .models();
  }

  private static String smallText() {
    return new String(bytes(small()), StandardCharsets.UTF_8);
  }

  @Test
  public void everyLearnersModelsComeBackToTheLastBit() {
    ZonedDateTime start = ZonedDateTime.of(2024, 3, 20, 0, 0, 0, 0, ZoneId.of("Europe/Berlin"));
    InputSpec spec = GROUPED.withTime(new Column("at", ColumnType.ZONED_DATE_TIME));
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      boolean log = random.nextBoolean();
      MissingPolicy policy = MissingPolicy.values()[random.nextInt(4)];
      Preparation preparation =
          new Preparation(
              policy, log, random.nextInt(2), 4 * random.nextInt(2), random.nextBoolean());
      double scale = Math.pow(10, random.nextInt(201) - 100);
      double[] x = HardSeries.withGaps(HardSeries.plain(600, seed), 0.005);
      Arrays.setAll(x, row -> scale * Math.exp(x[row] / 4));
      double[] z = HardSeries.of(600, row -> Math.exp(random.nextGaussian()));
      IntFunction<Object> groups = row -> row == 0 ? "too short" : row % 2 == 0 ? null : ODD_NAME;
      IntFunction<Object> times = start::plusHours;
      for (LearnerJob job : learners(preparation)) {
        assertComesBack(job.run(input(spec, groups, times, x), Monitor.NONE).models());
      }
      InputSpec two = new InputSpec(List.of("x", "z"), spec.group(), spec.time());
      AmvarJob joint = new AmvarJob(Amvar.of(Amar.withScales(1, 3)), preparation);
      assertComesBack(joint.run(input(two, groups, times, x, z), Monitor.NONE).models());
      RegressionJob regression =
          new RegressionJob(Regression.withEstimator(Estimator.SLEV).withSampleSize(50));
      InputSpec timeless = new InputSpec(two.values(), spec.group(), null);
      assertComesBack(regression.run(input(timeless, groups, times, x, z), Monitor.NONE).models());
    }
  }

  private static void assertComesBack(ModelSet set) {
    ModelSet copy = read(bytes(set));
    assertArrayEquals(bytes(set), bytes(copy));
    assertEquals(set.spec(), copy.spec());
    assertEquals(set.spec(), ModelSpec.fromJson(set.spec().toJson()));
    assertEquals(1, set.failures().size());
    assertEquals(set.failures(), copy.failures());
    if (set.spec().kind() == ModelKind.REGRESSION) {
      Input row = input(set.spec().newData(), at -> null, at -> null, new double[] {0.1});
      RegressionPredictorJob job = new RegressionPredictorJob();
      assertEquals(
          rows(job.run(set, row, Monitor.NONE).table(Output.APPENDED)),
          rows(job.run(copy, row, Monitor.NONE).table(Output.APPENDED)));
      return;
    }
    assertEquals(
        rows(forecast(set, 9).table(Output.FORECAST)),
        rows(forecast(copy, 9).table(Output.FORECAST)));
    assertEquals(forecast(set, 9).chart(Monitor.NONE), forecast(copy, 9).chart(Monitor.NONE));
  }

  @Test
  public void fileCutAtAnyByteIsCalledTruncated() {
    byte[] whole = bytes(small());
    for (int length = 0; length < whole.length - 1; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertRefused(() -> read(cut), "truncated");
    }
  }

  @Test
  public void foreignFilesAreCalledForeign() {
    for (String text :
        List.of(
            "a,b\n1,2\n",
            "y",
            "[1, 2]",
            "{}",
            "{\"format\": \"other\", \"version\": 9}",
            "{\"models\": [1]}",
            "{'a': 1}",
            "<xml/>")) {
      assertRefused(() -> read(text), "not an LSAR model file");
    }
    assertRefused(() -> read(new byte[] {'P', 'K', 3, 4, -1, -2, 0, 0}), "not an LSAR model file");
  }

  @Test
  public void newerFileSaysSoWhateverFollowsItsVersion() {
    assertRefused(
        () -> read("{\"format\": \"lsar-model\", \"version\": 99, \"models\": 7"),
        "newer version",
        "version 99",
        "Update");
  }

  @Test
  public void damageIsNamed() {
    String text = smallText();
    Map.of(
            text.replace("\"sigma2\"", "\"sigma\""),
            "\"sigma2\" is absent",
            text.replace("\"sigma2\": ", "\"sigma2\": -"),
            "of at least 0",
            text.replace("\"ar\": [", "\"ar\": [\"x\", "),
            "\"ar\" must hold a finite number",
            text.replace("\"history\": [", "\"history\": [1, "),
            "2 past values",
            text.replace("\"log\": false", "\"log\": 0"),
            "\"log\" must hold true or false",
            text.replace("\"method\": \"ar\"", "\"method\": \"amvar\""),
            "does not suit",
            text.replace("\"row\": 40", "\"row\": 4"),
            "\"end\"",
            text.replace("\"ma\": []", "\"ma\": [,"),
            "not valid JSON",
            text + text,
            "not valid JSON")
        .forEach((damaged, detail) -> assertRefused(() -> read(damaged), "is damaged", detail));
  }

  @Test
  public void anyChangedByteIsRefusedOrGivesAModelThatWorks() {
    int refused = 0;
    for (String name : FixtureTest.SERIES_FIXTURES) {
      byte[] whole = bytes(FixtureTest.open(name));
      Random random = new Random(1);
      for (int trial = 0; trial < 1000; trial++) {
        byte[] changed = whole.clone();
        changed[random.nextInt(whole.length)] =
            (byte) "0199-e\"[]{},x\377".charAt(random.nextInt(14));
        try {
          Result result = forecast(read(changed), 2);
          assertFalse(rows(result.table(Output.FORECAST)).isEmpty());
          assertFalse(result.chart(Monitor.NONE).isEmpty());
        } catch (BadInputException e) {
          refused++;
        }
      }
    }
    assertTrue(refused > 1000);
  }

  @Test
  public void byteOrderMarkLineEndsAndUnknownKeysAreAccepted() {
    String edited =
        "\uFEFF"
            + smallText().replace("\n", "\r\n").replace("\"method\"", "\"note\": [1], \"method\"");
    assertArrayEquals(bytes(small()), bytes(read(edited)));
  }

  @Test
  public void failedOrCancelledSaveLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = folder.getRoot().toPath().resolve("model.json");
    Files.writeString(file, "old");
    assertThrows(CancellationException.class, () -> small().save(file, () -> true));
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[100]);
          throw new IOException("No space left on device");
        };
    assertThrows(IOException.class, () -> AtomicFile.write(file, failing));
    assertEquals("old", Files.readString(file));
    assertArrayEquals(new String[] {"model.json"}, folder.getRoot().list());

    small().save(file, Monitor.NONE);
    assertArrayEquals(bytes(small()), Files.readAllBytes(file));
    assertEquals("AR model of \"" + ODD_NAME + "\", order 2", ModelSet.load(file).summary());
  }

  @Test
  public void saveKeepsALinkAndThePermissions() throws IOException {
    Path file = folder.newFile().toPath();
    Assume.assumeTrue(file.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(file.resolveSibling("link"), file);
    small().save(link, Monitor.NONE);
    assertTrue(Files.isSymbolicLink(link));
    assertArrayEquals(bytes(small()), Files.readAllBytes(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  public void wrongPathsAreNamed() {
    Path root = folder.getRoot().toPath();
    assertRefused(
        () -> small().save(root.resolve("absent/m.json"), Monitor.NONE), "m.json", "no such");
    assertRefused(() -> small().save(root, Monitor.NONE), "cannot be saved");
    assertRefused(() -> ModelSet.load(root.resolve("m.json")), "m.json", "no such");
    assertRefused(() -> ModelSet.load(root), "cannot be read");
  }
}
