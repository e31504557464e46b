package dev.mizan.web.client;

import java.util.Optional;

/** A call that a starting replica makes to itself again and again. It must change nothing. */
public interface Rehearsal {
  /** Empty where the shop has nothing yet to rehearse with. */
  Optional<Request> request();

  record Request(String path, Object body) {}
}
