package org.lsar.knime.tests;

import org.junit.runner.RunWith;
import org.junit.runners.Suite;

/** What the build runs in KNIME unless {@code knime.run} names something else. */
@RunWith(Suite.class)
@Suite.SuiteClasses({
  BackendTest.class,
  EveryNodeTest.class,
  DialogTest.class,
  DialogSnapshotTest.class,
  ReleasedNodesTest.class,
  RepositoryTest.class,
  BadInputTest.class,
  AppendTest.class,
  CancelTest.class,
  FlowVariableTest.class,
  WarningTest.class,
  GroupTest.class,
  TimeTest.class,
  FoundTimeTest.class,
  AutoForecastTest.class,
  AnomalyTest.class,
  RegressorTest.class,
  PlanningTest.class,
  ResampleTest.class,
  ScorerChainTest.class,
  WorkflowChainTest.class,
  ModelPortTest.class,
  CommandLineTest.class,
  FixtureTest.class,
  TemplateTest.class,
  BatchTest.class
})
public class AllTests {}
