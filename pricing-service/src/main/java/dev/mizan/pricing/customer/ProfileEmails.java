package dev.mizan.pricing.customer;

import com.mongodb.client.model.Filters;
import dev.mizan.pricing.search.SearchKeys;
import dev.mizan.web.binding.Binder;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds customers by their email address, through the index of their search keys. It blocks. */
@Singleton
public record ProfileEmails(Profiles profiles, Binder binder) {
  /**
   * For each of the texts that any profiles have as their address, in any letter case, their ids.
   */
  public Map<String, List<String>> ownersOf(Collection<String> texts) {
    List<String> emails = texts.stream().filter(text -> text.contains("@")).distinct().toList();
    if (emails.isEmpty()) {
      return Map.of();
    }
    List<String> keys =
        emails.stream().flatMap(email -> SearchKeys.of(null, null, email).stream()).toList();
    // A key also folds accents, which tell two addresses apart.
    Map<String, List<String>> owners = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (ProfileDocument found : profiles.list(Filters.in("keys", keys))) {
      String email = binder.restore(found.body(), CustomerProfile.class).email();
      owners
          .computeIfAbsent(Objects.toString(email, "").strip(), first -> new ArrayList<>())
          .add(found.id());
    }
    return emails.stream()
        .filter(owners::containsKey)
        .collect(
            Collectors.toMap(email -> email, email -> Objects.requireNonNull(owners.get(email))));
  }

  /** Those of the ids that have a profile. */
  Set<String> known(Collection<String> ids) {
    return profiles.list(Filters.in("_id", ids)).stream()
        .map(ProfileDocument::id)
        .collect(Collectors.toSet());
  }
}
