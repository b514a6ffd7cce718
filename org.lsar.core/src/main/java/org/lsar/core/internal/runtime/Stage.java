package org.lsar.core.internal.runtime;

/**
 * A part of the work on each series that the JIT compiles by itself.
 *
 * <p>Among many short series, all methods on the way to a fit become hot at once. HotSpot then
 * inlines the whole fit into each of them in turn, and again after each rare branch. That takes it
 * seconds, during which the threads run slow code that counts its branches. It does not inline
 * across a stage.
 *
 * <p>This is a class and takes no lambda, since linking one delays a first fit by milliseconds.
 */
public abstract class Stage<T> {
  /** HotSpot inlines a method into itself once, so the call after that is a real one. */
  private static final int DEPTH = 2;

  protected abstract T work();

  /** Does the work on this thread. */
  public final T run() {
    return enter(DEPTH);
  }

  private T enter(int depth) {
    return depth == 0 ? work() : enter(depth - 1);
  }
}
