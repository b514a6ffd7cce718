package org.lsar.benchmarks.speed;

/** Where a job runs. */
enum Host {
  OURS,
  JAVA_PEER,
  PYTHON,
  R
}
