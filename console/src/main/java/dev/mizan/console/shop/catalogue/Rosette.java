package dev.mizan.console.shop.catalogue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;

/** A pattern that stands in for a photograph. The same product always gets the same one. */
public record Rosette(String ground, String plate, String heart, List<Ring> rings) {
  /** One shape, turned around the centre to each of the angles. */
  public record Ring(String shape, String colour, List<Integer> angles) {}

  private record Palette(String ground, String dark, String bright, String light) {}

  private static final String CREAM = "#fffaf0";
  private static final List<Palette> PALETTES =
      List.of(
          new Palette("#e1ece7", "#14584f", "#d9a648", "#8dbcae"),
          new Palette("#f6e4d8", "#9c4325", "#2f5d62", "#e6a47f"),
          new Palette("#e0e8f3", "#23457a", "#d98050", "#8fadd6"),
          new Palette("#f5ebcf", "#7d5a16", "#2c6258", "#e0b45c"),
          new Palette("#eee2ea", "#653459", "#d9a648", "#c497b4"),
          new Palette("#e8ebd8", "#4c5c26", "#c2603a", "#aeb975"),
          new Palette("#dfedf0", "#17566b", "#cf6f58", "#7fbccb"));
  private static final List<String> OUTER =
      List.of(
          "M0-50Q30-88 0-118Q-30-88 0-50",
          "M0-54 18-88 0-118-18-88z",
          "M0-56C38-124-38-124 0-56",
          "M-13-72V-102a13 13 0 0 1 26 0V-72z");
  private static final List<String> MIDDLE =
      List.of(
          "M0-14Q30-56 0-90Q-30-56 0-14", "M0-10 20-58 0-88-20-58z", "M0-18C44-102-44-102 0-18");
  private static final List<String> INNER =
      List.of("M0 0Q17-28 0-50Q-17-28 0 0", "M0 0 12-28 0-52-12-28z");
  private static final String BEAD = "M-4-110a4 4 0 1 0 8 0a4 4 0 1 0-8 0";
  private static final List<Integer> STEPS = List.of(30, 36, 40, 45);

  static Rosette of(String productId) {
    Random random =
        new Random(
            UUID.nameUUIDFromBytes(productId.getBytes(StandardCharsets.UTF_8))
                .getLeastSignificantBits());
    Palette palette = any(PALETTES, random);
    int step = any(STEPS, random);
    List<Integer> angles = turns(0, step);
    List<Integer> between = turns(step / 2, step);
    boolean darkPlate = random.nextInt(3) == 0;
    String ink = darkPlate ? CREAM : palette.dark();
    return new Rosette(
        palette.ground(),
        darkPlate ? palette.dark() : CREAM,
        ink,
        List.of(
            new Ring(any(OUTER, random), palette.light(), angles),
            new Ring(BEAD, palette.bright(), between),
            new Ring(any(MIDDLE, random), ink, between),
            new Ring(any(INNER, random), palette.bright(), angles)));
  }

  private static List<Integer> turns(int first, int step) {
    return IntStream.iterate(first, angle -> angle < 360, angle -> angle + step).boxed().toList();
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
