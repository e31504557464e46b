package dev.mizan.coupon.couponfile;

import dev.mizan.contracts.facts.CatalogueCheck;
import dev.mizan.data.admin.WriteWarnings;
import dev.mizan.engine.form.Reference;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which of one file's categories the catalogue lacks. Pricing is asked once for each. */
final class UnknownCategories {
  private final WriteWarnings catalogue;
  private final Set<String> asked = new HashSet<>();
  private final Set<String> unknown = new HashSet<>();

  UnknownCategories(WriteWarnings catalogue) {
    this.catalogue = catalogue;
  }

  boolean includeAnyOf(List<String> ids) {
    List<String> fresh = ids.stream().filter(asked::add).toList();
    catalogue.unknown(List.of(new Reference("ids", Reference.Type.CATEGORY, fresh))).stream()
        .map(CatalogueCheck.Unknown::id)
        .forEach(unknown::add);
    return ids.stream().anyMatch(unknown::contains);
  }
}
