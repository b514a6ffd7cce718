package org.lsar.knime.update;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWiring;

/** The site's core bundle, alone in an Equinox that lends it nothing but the java.* packages. */
public class BareEquinoxTest {
  @ClassRule public static final TemporaryFolder STORAGE = new TemporaryFolder();

  private static Framework equinox;
  private static Bundle core;

  @BeforeClass
  public static void start() throws Exception {
    equinox =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    STORAGE.getRoot().getPath(),
                    "osgi.compatibility.bootdelegation",
                    "false"));
    equinox.start();
    core =
        equinox
            .getBundleContext()
            .installBundle("core", new ByteArrayInputStream(Site.plugin("org.lsar.core")));
    core.start();
  }

  @AfterClass
  public static void stop() throws Exception {
    equinox.stop();
    equinox.waitForStop(0);
  }

  @Test
  public void resolvesByItself() {
    assertEquals(Bundle.ACTIVE, core.getState());
  }

  @Test
  public void fitsSavesAndDrawsForAnotherBundle() throws Exception {
    Class<?> client = installClient().loadClass(Client.class.getName());
    assertNotSame(Client.class, client);
    Path file = STORAGE.getRoot().toPath().resolve("model.json");
    Object result =
        client.getMethod("apply", Path.class).invoke(client.getConstructor().newInstance(), file);
    assertEquals("order 2, uPlot true", result);
  }

  private static Bundle installClient() throws Exception {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
    headers.putValue(Constants.BUNDLE_SYMBOLICNAME, "client");
    headers.putValue(Constants.IMPORT_PACKAGE, Client.IMPORTS);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
        InputStream code = Client.class.getResourceAsStream("Client.class")) {
      jar.putNextEntry(new JarEntry(Client.class.getName().replace('.', '/') + ".class"));
      code.transferTo(jar);
    }
    return equinox
        .getBundleContext()
        .installBundle("client", new ByteArrayInputStream(bytes.toByteArray()));
  }

  @Test
  public void keepsItsLibrariesAndEngineToItself() {
    List<String> exported =
        core.adapt(BundleWiring.class).getCapabilities(PackageNamespace.PACKAGE_NAMESPACE).stream()
            .map(export -> (String) export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE))
            .toList();
    assertTrue(exported.contains("org.lsar.core.series"));
    for (String name : exported) {
      assertTrue(name, name.startsWith("org.lsar.core"));
      assertFalse(name, name.endsWith(".engine") || name.endsWith(".work"));
    }
  }

  @Test
  public void loadsEveryClassOfOurs() throws Exception {
    List<String> classes =
        Site.unzip(Site.plugin("org.lsar.core")).keySet().stream()
            .filter(name -> name.startsWith("org/lsar/") && name.endsWith(".class"))
            .map(name -> name.replace(".class", "").replace('/', '.'))
            .toList();
    assertFalse(classes.isEmpty());
    ClassLoader loader = core.adapt(BundleWiring.class).getClassLoader();
    for (String name : classes) {
      assertEquals(loader, Class.forName(name, true, loader).getClassLoader());
    }
  }
}
