package dev.mizan.pricing.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.contracts.facts.CatalogueCheck;
import dev.mizan.contracts.facts.Dependant;
import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.AdminRole;
import dev.mizan.data.admin.Exclusions;
import dev.mizan.data.admin.InUse;
import dev.mizan.data.admin.NamedResource;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.form.Exclusion;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.problem.Problem;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.Lookalikes;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Refuses;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/categories")
@Tag(name = "Catalogue")
@Singleton
@Refuses(InUse.REFUSAL)
@AdminRole(Roles.CATALOG_WRITE)
public final class CategoryResource extends NamedResource<Category> {
  private final Catalogue catalogue;
  private final Exclusions exclusions;

  CategoryResource(Admin admin, Catalogue catalogue, Exclusions exclusions) {
    super(admin, catalogue.categories());
    this.catalogue = catalogue;
    this.exclusions = exclusions;
  }

  @Override
  protected Stream<@Nullable String> searchable(Stored<Category> stored) {
    Category category = stored.value();
    return Stream.of(stored.id(), category.name(), category.nameHe(), category.nameAr());
  }

  /** A renaming must not take products out of an exclusion. Only a null clears the parent. */
  @Override
  protected Category replacing(Category present, Category sent, JsonNode body) {
    return body.has("parentId")
        ? sent
        : new Category(sent.name(), sent.nameHe(), sent.nameAr(), present.parentId());
  }

  @Override
  protected void checkAmongOthers(String id, Category category) {
    admin.registry().catchUp();
    Stored<Category> present = definitions.snapshot().get(id);
    String former = present == null ? null : present.value().parentId();
    String parentId = category.parentId();
    if (parentId == null || parentId.equals(former)) {
      return;
    }
    Problem fault = catalogue.tree().faultOfPlacing(id, parentId, Map.of());
    if (fault == null && !definitions.snapshot().containsKey(parentId)) {
      fault = faultOfUnstored(id, parentId, former != null);
    }
    if (fault != null) {
      throw new InvalidInput("parentId", fault);
    }
  }

  /** A parent need not be stored, but a misspelt one would take products out of an exclusion. */
  private @Nullable Problem faultOfUnstored(String id, String parentId, boolean moves) {
    if (!catalogue.tree().childrenOf(parentId).isEmpty()) {
      return null;
    }
    Set<String> known = catalogue.knownCategories();
    if (known.contains(parentId)) {
      return null;
    }
    known.remove(id);
    String lookalike = Lookalikes.of(List.of(parentId), known).get(parentId);
    if (lookalike != null) {
      return CatalogueCheck.misspelt(parentId, lookalike);
    }
    return moves
        ? ProblemCode.UNKNOWN_PARENT.of(
            "names " + parentId + ", which the catalogue lacks; store it first")
        : null;
  }

  /** A deletion only cuts the link to the parent, so without a parent it changes no price. */
  @Override
  protected void checkDeletion(Stored<Category> present) {
    if (present.value().parentId() == null) {
      return;
    }
    admin.registry().catchUp();
    CategoryTree tree = catalogue.tree();
    String id = present.id();
    Stream<Dependant> children =
        tree.childrenOf(id).stream().sorted().map(child -> new Dependant("category", child, null));
    Stream<Dependant> products =
        catalogue.products().snapshot().values().stream()
            .filter(product -> product.value().categories().contains(id))
            .map(
                product ->
                    new Dependant("product", product.id(), product.value().titles().title()));
    // These count for an empty category too, since a shop's server may send lines that name it.
    List<Dependant> promotions = exclusions.of(Exclusion.CATEGORY, tree.ancestorsOf(id));
    InUse.refuseIfAny(
        "The category " + id,
        Stream.concat(promotions.stream(), Stream.concat(children, products)).toList(),
        "To take it out of "
            + present.value().parentId()
            + " all the same, clear its parentId first");
  }
}
