package dev.mizan.engine.pipeline;

import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.quote.Judged;
import dev.mizan.engine.verdict.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The verdicts of one run. Unless it explains, it keeps only those that applied. */
final class Verdicts {
  private final Run.Purpose purpose;
  private final List<Judged> kept = new ArrayList<>();
  private final Map<String, Prospect> prospects = new HashMap<>();
  private final Hints hints = new Hints();

  Verdicts(Run.Purpose purpose) {
    this.purpose = purpose;
  }

  void add(Terms terms, Verdict verdict) {
    if (purpose.explains() || verdict.applied()) {
      kept.add(new Judged(terms, verdict));
    }
  }

  void add(Terms terms, Bid bid) {
    add(terms, bid, 0);
  }

  /**
   * @param displaced the discount of the promotion whose place it would take, if admitted
   */
  void add(Terms terms, Bid bid, long displaced) {
    add(terms, bid.verdict());
    if (purpose.givesHints()) {
      hints.add(terms, bid.gap());
    }
    if (bid.ifAdmitted() != null) {
      addProspect(terms, Prospect.of(bid.ifAdmitted(), displaced));
    }
  }

  void addProspect(Terms leftOut, Prospect prospect) {
    prospects.put(leftOut.header().id(), prospect);
  }

  List<Judged> all() {
    return Collections.unmodifiableList(kept);
  }

  /** Of a promotion that its group kept out. One that failed its own conditions has none. */
  Prospect prospectOf(Judged judged) {
    return prospects.getOrDefault(judged.id(), Prospect.of(judged.verdict()));
  }

  Hints hints() {
    return hints;
  }
}
