package org.lsar.core.internal.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;

/**
 * Runs numbered tasks on the threads that a monitor grants. Results come back in task order, and
 * ranges are cut by their length alone, so no sum depends on the number of threads.
 */
public final class Parallel {
  private static final int MAX_RANGES = 128;

  /** A thread's work space takes up to 12 MB, so a small heap cannot feed many. */
  private static final int MAX_THREADS =
      (int) Math.min(1024, Runtime.getRuntime().maxMemory() >> 25);

  /** Holds the threads, so that a run on one thread never loads their classes. */
  private static final class Pool implements ThreadFactory {
    static final Executor THREADS = Executors.newCachedThreadPool(new Pool());

    @Override
    public Thread newThread(Runnable work) {
      Thread thread = new Thread(work, "lsar-worker");
      thread.setDaemon(true);
      return thread;
    }
  }

  /** Work on the positions {@code from} (inclusive) to {@code to} (exclusive). */
  @FunctionalInterface
  public interface RangeTask<T> {
    T apply(long from, long to);
  }

  private Parallel() {}

  /** The results of the tasks {@code 0..count-1}. */
  public static <T> List<T> map(Monitor monitor, int count, IntFunction<T> task) {
    return mapWithWorkers(monitor, count, () -> task);
  }

  /** Runs the tasks {@code 0..count-1} for their effects. */
  public static void forEach(Monitor monitor, int count, IntConsumer task) {
    map(
        monitor,
        count,
        index -> {
          task.accept(index);
          return index;
        });
  }

  /**
   * Cuts {@code 0..length} into ranges that start at multiples of {@code grain}, and returns their
   * results in order.
   */
  public static <T> List<T> overRanges(Monitor monitor, long length, int grain, RangeTask<T> task) {
    if (length > 0 && length <= grain) {
      monitor.checkCancelled();
      T only = task.apply(0, length);
      monitor.progress(1);
      return Collections.singletonList(only);
    }
    Ranges<T> ranges = new Ranges<>(monitor, length, step(length, grain), task);
    ranges.warmUp();
    return ranges.results();
  }

  private static final class Ranges<T> extends Run<T> {
    /**
     * Code that the JIT has not optimised yet counts its branches. Threads that share those
     * counters are slower than one, and take the compiler's core. So each kind of task starts
     * alone.
     */
    private static final long NANOS_ALONE = 70_000_000;

    private static final Map<Class<?>, Long> NANOS_SPENT = new ConcurrentHashMap<>();

    private final long length;
    private final long step;
    private final RangeTask<T> task;

    Ranges(Monitor monitor, long length, long step, RangeTask<T> task) {
      super(monitor, (int) ((length + step - 1) / step));
      this.length = length;
      this.step = step;
      this.task = task;
    }

    void warmUp() {
      long spent = NANOS_SPENT.getOrDefault(task.getClass(), 0L);
      if (spent < NANOS_ALONE) {
        long start = System.nanoTime() - spent;
        while (spent < NANOS_ALONE && runNext()) {
          spent = System.nanoTime() - start;
        }
        NANOS_SPENT.put(task.getClass(), spent);
      }
    }

    @Override
    void drain() {
      boolean more = true;
      while (more) {
        more = runNext();
      }
    }

    private boolean runNext() {
      int index = take();
      if (index >= 0) {
        finish(index, task.apply(index * step, Math.min(length, (index + 1) * step)));
      }
      return index >= 0;
    }
  }

  /**
   * As {@link #overRanges}; each thread asks {@code workers} once, so a worker may keep work space.
   */
  public static <T> List<T> mapRanges(
      Monitor monitor, long length, int grain, Supplier<RangeTask<T>> workers) {
    long step = step(length, grain);
    return mapWithWorkers(
        monitor,
        (int) ((length + step - 1) / step),
        () -> {
          RangeTask<T> worker = workers.get();
          return index -> worker.apply(index * step, Math.min(length, (index + 1) * step));
        });
  }

  private static long step(long length, int grain) {
    long grains = (length + grain - 1) / grain;
    return Math.max(1, (grains + MAX_RANGES - 1) / MAX_RANGES) * grain;
  }

  /** As {@link #map}; each thread asks {@code workers} once, so a worker may keep work space. */
  public static <T> List<T> mapWithWorkers(
      Monitor monitor, int count, Supplier<IntFunction<T>> workers) {
    return new Run<T>(monitor, count) {
      @Override
      void drain() {
        IntFunction<T> worker = workers.get();
        for (int index = take(); index >= 0; index = take()) {
          finish(index, worker.apply(index));
        }
      }
    }.results();
  }

  /** The tasks of one call, which its threads take in turn. */
  private abstract static class Run<T> implements Runnable {
    private final Monitor monitor;
    private final int count;
    private final List<T> results;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private Memory.@Nullable Task task;
    private @Nullable Throwable failure;
    private int running;

    Run(Monitor monitor, int count) {
      this.monitor = monitor;
      this.count = count;
      results = new ArrayList<>(Collections.nCopies(count, null));
    }

    /** Takes and finishes tasks until none is left. */
    abstract void drain();

    /** The next task, or −1. */
    final int take() {
      int index = next.getAndIncrement();
      if (index >= count) {
        return -1;
      }
      monitor.checkCancelled();
      return index;
    }

    final void finish(int index, T result) {
      results.set(index, result);
      monitor.progress((double) done.incrementAndGet() / count);
    }

    /** Returns only when every thread has stopped, so no work outlives a failure. */
    final List<T> results() {
      int left = count - next.get();
      int threads = left <= 1 ? 1 : Math.min(Math.min(left, MAX_THREADS), monitor.threads());
      if (threads <= 1) {
        drain();
      } else {
        task = Memory.current();
        running = threads;
        for (int thread = 1; thread < threads; thread++) {
          start();
        }
        run();
        join();
      }
      return Collections.unmodifiableList(results);
    }

    private void start() {
      try {
        Pool.THREADS.execute(this);
      } catch (OutOfMemoryError noThread) {
        // The other threads take its share.
        stopped(null);
      }
    }

    @Override
    public final void run() {
      Memory.Task own = Memory.current();
      Throwable thrown = null;
      try {
        Memory.enter(task);
        drain();
      } catch (RuntimeException | Error e) {
        thrown = e;
        next.set(count);
      } finally {
        Memory.enter(own);
        stopped(thrown);
      }
    }

    private synchronized void stopped(@Nullable Throwable thrown) {
      failure = failure == null ? thrown : failure;
      running--;
      notifyAll();
    }

    private synchronized void join() {
      boolean interrupted = false;
      while (running > 0) {
        try {
          wait();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure != null) {
        throw (RuntimeException) failure;
      }
    }
  }
}
