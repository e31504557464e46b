package dev.mizan.sandbox.issuer;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.mizan.sandbox.http.Resources;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whom a token is for. */
record Account(String sub, String name, List<String> roles, @Nullable String accountType) {
  static final List<Account> DEMO =
      List.copyOf(Resources.json("demo/accounts.json", new TypeReference<List<Account>>() {}));

  static Account of(String sub, List<String> roles, @Nullable String accountType) {
    return new Account(sub, sub, roles, accountType);
  }

  /** A demo account, or a customer without roles under any other name. */
  static Account named(String sub) {
    return DEMO.stream()
        .filter(account -> account.sub().equals(sub))
        .findFirst()
        .orElseGet(() -> of(sub, List.of(), null));
  }
}
