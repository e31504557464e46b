package dev.mizan.data.admin;

import dev.mizan.contracts.facts.Dependant;
import dev.mizan.web.api.ApiError;
import java.util.List;
import java.util.stream.Collectors;

/** The refusal of a deletion that other definitions depend on. */
public final class InUse {
  public static final String REFUSAL = "409 IN_USE";

  private InUse() {}

  /**
   * @param what as in "The category wine"
   * @param remedy a sentence that says how to go on
   */
  public static void refuseIfAny(String what, List<Dependant> dependants, String remedy) {
    if (dependants.isEmpty()) {
      return;
    }
    List<Dependant> named = dependants.stream().limit(Dependant.MOST_NAMED).toList();
    String labels = named.stream().map(Dependant::label).collect(Collectors.joining(", "));
    throw new ApiError(409, "IN_USE", what + " is needed by " + labels + ". " + remedy, named);
  }
}
