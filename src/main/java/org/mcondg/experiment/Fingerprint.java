package org.mcondg.experiment;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.mcondg.internal.parallel.Failures;
import org.mcondg.internal.random.StartStream;
import org.mcondg.problem.Problem;

/**
 * Tells apart two problems of one name, as when a notebook cell was edited between two parts of a
 * study. It hashes the bounds, the constants, one point of the set and F at that point.
 */
final class Fingerprint {
  /**
   * The low half of each mantissa is dropped, since JVMs may round exp and the like differently.
   */
  private static final int NOISY_BITS = 26;

  private final CRC32 hash = new CRC32();

  private Fingerprint() {}

  static String of(Problem problem) {
    Fingerprint fingerprint = new Fingerprint();
    for (int j = 0; j < problem.n(); j++) {
      fingerprint.add(problem.region().bounds().lower(j), problem.region().bounds().upper(j));
    }
    problem.lipschitz().ifPresent(constants -> fingerprint.add(constants.values()));
    double[] x = problem.region().sample(new StartStream(0, -1));
    fingerprint.add(x);
    Failures.caught(() -> fingerprint.add(problem.values(x)));
    return "crc32:" + HexFormat.of().toHexDigits((int) fingerprint.hash.getValue());
  }

  private void add(double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Long.BYTES);
    for (double value : values) {
      bytes.putLong(
          (Double.doubleToLongBits(value + 0.0) + (1L << (NOISY_BITS - 1))) >> NOISY_BITS);
    }
    hash.update(bytes.array());
  }
}
