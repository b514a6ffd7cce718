package org.lsar.knime.harness;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.jar.Attributes;
import java.util.jar.JarFile;

/**
 * Starts an installation headless with further bundles. Configuration, workspace and logs go to a
 * scratch folder, and KNIME's usage statistics are off.
 */
public final class Launcher {
  private static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";

  private final Installation installation;
  private final List<Path> bundles;

  /** The bundles are jars; they replace any installed release of this project. */
  public Launcher(Installation installation, List<Path> bundles) {
    this.installation = installation;
    this.bundles = List.copyOf(bundles);
  }

  /** The command that runs an Eclipse application. {@code vmArguments} override knime.ini. */
  public ProcessBuilder command(
      Path scratch, List<String> vmArguments, String application, List<String> arguments)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(installation.java().toString());
    command.addAll(installation.vmArguments());
    command.add("-Djava.awt.headless=true");
    command.add("-Dknime.globaltimer.disable=true");
    command.add("-Djava.io.tmpdir=" + Files.createDirectories(scratch.resolve("temp")));
    command.addAll(vmArguments);
    command.addAll(List.of("-jar", installation.launcherJar().toString(), "-nosplash"));
    command.addAll(List.of("-install", installation.home().toString()));
    command.addAll(List.of("-configuration", configure(scratch).toString()));
    command.addAll(List.of("-data", scratch.resolve("workspace").toString()));
    command.addAll(List.of("-application", application));
    command.addAll(arguments);
    return new ProcessBuilder(command).directory(installation.home().toFile());
  }

  private Path configure(Path scratch) throws IOException {
    Path original = installation.home().resolve("configuration");
    Path folder = scratch.resolve("configuration");
    List<String> lines = new ArrayList<>(Files.readAllLines(original.resolve(BUNDLE_LIST)));
    lines.removeIf(line -> line.startsWith("org.lsar."));
    for (Path bundle : bundles) {
      lines.add(bundleLine(bundle));
    }
    Files.createDirectories(folder.resolve(BUNDLE_LIST).getParent());
    Files.write(folder.resolve(BUNDLE_LIST), lines);

    Properties settings = new Properties();
    try (InputStream in = Files.newInputStream(original.resolve("config.ini"))) {
      settings.load(in);
    }
    settings.setProperty("osgi.configuration.cascaded", "false");
    try (OutputStream out = Files.newOutputStream(folder.resolve("config.ini"))) {
      settings.store(out, null);
    }
    return folder;
  }

  private static String bundleLine(Path bundle) throws IOException {
    try (JarFile jar = new JarFile(bundle.toFile())) {
      Attributes headers = jar.getManifest().getMainAttributes();
      String name = headers.getValue("Bundle-SymbolicName").split(";", -1)[0];
      String location = bundle.toUri().toString().replace(",", "%2C");
      return String.join(",", name, headers.getValue("Bundle-Version"), location, "4", "false");
    }
  }
}
