package org.mcondg.internal.data.store;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.zip.CRC32;

/** A checksum of numbers to about 8 digits, since JVMs may round exp and the like differently. */
public final class RoundedChecksum {
  private static final int NOISY_BITS = 26;

  private final CRC32 hash = new CRC32();

  /** Takes in these numbers. */
  public void add(double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Long.BYTES);
    for (double value : values) {
      bytes.putLong(
          (Double.doubleToLongBits(value + 0.0) + (1L << (NOISY_BITS - 1))) >> NOISY_BITS);
    }
    hash.update(bytes.array());
  }

  @Override
  public String toString() {
    return "crc32:" + HexFormat.of().toHexDigits((int) hash.getValue());
  }
}
