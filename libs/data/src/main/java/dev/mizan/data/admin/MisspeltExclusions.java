package dev.mizan.data.admin;

import dev.mizan.contracts.facts.CatalogueCheck;
import dev.mizan.engine.form.Exclusion;
import dev.mizan.engine.form.Reference;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.problem.ProblemCode;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Refuses a misspelt category, brand or segment in an exclusion, which would leave nothing out.
 * Only new exclusions count, so other edits need no call.
 *
 * @param before a definition's exclusions by a fact, before the write
 */
public record MisspeltExclusions(
    Function<String, List<Exclusion>> before, Function<String, List<Exclusion>> after) {

  public void refuse(WriteWarnings checks) {
    List<Reference> added =
        Stream.concat(
                added(Exclusion.CATEGORY, Reference.Type.CATEGORY),
                added(Exclusion.BRAND, Reference.Type.BRAND))
            .toList();
    Problems problems = new Problems();
    for (CatalogueCheck.Unknown unknown :
        checks.unknown(added(Exclusion.SEGMENT, Reference.Type.SEGMENT).toList())) {
      if (unknown.lookalike() != null) {
        problems.add(
            unknown.field(),
            ProblemCode.MISSPELT_SEGMENT.of(
                "names the segment "
                    + unknown.id()
                    + ", which no profile has; did you mean "
                    + unknown.lookalike()
                    + "?",
                unknown.id(),
                unknown.lookalike()));
      }
    }
    for (CatalogueCheck.Unknown unknown : checks.unknown(added)) {
      if (unknown.lookalike() != null) {
        problems.add(unknown.field(), CatalogueCheck.misspelt(unknown.id(), unknown.lookalike()));
      }
    }
    problems.throwIfAny();
  }

  private Stream<Reference> added(String fact, Reference.Type type) {
    Set<Exclusion> old = Set.copyOf(before.apply(fact));
    return after.apply(fact).stream()
        .filter(exclusion -> !old.contains(exclusion))
        .collect(
            Collectors.groupingBy(
                Exclusion::field,
                TreeMap::new,
                Collectors.mapping(Exclusion::value, Collectors.toList())))
        .entrySet()
        .stream()
        .map(field -> new Reference(field.getKey(), type, field.getValue()));
  }
}
