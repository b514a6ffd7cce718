package org.lsar.knime.harness;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Reads class files from a class path and the JDK, without loading or running them. */
final class ClassIndex implements Closeable {
  private final URLClassLoader files;
  private final Map<String, Optional<ClassNode>> read = new HashMap<>();

  ClassIndex(List<Path> classPath) throws IOException {
    URL[] urls = new URL[classPath.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = classPath.get(i).toUri().toURL();
    }
    files = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }

  /** Every class of a jar or a folder, with its code. */
  static List<ClassNode> readAll(Path jarOrFolder) throws IOException {
    if (!Files.isDirectory(jarOrFolder)) {
      try (FileSystem jar = FileSystems.newFileSystem(jarOrFolder)) {
        return readAll(jar.getPath("/"));
      }
    }
    List<ClassNode> classes = new ArrayList<>();
    try (Stream<Path> all = Files.walk(jarOrFolder)) {
      for (Path file : all.filter(f -> f.toString().endsWith(".class")).toList()) {
        classes.add(parse(Files.readAllBytes(file), 0));
      }
    }
    return classes;
  }

  Optional<ClassNode> find(String internalName) {
    return read.computeIfAbsent(internalName, this::load);
  }

  /** The type and its superclasses from the bottom up, then all their interfaces. */
  List<ClassNode> hierarchy(ClassNode type) {
    List<ClassNode> types = new ArrayList<>();
    for (Optional<ClassNode> next = Optional.of(type); next.isPresent(); ) {
      types.add(next.get());
      next = Optional.ofNullable(next.get().superName).flatMap(this::find);
    }
    Set<String> interfaces = new LinkedHashSet<>();
    for (int i = 0; i < types.size(); i++) {
      for (String name : types.get(i).interfaces) {
        if (interfaces.add(name)) {
          find(name).ifPresent(types::add);
        }
      }
    }
    return types;
  }

  private Optional<ClassNode> load(String internalName) {
    try (InputStream in = files.getResourceAsStream(internalName + ".class")) {
      return in == null
          ? Optional.empty()
          : Optional.of(parse(in.readAllBytes(), ClassReader.SKIP_CODE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ClassNode parse(byte[] bytes, int options) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, options);
    return type;
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
