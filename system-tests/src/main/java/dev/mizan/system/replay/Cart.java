package dev.mizan.system.replay;

import java.util.List;

/** An invoice's lines as they stand, so an item may come twice. */
record Cart(String name, List<Line> lines) {
  record Line(Item item, int quantity) {}

  long pence() {
    return lines.stream().mapToLong(line -> line.item().pence() * line.quantity()).sum();
  }
}
