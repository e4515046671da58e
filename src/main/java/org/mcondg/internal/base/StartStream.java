package org.mcondg.internal.base;

import java.util.random.RandomGenerator;

/**
 * The random numbers of one start: SplitMix64 (Steele, Lea and Flood), begun at a hash of the seed
 * and the start's number. It is implemented here, with its distributions, because the JDK does not
 * promise that its own generators give the same bits in every release.
 */
public final class StartStream implements RandomGenerator {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private long state;

  public StartStream(long seed, int start) {
    state = mix(mix(seed + GOLDEN_RATIO) + (start + 1L) * GOLDEN_RATIO);
  }

  /** The finaliser of SplitMix64, which also serves as a hash. */
  public static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  @Override
  public long nextLong() {
    state += GOLDEN_RATIO;
    return mix(state);
  }

  @Override
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  @Override
  public double nextExponential() {
    return Draws.exponential(this);
  }

  @Override
  public double nextGaussian() {
    return Draws.boxMuller(this, 2 * Math.PI);
  }

  @Override
  public double nextGaussian(double mean, double deviation) {
    return mean + deviation * nextGaussian();
  }
}
