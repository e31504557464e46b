package dev.mizan.sandbox.gateway;

import java.util.ArrayList;
import java.util.List;

/** The replicas of one service, as one event loop sees them. */
final class Upstream {
  private final String service;
  private final List<Replica> replicas;
  private int turn;

  Upstream(String service, List<Replica> replicas) {
    this.service = service;
    this.replicas = replicas;
  }

  String service() {
    return service;
  }

  /** The order in which to try them: the ready ones in turn, and then the others. */
  List<Replica> inTurn() {
    if (replicas.size() == 1) {
      return replicas;
    }
    turn = (turn + 1) % replicas.size();
    List<Replica> order = new ArrayList<>(replicas.size());
    int ready = 0;
    for (int i = 0; i < replicas.size(); i++) {
      Replica replica = replicas.get((turn + i) % replicas.size());
      order.add(replica.ready().getAsBoolean() ? ready++ : i, replica);
    }
    return order;
  }
}
