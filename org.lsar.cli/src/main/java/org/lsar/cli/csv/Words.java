package org.lsar.cli.csv;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at eight bytes at a time. An array must hold seven more beyond the last that matters. */
final class Words {
  static final int SLACK = Long.BYTES - 1;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Words() {}

  /** The first place at or after {@code from} of an ASCII character, which must occur. */
  static int next(byte wanted, byte[] bytes, int from) {
    for (int at = from; ; at += Long.BYTES) {
      long others = (long) WORDS.get(bytes, at) ^ LOW_BITS * wanted;
      long found = (others - LOW_BITS) & ~others & HIGH_BITS;
      if (found != 0) {
        return at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
      }
    }
  }

  /** Whether two ranges of one length hold the same. It stops at the first word that differs. */
  static boolean equal(byte[] a, int aFrom, byte[] b, int bFrom, int length) {
    int done = 0;
    long difference = (long) WORDS.get(a, aFrom) ^ (long) WORDS.get(b, bFrom);
    while (length - done > Long.BYTES && difference == 0) {
      done += Long.BYTES;
      difference = (long) WORDS.get(a, aFrom + done) ^ (long) WORDS.get(b, bFrom + done);
    }
    return Long.numberOfTrailingZeros(difference) >= Byte.SIZE * (length - done);
  }
}
