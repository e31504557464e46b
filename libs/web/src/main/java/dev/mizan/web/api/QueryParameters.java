package dev.mizan.web.api;

import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.web.binding.Shape;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

/**
 * The query parameters that a route declares, with {@link QueryOf} or {@link Parameter}. Any other
 * is refused, because a filter that was ignored would pass the whole off as the part.
 */
public final class QueryParameters {
  private static final List<String> PAGING = List.of("cursor", "limit");

  /** Empty, these would mean every customer's rows, or a real import in place of a trial. */
  private static final Pattern NEEDS_VALUE = Pattern.compile(".*Id|last4|match|dryRun");

  /** From each name or alias to the name. */
  private final Map<String, String> names = new HashMap<>();

  private final boolean export;
  private boolean storefront;

  public QueryParameters(Method route) {
    QueryOf declared = route.getAnnotation(QueryOf.class);
    if (declared != null) {
      for (Class<? extends Body> type : declared.value()) {
        add(Shape.of(type));
      }
    }
    for (Parameter parameter : route.getAnnotationsByType(Parameter.class)) {
      names.put(parameter.name(), parameter.name());
    }
    export = CsvFile.isAnswerOf(route);
    if (export) {
      PAGING.forEach(names::remove);
    }
  }

  private void add(Shape query) {
    storefront |= query.storefront();
    for (Shape.Field field : query.fields()) {
      names.put(field.name(), field.name());
      field.aliases().forEach(alias -> names.put(alias, field.name()));
    }
  }

  /**
   * Throws for every parameter that the route would pass over.
   *
   * @param inPath the path's own parameters, which a query may repeat and not contradict
   */
  public void check(Map<String, List<String>> sent, Map<String, List<String>> inPath) {
    Problems problems = new Problems();
    Set<String> seen = new HashSet<>();
    sent.forEach(
        (given, values) -> {
          String name = names.get(given);
          if (name == null) {
            problems.add(CodePoints.shortened(given), whyNotTaken(given));
          } else if (values.size() > 1 || !seen.add(name)) {
            problems.add(name, "is given more than once");
          } else if (!values.equals(inPath.getOrDefault(name, values))) {
            problems.add(name, "differs from the one in the path");
          } else if (!storefront
              && String.join("", values).isBlank()
              && NEEDS_VALUE.matcher(name).matches()) {
            problems.add(name, ProblemCode.REQUIRED.of("must not be empty"));
          }
        });
    problems.throwIfAny();
  }

  private String whyNotTaken(String name) {
    if (export && PAGING.contains(name)) {
      return "is not taken by an export, which has no pages";
    }
    return "is not a known parameter; this route takes "
        + (names.isEmpty() ? "none" : String.join(", ", new TreeSet<>(names.values())));
  }
}
