package dev.mizan.pricing.references;

import dev.mizan.contracts.facts.CatalogueCheck;
import dev.mizan.data.definition.Registry;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.form.Reference;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Warning;
import dev.mizan.engine.text.Caseless;
import dev.mizan.engine.text.Lookalikes;
import dev.mizan.pricing.catalogue.Catalogue;
import dev.mizan.pricing.customer.Profiles;
import dev.mizan.pricing.order.store.PastOrders;
import dev.mizan.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells the owners of promotions which of the ids that they name are unknown, for their warnings.
 */
@Path(CatalogueCheck.PATH)
@RolesAllowed(Roles.SERVICE)
@Singleton
public final class CatalogueCheckResource {
  private static final int MOST_NAMED = 10;

  private final Registry registry;
  private final Catalogue catalogue;
  private final Profiles profiles;
  private final PastOrders orders;

  CatalogueCheckResource(
      Registry registry, Catalogue catalogue, Profiles profiles, PastOrders orders) {
    this.registry = registry;
    this.catalogue = catalogue;
    this.profiles = profiles;
    this.orders = orders;
  }

  @POST
  public CatalogueCheck.Answer check(CatalogueCheck check) {
    return registry.lookUp(
        () -> answer(check.references()), answer -> !answer.warnings().isEmpty());
  }

  private CatalogueCheck.Answer answer(List<Reference> references) {
    Articles articles = catalogue.articles();
    List<Warning> warnings = new ArrayList<>();
    List<GiftKey> skus = new ArrayList<>();
    List<CatalogueCheck.Unknown> unknown = new ArrayList<>();
    for (Reference reference : references) {
      Set<String> lacking = new LinkedHashSet<>(reference.ids());
      switch (reference.type()) {
        case PRODUCT -> {
          lacking.removeIf(id -> !articles.ofProduct(id).isEmpty());
          lacking.forEach(
              id -> unknown.add(new CatalogueCheck.Unknown(reference.field(), id, null)));
        }
        case VARIANT -> lacking.removeIf(id -> articles.variant(id) != null);
        case CATEGORY -> {
          lacking.removeIf(catalogue.categories().snapshot()::containsKey);
          unknown.addAll(keepUnknown(reference, lacking, catalogue::knownCategories));
        }
        case BRAND -> unknown.addAll(keepUnknown(reference, lacking, this::brands));
        case SKU ->
            reference.ids().stream()
                .map(articles::withSku)
                .filter(Objects::nonNull)
                .forEach(
                    article -> {
                      lacking.remove(article.sku());
                      skus.add(new GiftKey(article.productId(), article.variantId()));
                    });
        case SEGMENT -> {
          List<String> known = profiles.segments();
          Set<String> folded = Caseless.foldAll(known);
          lacking.removeIf(name -> folded.contains(Caseless.fold(name)));
          unknown.addAll(keepUnknown(reference, lacking, () -> Set.copyOf(known)));
        }
        case TIER ->
            throw new InvalidInput(
                "references", "must not name tiers, which the loyalty service keeps");
        case CUSTOMER -> {
          lacking.removeAll(profiles.existing(lacking));
          lacking.removeAll(orders.withAnOrder(lacking));
        }
      }
      if (!lacking.isEmpty()) {
        warnings.add(unknown(reference, lacking));
      }
    }
    return new CatalogueCheck.Answer(warnings, skus, unknown);
  }

  /** Leaves only the unknown ones among the ids, and returns them with their lookalikes. */
  private static List<CatalogueCheck.Unknown> keepUnknown(
      Reference reference, Set<String> ids, Supplier<Set<String>> readKnown) {
    Set<String> known = ids.isEmpty() ? Set.of() : readKnown.get();
    ids.removeIf(known::contains);
    Map<String, String> lookalikes = Lookalikes.of(ids, known);
    return ids.stream()
        .map(id -> new CatalogueCheck.Unknown(reference.field(), id, lookalikes.get(id)))
        .toList();
  }

  private Set<String> brands() {
    return catalogue.products().snapshot().values().stream()
        .flatMap(product -> Stream.ofNullable(product.value().brandId()))
        .collect(Collectors.toSet());
  }

  private static Warning unknown(Reference reference, Set<String> lacking) {
    String type = reference.type().name();
    List<String> named = lacking.stream().limit(MOST_NAMED).toList();
    int unnamed = lacking.size() - MOST_NAMED;
    String opening =
        switch (reference.type()) {
          case CUSTOMER -> "There is neither a profile nor an order of the customer ";
          case SEGMENT -> "No profile has the segment ";
          default -> "The catalogue has no " + type.toLowerCase(Locale.ROOT) + " ";
        };
    return new Warning(
        Warning.Code.valueOf("UNKNOWN_" + type),
        reference.field(),
        opening + String.join(", ", named) + (unnamed > 0 ? ", nor " + unnamed + " more" : ""),
        named);
  }
}
