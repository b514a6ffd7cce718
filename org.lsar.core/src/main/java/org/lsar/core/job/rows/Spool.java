package org.lsar.core.job.rows;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Memory;
import org.lsar.core.internal.runtime.Text;

/**
 * Holds growing columns within one budget of heap, and keeps what exceeds it in a temporary file
 * that closing deletes. Each column has one writer, and afterwards any number of readers.
 */
public final class Spool implements AutoCloseable {
  private static final int TRANSFER_VALUES = 8192;
  private static final long COUNTED_AT_ONCE = 1 << 20;

  /** Columns of up to so many rows are work space that needs no budget. */
  static final int FEW_ROWS = 8192;

  private final long budget;
  private final Memory.@Nullable Hold hold;
  private long freeBytes;

  /** What has been taken from the budget, but not yet counted in the hold. */
  private long uncounted;

  /** Spent only on larger writes, once the budget for keeping values is used up. */
  private long freeBufferBytes = 1 << 22;

  private volatile @Nullable FileChannel file;
  private long fileSize;

  /** A spool that may use an eighth of the heap. */
  public Spool() {
    this(Runtime.getRuntime().maxMemory() / 8);
  }

  /** A spool that may use so many bytes of heap. */
  public Spool(long heapBytes) {
    this(heapBytes, true);
  }

  private Spool(long heapBytes, boolean counted) {
    hold = counted ? Memory.hold(this) : null;
    budget = heapBytes;
    freeBytes = heapBytes;
  }

  /** The bytes of heap that it may use. */
  public long budget() {
    return budget;
  }

  /** The spool for columns of so many rows that are made anew for each job: for a few, the heap. */
  public Spool forRows(long rows) {
    return rows <= FEW_ROWS ? new Spool(Long.MAX_VALUE, false) : this;
  }

  /** A new, empty column. */
  public SpooledColumn newColumn() {
    return new SpooledColumn(this, SpooledColumn.FIRST_SEGMENT, SpooledColumn.MAX_SEGMENT);
  }

  /** Takes room for so many values from the budget, if there is room. */
  synchronized boolean reserve(int values) {
    long bytes = (long) values * Double.BYTES;
    if (bytes > freeBytes) {
      return false;
    }
    freeBytes -= bytes;
    uncounted += bytes;
    if (hold != null && uncounted >= COUNTED_AT_ONCE) {
      try {
        hold.grow("Keeping rows", (double) uncounted, "Use fewer rows");
        uncounted = 0;
      } catch (BadInputException full) {
        // Other jobs hold the heap, so the rest goes to the file.
        freeBytes = 0;
      }
    }
    return true;
  }

  /** Takes room for so many more values in a column's write buffer, if there is room. */
  synchronized boolean reserveBuffer(int values) {
    freeBufferBytes -= (long) values * Double.BYTES;
    return freeBufferBytes >= 0;
  }

  /** Appends values to the file and returns their position. */
  synchronized long write(double[] values) {
    ByteBuffer bytes = buffer(values.length);
    bytes.asDoubleBuffer().put(values);
    long position = fileSize;
    try {
      FileChannel channel = file;
      if (channel == null) {
        channel =
            FileChannel.open(
                Files.createTempFile(folder(), "lsar", ".spool"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        file = channel;
      }
      while (bytes.hasRemaining()) {
        fileSize += channel.write(bytes, fileSize);
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return position;
  }

  void read(long position, double[] into, int offset, int count) {
    FileChannel channel = Objects.requireNonNull(file);
    ByteBuffer bytes = buffer(Math.min(count, TRANSFER_VALUES));
    try {
      for (int done = 0; done < count; done += TRANSFER_VALUES) {
        int part = Math.min(TRANSFER_VALUES, count - done);
        bytes.clear().limit(part * Double.BYTES);
        while (bytes.hasRemaining()) {
          if (channel.read(bytes, position + (long) done * Double.BYTES + bytes.position()) < 0) {
            throw new EOFException("the file was cut short");
          }
        }
        bytes.flip().asDoubleBuffer().get(into, offset + done, part);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    if (hold != null) {
      hold.close();
    }
    try {
      FileChannel channel = file;
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** KNIME's preference changes this property, which the JDK itself reads only at start. */
  private static Path folder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  private static ByteBuffer buffer(int values) {
    return ByteBuffer.allocate(values * Double.BYTES).order(ByteOrder.nativeOrder());
  }

  private static RuntimeException failure(IOException cause) {
    if (cause instanceof ClosedChannelException) {
      // Hosts cancel by interrupting, which closes the channel.
      return new CancellationException("The computation was interrupted.");
    }
    return new BadInputException(
        Text.format(
            "The series does not fit in memory, and the temporary folder %s cannot take it (%s)."
                + " Free 8 bytes per row there, or choose another folder (java.io.tmpdir).",
            folder(), String.valueOf(cause.getMessage())),
        cause);
  }
}
