package dev.mizan.data.admin;

import dev.mizan.contracts.facts.Dependant;
import dev.mizan.engine.form.Exclusion;
import dev.mizan.engine.form.PromotionForm;
import dev.mizan.engine.form.Reference;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Warning;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.Caseless;
import dev.mizan.engine.text.Lookalikes;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Holds the tiers that a definition names against the shop's.
 *
 * @param shopTiers asked only where a tier is named
 */
public record TierCheck(Supplier<List<String>> shopTiers) {

  /**
   * Refuses a tier that does not exist, unless it could be one that is yet to be added. A
   * misspelling could not, and an exclusion would give money away meanwhile. Only what the write
   * adds counts, so that a definition whose tier has gone can still be edited.
   */
  public void refuse(Named before, Named after) {
    Set<String> newlyExcluded = new HashSet<>(after.excluded());
    newlyExcluded.removeAll(before.excluded());
    Set<String> old =
        before.tiers().stream().flatMap(field -> field.ids().stream()).collect(Collectors.toSet());
    old.removeAll(newlyExcluded);
    if (after.tiers().stream().allMatch(field -> old.containsAll(field.ids()))) {
      return;
    }
    List<String> known = shopTiers.get();
    Problems problems = new Problems();
    for (Reference field : after.tiers()) {
      List<String> unknown = lacking(field, known).filter(name -> !old.contains(name)).toList();
      Map<String, String> lookalikes = Lookalikes.of(unknown, known);
      for (String name : unknown) {
        String meant = lookalikes.get(name);
        String lacks = "names the tier " + name + ", which the loyalty settings lack";
        if (meant != null) {
          problems.add(
              field.field(),
              ProblemCode.MISSPELT_TIER.of(lacks + "; did you mean " + meant + "?", name, meant));
        } else if (newlyExcluded.contains(name)) {
          problems.add(field.field(), ProblemCode.UNKNOWN_TIER.of(lacks, name));
        }
      }
    }
    problems.throwIfAny();
  }

  /** The tiers that a definition names, and those of them that it leaves out. */
  public record Named(List<Reference> tiers, Set<String> excluded) {
    public static final Named NONE = new Named(List.of(), Set.of());

    /**
     * @param references of any type
     */
    public static Named of(List<Reference> references, List<Exclusion> exclusions) {
      return new Named(
          references.stream()
              .filter(field -> field.type() == Reference.Type.TIER && !field.ids().isEmpty())
              .toList(),
          exclusions.stream().map(Exclusion::value).collect(Collectors.toSet()));
    }

    public static Named of(PromotionForm<?> promotion) {
      return of(promotion.references(), Exclusion.of(promotion, Exclusion.TIER));
    }
  }

  public List<Warning> warnings(Named written) {
    List<String> known = written.tiers().isEmpty() ? List.of() : shopTiers.get();
    return written.tiers().stream()
        .flatMap(
            field ->
                lacking(field, known)
                    .limit(Dependant.MOST_NAMED)
                    .map(
                        name ->
                            new Warning(
                                    Warning.Code.UNKNOWN_TIER,
                                    field.field(),
                                    "The settings have no tier " + name)
                                .naming(name)))
        .toList();
  }

  private static Stream<String> lacking(Reference field, List<String> known) {
    Set<String> folded = Caseless.foldAll(known);
    return field.ids().stream().distinct().filter(name -> !folded.contains(Caseless.fold(name)));
  }
}
