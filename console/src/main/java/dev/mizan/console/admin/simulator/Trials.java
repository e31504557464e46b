package dev.mizan.console.admin.simulator;

import com.fasterxml.jackson.databind.JsonNode;

/** Questions about the drafts of a simulation or a backtest. */
public final class Trials {
  private Trials() {}

  public static boolean reducesShipping(JsonNode drafts) {
    return drafts.findValuesAsText("type").stream().anyMatch(type -> type.contains("SHIPPING"))
        || drafts.findValues("freeShippingFrom").stream().anyMatch(JsonNode::isNumber);
  }
}
