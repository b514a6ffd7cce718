package org.lsar.cli.print;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Text that grows as UTF-8 bytes, so that digits need no conversion on their way to a file. */
final class TextBytes {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int WORD = Long.BYTES;
  private static final long WORD_LIMIT = 100_000_000;

  private byte[] bytes = new byte[64];
  private int length;

  void clear() {
    length = 0;
  }

  void add(char ascii) {
    int at = grow(1);
    bytes[at] = (byte) ascii;
  }

  void add(String text) {
    int at = grow(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > Byte.MAX_VALUE) {
        length = at;
        add(text.getBytes(StandardCharsets.UTF_8));
        return;
      }
      bytes[at + i] = (byte) text.charAt(i);
    }
  }

  private void add(byte[] encoded) {
    int at = grow(encoded.length);
    System.arraycopy(encoded, 0, bytes, at, encoded.length);
  }

  /** Adds a number that is not negative. */
  void addDigits(int number) {
    int count = 1;
    for (int rest = number; rest > 9; rest /= 10) {
      count++;
    }
    addDigits(number, count);
  }

  /** Adds a number that is not negative as so many digits, with zeros in front if need be. */
  void addDigits(long number, int count) {
    if (count > 2) {
      addWords(number, count);
    } else {
      int at = grow(count);
      bytes[at] = (byte) ('0' + number / 10);
      bytes[at + count - 1] = (byte) ('0' + number % 10);
    }
  }

  private void addWords(long number, int count) {
    if (count > 2 * WORD) {
      addWord(number / (WORD_LIMIT * WORD_LIMIT), count - 2 * WORD);
    }
    if (count > WORD) {
      addWord(number / WORD_LIMIT % WORD_LIMIT, Math.min(WORD, count - WORD));
    }
    addWord(number % WORD_LIMIT, Math.min(WORD, count));
  }

  /**
   * Splits eight digits into halves, pairs and single ones, each time in all lanes of a long at
   * once.
   */
  private void addWord(long number, int count) {
    long upper = number / 10_000;
    long halves = upper | (number - 10_000 * upper) << 32;
    long hundreds = ((halves * 10_486) >>> 20) & 0x7f_0000_007fL;
    long pairs = hundreds | (halves - 100 * hundreds) << 16;
    long tens = ((pairs * 103) >>> 10) & 0x000f_000f_000f_000fL;
    long digits = tens | (pairs - 10 * tens) << 8;
    int at = grow(count);
    WORDS.set(bytes, at, (digits | 0x3030_3030_3030_3030L) >>> (Byte.SIZE * (WORD - count)));
  }

  /** Makes room for so many more bytes and a word beyond, and returns where they start. */
  private int grow(int count) {
    int start = length;
    length = start + count;
    if (length + WORD > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * length);
    }
    return start;
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, length);
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, StandardCharsets.UTF_8);
  }
}
