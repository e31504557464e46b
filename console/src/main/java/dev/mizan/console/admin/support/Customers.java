package dev.mizan.console.admin.support;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.sales.Sale;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Listing;
import dev.mizan.console.form.Form;
import dev.mizan.console.visit.Visit;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the services know of one customer. A part is empty without its role, and where its service
 * is down.
 */
@Singleton
public record Customers(Api api, Visit visit) {
  /** Each costs a call. */
  private static final int MOST_EMAILS = 100;

  private static final int MOST_MATCHES = 20;

  public record Profile(
      String id,
      @Nullable String name,
      @Nullable String email,
      @Nullable String phone,
      @Nullable LocalDate birthday,
      List<String> segments,
      Map<String, JsonNode> attributes) {
    public String title() {
      return name == null ? id : name;
    }

    public Map<String, String> attributeTexts() {
      Map<String, String> texts = new TreeMap<>();
      attributes.forEach(
          (key, value) ->
              texts.put(
                  key,
                  value.isArray() ? String.join(", ", Documents.texts(value)) : value.asText()));
      return texts;
    }
  }

  private record Known(boolean known) {}

  /** Every role that names customers may ask, also one that may not read what is known of them. */
  public Answer<Boolean> hasAProfileOrAnOrder(String id) {
    return id.matches("\\.{0,2}")
        ? new Answer.Ok<>(false)
        : api.get("/admin/customers/{}/known", id).as(Known.class).map(Known::known);
  }

  /** Whether exactly this id has a profile, an order, or a wallet that the account may see. */
  public boolean isKnown(String id) {
    return !id.matches("\\.{0,2}")
        && (hasAProfileOrAnOrder(id).optional().orElse(false)
            || ifAllowed(
                    "LOYALTY_WRITE",
                    () ->
                        api.get("/admin/loyalty/customers/{}/history", id)
                            .query("limit", 1)
                            .listOf(JsonNode.class))
                .filter(found -> !found.items().isEmpty())
                .isPresent());
  }

  /** The one with exactly this id, or else up to two whom a name, a phone or an email finds. */
  public List<String> idsFoundBy(String text) {
    return isKnown(text)
        ? List.of(text)
        : ifAllowed("CUSTOMERS_WRITE", () -> matching(text, 2))
            .map(found -> found.items().stream().map(Profile::id).toList())
            .orElse(List.of());
  }

  /** Puts a customer's id in the place of their email, on each line of a field. */
  public void replaceEmails(Form form, String field) {
    List<String> lines = form.value(field).lines().map(String::strip).toList();
    Map<String, String> ids = new HashMap<>();
    for (String email :
        lines.stream()
            .filter(line -> line.contains("@") && line.length() <= 255)
            .distinct()
            .limit(MOST_EMAILS)
            .toList()) {
      List<String> owners = ownersOf(email);
      if (owners.size() == 1) {
        ids.put(email, owners.get(0));
      } else if (owners.size() > 1) {
        form.reject(field, "service.sharedEmail", email);
      }
    }
    if (!ids.isEmpty()) {
      form.set(
          field,
          String.join("\n", lines.stream().map(line -> ids.getOrDefault(line, line)).toList()));
    }
  }

  /** None where it is itself somebody's id. */
  private List<String> ownersOf(String email) {
    List<String> owners =
        matching(email, MOST_MATCHES).orThrow().items().stream()
            .filter(profile -> email.equalsIgnoreCase(profile.email()))
            .map(Profile::id)
            .toList();
    return owners.isEmpty() || isKnown(email) ? List.of() : owners;
  }

  private Answer<Listing<Profile>> matching(String text, int most) {
    return api.get("/admin/customers")
        .query("match", text)
        .query("limit", most)
        .listOf(Profile.class);
  }

  /** Marks the field unless the customer is known, or the form says that they are new. */
  public void requireKnown(String id, Form form, String field) {
    if (!form.checked("newCustomer") && !isKnown(id)) {
      form.reject(field, "service.unknownCustomer", id);
    }
  }

  Optional<Profile> profile(String id) {
    return ifAllowed("CUSTOMERS_WRITE", () -> api.get("/admin/customers/{}", id).as(Profile.class));
  }

  Optional<Listing<Sale>> orders(String id, int most) {
    return ifAllowed(
        "ORDERS_WRITE",
        () ->
            api.get("/admin/orders")
                .query("customerId", id)
                .query("limit", most)
                .listOf(Sale.class));
  }

  private <T> Optional<T> ifAllowed(String role, Supplier<Answer<T>> call) {
    return visit.hasRole(role) ? call.get().optional() : Optional.empty();
  }
}
