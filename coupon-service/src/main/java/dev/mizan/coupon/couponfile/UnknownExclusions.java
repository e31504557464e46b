package dev.mizan.coupon.couponfile;

import dev.mizan.data.admin.WriteWarnings;
import dev.mizan.engine.form.Reference;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Which of the categories and products that one file excludes the catalogue lacks. Pricing is asked
 * once for each.
 */
final class UnknownExclusions {
  private record Named(Reference.Type type, String id) {}

  private final WriteWarnings catalogue;
  private final Set<Named> asked = new HashSet<>();
  private final Set<Named> unknown = new HashSet<>();

  UnknownExclusions(WriteWarnings catalogue) {
    this.catalogue = catalogue;
  }

  boolean includeAnyOf(Reference.Type type, List<String> ids) {
    List<String> fresh = ids.stream().filter(id -> asked.add(new Named(type, id))).toList();
    catalogue
        .unknown(List.of(new Reference("ids", type, fresh)))
        .forEach(lacking -> unknown.add(new Named(type, lacking.id())));
    return ids.stream().anyMatch(id -> unknown.contains(new Named(type, id)));
  }
}
