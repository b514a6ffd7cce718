package org.lsar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;
import static org.junit.Assume.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The release's zip, unpacked and run by its launcher, and the launcher of a checkout. */
public class LaunchersIT {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final String VERSION = System.getProperty("lsar.version");

  private static Path home;

  @BeforeClass
  public static void unpack() throws IOException {
    Path parent = FOLDER.newFolder("with a space").toPath();
    home = parent.resolve("lsar-" + VERSION);
    Path zip = Path.of("target", "lsar-" + VERSION + ".zip");
    try (FileSystem files =
            FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(files.getPath(""))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path copy = parent.resolve(entry.toString());
        Files.createDirectories(copy.getParent());
        Files.copy(entry, copy);
        if (Files.getPosixFilePermissions(entry).contains(PosixFilePermission.OTHERS_EXECUTE)) {
          assertTrue(copy.toFile().setExecutable(true));
        }
      }
    }
  }

  /** The launcher, on a Java without the JDK's tools whose system messages are in German. */
  private static ProcessBuilder lsar(String... words) {
    List<String> command = new ArrayList<>(List.of(words));
    command.add(0, home.resolve(WINDOWS ? "bin/lsar.cmd" : "bin/lsar").toString());
    ProcessBuilder process = new ProcessBuilder(command).directory(home.toFile());
    process.environment().put("JAVA_HOME", System.getProperty("java.home"));
    process.environment().put("JAVA_OPTS", "--limit-modules java.se,jdk.charsets -Xmx256m");
    process.environment().put("LANGUAGE", "de");
    return process;
  }

  private static Run finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  @Test
  public void fitsAnExampleAndPassesOnTheExitCode() throws Exception {
    assertEquals("lsar " + VERSION + "\n", finish(lsar("--version").start()).text());
    String file = "examples/sunspots_yearly.csv";
    Run fit = finish(lsar("fit", file, "--order", "9", "--json", "--report", "a b.html").start());
    assertEquals(221.32305081427688, fit.number("sigma2"), 1e-8);
    assertTrue(Files.readString(home.resolve("a b.html")).contains("uPlot"));
    finish(lsar("fit", "no such.csv").start()).refuses("no such.csv");
  }

  @Test
  public void itsOwnCollectorGivesWayToTheUsers() throws Exception {
    for (String variable :
        List.of(
            "UNRELATED", "JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")) {
      ProcessBuilder call = lsar("--version");
      call.environment().remove("JAVA_OPTS");
      call.environment().put(variable, "-XX:+UseSerialGC");
      assertEquals("lsar " + VERSION + "\n", finish(call.start()).text());
    }
  }

  @Test
  public void holdsTheTermsAndBothLaunchersWithTheirLineEnds() throws IOException {
    for (String name : List.of("LICENSE", "NOTICE", "README.txt", "examples/README.md")) {
      assertTrue(name, Files.size(home.resolve(name)) > 0);
    }
    assertFalse(Files.readString(home.resolve("bin/lsar")).contains("\r"));
    assertFalse(Files.readString(home.resolve("bin/lsar.cmd")).replace("\r\n", "").contains("\n"));
  }

  @Test
  public void aReaderThatHasSeenEnoughIsNoFailure() throws Exception {
    Process process = lsar("simulate", "--rows", "1e9").start();
    assertEquals('S', process.getInputStream().read());
    process.getInputStream().close();
    assertEquals("", new String(process.getErrorStream().readAllBytes(), UTF_8));
    assertEquals(0, process.waitFor());
  }

  @Test
  public void aFullDiskIsOne() throws Exception {
    File full = new File("/dev/full");
    assumeTrue(full.exists());
    finish(lsar("simulate").redirectOutput(full).start()).refuses("writing failed");
  }

  @Test
  public void bashCompletesCommandsAndFlags() throws Exception {
    assumeFalse(WINDOWS);
    Path script = home.resolve("completion.bash");
    Files.writeString(script, finish(lsar("completion").start()).text());
    String complete =
        """
        source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE=$*
        $(complete -p lsar | sed 's/.*-F \\([^ ]*\\).*/\\1/'); echo "${COMPREPLY[@]}"
        """;
    Map<String, String> endings =
        Map.of("lsar foreca", "forecast", "lsar fit --horiz", "--horizon");
    for (String typed : endings.keySet()) {
      List<String> command = new ArrayList<>(List.of("bash", "-c", complete, script.toString()));
      command.addAll(List.of(typed.split(" ", -1)));
      assertEquals(endings.get(typed), finish(new ProcessBuilder(command).start()).text().strip());
    }
  }

  @Test
  public void aCheckoutTakesOverAStaleLockAndGivesUpOnOneItCannotWrite() throws Exception {
    assumeFalse(WINDOWS);
    Path root = FOLDER.newFolder().toPath();
    Path launcher = Files.copy(Path.of("..", "lsar"), root.resolve("lsar"));
    Path maven = Files.writeString(root.resolve("mvn"), "#!/bin/sh\necho Maven ran; exit 1\n");
    assertTrue(maven.toFile().setExecutable(true));
    Path lock = Files.createDirectory(root.resolve("target")).resolve("launcher.pid");
    ProcessBuilder call = new ProcessBuilder("bash", launcher.toString());
    call.environment().merge("PATH", root.toString(), (old, first) -> first + ":" + old);

    Files.writeString(lock, "999999999\n");
    assertEndsWith(call, "Maven ran");
    Files.createDirectory(lock);
    assertEndsWith(call, "cannot write");
  }

  private static void assertEndsWith(ProcessBuilder call, String message) throws Exception {
    Process process = call.start();
    try {
      assertTrue("It still waits", process.waitFor(1, TimeUnit.MINUTES));
      Run run = finish(process);
      assertTrue(run.err(), run.code() == 1 && run.out().isEmpty() && run.err().contains(message));
    } finally {
      process.destroy();
    }
  }
}
