package org.mcondg.paper;

/**
 * How TAS fared against AS on one measure, over the repeats of an experiment.
 *
 * @param wins the repeats in which TAS was better
 * @param losses those in which AS was
 */
public record Tally(String problem, Measure measure, int wins, int ties, int losses) {
  /** The share of repeats in which TAS was better. */
  public double winShare() {
    return (double) wins / (wins + ties + losses);
  }

  /**
   * The sign test's statistic, (wins − losses)/√(wins + losses), or 0 if all repeats are tied. TAS
   * counts as better where it exceeds 2, which is significant at about the 5% level.
   */
  public double lead() {
    return wins == losses ? 0 : (wins - losses) / Math.sqrt(wins + losses);
  }

  @Override
  public String toString() {
    return "TAS wins "
        + wins
        + ", ties "
        + ties
        + " and loses "
        + losses
        + " of the repeats on "
        + problem;
  }
}
