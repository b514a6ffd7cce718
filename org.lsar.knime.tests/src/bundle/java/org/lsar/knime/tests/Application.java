package org.lsar.knime.tests;

import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.junit.internal.TextListener;
import org.junit.runner.JUnitCore;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.NodeLoggerConfig;
import org.knime.core.util.Pair;

/** Runs the named classes of this package: a {@link Callable} as a tool, any other as a test. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws Exception {
    // Tests provoke warnings and errors by the hundred. They still go to the workspace's log.
    NodeLogger.getLogger(Application.class).debug("Starting");
    for (String console : List.of(NodeLogger.STDOUT_APPENDER, NodeLogger.STDERR_APPENDER)) {
      NodeLoggerConfig.modifyAppenderLevelRange(
          console, (min, max) -> Pair.create(NodeLogger.LEVEL.FATAL, NodeLogger.LEVEL.FATAL));
    }
    JUnitCore junit = new JUnitCore();
    junit.addListener(new TextListener(System.out));
    boolean passed = true;
    for (String name :
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS)) {
      Class<?> type = Class.forName(Application.class.getPackageName() + "." + name);
      if (Callable.class.isAssignableFrom(type)) {
        ((Callable<?>) type.getConstructor().newInstance()).call();
      } else {
        passed &= junit.run(type).wasSuccessful();
      }
    }
    return passed ? EXIT_OK : 1;
  }

  @Override
  public void stop() {}
}
