package org.lsar.knime.harness;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** A plug-in is compiled once against a small API; each test then changes that API in one way. */
public class LinkCheckTest {
  private static final String API =
      """
      package org.knime;
      import java.lang.annotation.*;
      public class Api {
        public static final int LIMIT = 7;
        public static Object shared;
        public interface Spec { int size(); }
        public interface Step { void run(int rows); }
        public static class Cell { public Cell(double value) {} public String text() { return ""; } }
        public static class Root { protected void inherited() {} }
        public abstract static class Base extends Root { public void hook() {} }
        public static class Unused {}
        public static class Marker {}
        public enum Kind { SHOW, HIDE }
        @Retention(RetentionPolicy.RUNTIME)
        public @interface Widget { String title(); int rank() default 0; Kind[] kinds() default {}; }
        @Retention(RetentionPolicy.CLASS) public @interface Hint {}
        public static long count(int port) { return 0; }
      }
      """;
  private static final String PLUGIN =
      """
      package org.lsar;
      import org.knime.Api;
      public class Node extends Api.Base {
        @Api.Hint @Api.Widget(title = "t", rank = 1, kinds = Api.Kind.HIDE) Api.Marker setting;
        @Override public void hook() { inherited(); }
        Object use(Api.Spec spec) {
          Api.Step step = rows -> {};
          java.util.function.Supplier<String> text = new Api.Cell(Api.LIMIT)::text;
          return java.util.List.of(step, text, spec.size(), Api.count(0), Api.shared);
        }
      }
      """;

  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();
  private static Path declarations;
  private static Path plugin;

  @BeforeClass
  public static void compilePlugin() throws IOException {
    declarations = compile("Api", API, List.of());
    plugin = compile("Node", PLUGIN, List.of(declarations));
  }

  @Test
  public void theSameApiLinks() throws IOException {
    LinkCheck.Result result = LinkCheck.run(plugin, List.of(declarations), List.of(declarations));
    assertEquals(Set.of(), result.problems());
    assertEquals(8, result.members());
  }

  @Test
  public void changesThatThePluginDoesNotMeetLink() throws IOException {
    assertEquals(Set.of(), problemsAfter("public static class Unused {}", ""));
  }

  @Test
  public void typesMustExistAndKeepTheirKind() throws IOException {
    assertFound("public static class Marker {}", "", "Marker does not exist");
    assertFound("public static class Marker", "static class Marker", "Marker is not public");
    assertFound("interface Spec { int", "abstract class Spec { public abstract int", "is a class");
    assertFound("abstract static class Base", "final static class Base", "cannot be extended");
  }

  @Test
  public void membersMustKeepDescriptorAndModifiers() throws IOException {
    assertFound("long count", "int count", "count(I)J does not exist");
    assertFound("static long count", "long count", "count(I)J is not static");
    assertFound("public static long count", "static long count", "is not accessible");
    assertFound("Object shared", "String shared", "shared:Ljava/lang/Object; does not exist");
    assertFound("Cell(double value)", "Cell(float value)", "<init>(D)V does not exist");
    assertFound("void inherited()", "void renamed()", "inherited()V does not exist");
  }

  @Test
  public void lambdasAndMethodReferencesAreFollowed() throws IOException {
    assertFound("run(int rows)", "run(long rows)", "Step.run(I)V does not exist");
    assertFound("String text()", "Object text()", "text()Ljava/lang/String; does not exist");
  }

  @Test
  public void subclassesMustFitTheirParent() throws IOException {
    assertFound("public void hook() {}", "public abstract void more();", "is not implemented");
    assertFound("public void hook()", "public final void hook()", "hook()V is final");
  }

  @Test
  public void constantsMustKeepTheirValue() throws IOException {
    assertFound("LIMIT = 7", "LIMIT = 8", "LIMIT is not 7");
  }

  @Test
  public void annotationsMustKeepMembersAndRetention() throws IOException {
    assertFound("int rank()", "int order()", "has no member rank");
    assertFound("int rank()", "long rank()", "value given for rank");
    assertFound("SHOW, HIDE", "SHOW", "value given for kinds");
    assertFound("String title();", "String title(); String help();", "needs a value for help");
    assertFound("RetentionPolicy.CLASS", "RetentionPolicy.RUNTIME", "retained at run time");
  }

  private static void assertFound(String before, String after, String problem) throws IOException {
    Set<String> problems = problemsAfter(before, after);
    assertTrue(problems.toString(), problems.stream().anyMatch(p -> p.contains(problem)));
  }

  private static Set<String> problemsAfter(String before, String after) throws IOException {
    String changed = API.replace(before, after);
    assertNotEquals(API, changed);
    Path real = compile("Api", changed, List.of());
    return LinkCheck.run(plugin, List.of(declarations), List.of(real)).problems();
  }

  private static Path compile(String name, String source, List<Path> classPath) throws IOException {
    Path sources = FOLDER.newFolder().toPath();
    Path classes = FOLDER.newFolder().toPath();
    Files.writeString(sources.resolve(name + ".java"), source);
    Javac.compile(sources, classPath, classes);
    return classes;
  }
}
