package org.mcondg.internal.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.lang.ref.Reference;
import org.junit.jupiter.api.Test;

class HeapTest {
  @Test
  void aRequestBeyondTheLimitIsRefusedWithItsPurposeAndTheAdvice() {
    double limit = (double) Runtime.getRuntime().maxMemory();
    Heap.requireBytes(limit / 4, "A quarter", "Ask for less");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Heap.requireBytes(limit, "The lot", "Halve it"))
        .withMessageContainingAll("The lot", "heap limit", "Halve it", "-Xmx");
  }

  @Test
  void whatTheHeapAlreadyHoldsCountsAgainstARequest() {
    long limit = Runtime.getRuntime().maxMemory();
    byte[] held = new byte[40_000_000];
    assertThat(Heap.free()).isLessThan(limit - held.length);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Heap.require(0.75 * (limit - held.length) / Double.BYTES, "More"));
    Reference.reachabilityFence(held);
  }
}
