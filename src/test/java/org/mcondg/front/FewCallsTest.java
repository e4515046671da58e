package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Fronts of black boxes from small budgets, against fronts that are known in closed form. */
@Timeout(120) // against a hang, not for speed
class FewCallsTest {
  @Test
  void fortyCallsFindTheFrontOfTwoBowlsAndClaimNoAccuracy() {
    Front front = Simulator.sound().front(40).build();
    assertThat(front.size()).isEqualTo(10);
    // On the front, the distances to the two centres add up to the distance between them.
    assertThat(front.designs())
        .allMatch(
            d ->
                Math.sqrt(d.value("near")) + Math.sqrt(d.value("far")) < 1.01 * 0.9 * Math.sqrt(2));
    assertThat(front.quality().reason()).isEqualTo(Quality.Reason.BUDGET);
    assertThat(front.quality().errorBound()).isEmpty();
  }
}
