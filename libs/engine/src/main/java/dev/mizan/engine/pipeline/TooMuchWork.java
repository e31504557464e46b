package dev.mizan.engine.pipeline;

import java.util.Locale;

/** A cart and the promotions that bear on it are past {@link Work#MOST}. */
public final class TooMuchWork extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TooMuchWork(int lines, int promotions, long steps) {
    super(
        String.format(
            Locale.ROOT,
            "Pricing %,d lines against %,d promotions takes %,d steps, and the limit is %,d;"
                + " send fewer lines",
            lines,
            promotions,
            steps,
            Work.MOST),
        null,
        false,
        false);
  }
}
