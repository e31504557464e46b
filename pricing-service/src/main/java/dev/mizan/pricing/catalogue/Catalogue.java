package dev.mizan.pricing.catalogue;

import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Index;
import dev.mizan.data.definition.Kind;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.data.definition.Unique;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.input.Shop;
import dev.mizan.web.api.ApiError;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The products, held in memory and indexed by variant and by SKU. */
@Singleton
@Startup
public final class Catalogue {
  private record Compiled(
      String productId, List<Article> articles, Map<String, Article> byVariant) {}

  private final Shop shop;
  private final ProductSearch search = new ProductSearch();
  private final Definitions<Product> products;
  private final Definitions<Category> categories;
  private final Index<Category, String, String> children;
  private final Index<Product, String, Compiled> byVariant;
  private final Index<Product, String, Stored<Product>> bySku;

  public Catalogue(Registry registry, Shop shop) {
    this.shop = shop;
    products = registry.open(new Kind<>("product", Product.class, Catalogue::uniques));
    byVariant =
        products.index(
            product -> product.variants().stream().map(Product.Variant::id).toList(),
            this::compile,
            Compiled::productId);
    bySku = products.index(product -> product.skus().toList(), stored -> stored, Stored::id);
    products.observe(search::apply);
    categories = registry.open(new Kind<>("category", Category.class));
    children =
        categories.index(
            category -> Stream.ofNullable(category.parentId()).toList(), Stored::id, id -> id);
  }

  public Definitions<Category> categories() {
    return categories;
  }

  public CategoryTree tree() {
    return new CategoryTree(categories.snapshot(), children.snapshot());
  }

  /** Those that are stored, are a parent, or have a product. It reads every product. */
  public Set<String> knownCategories() {
    Set<String> known = new HashSet<>();
    for (Stored<Category> stored : categories.snapshot().values()) {
      known.add(stored.id());
      Stream.ofNullable(stored.value().parentId()).forEach(known::add);
    }
    products.snapshot().values().forEach(stored -> known.addAll(stored.value().categories()));
    return known;
  }

  ProductSearch search() {
    return search;
  }

  public Definitions<Product> products() {
    return products;
  }

  /** The catalogue as it is now. Call it after {@link Registry#fresh}. */
  public Articles articles() {
    Map<String, Stored<Product>> ids = products.snapshot();
    Index.Snapshot<String, Compiled> variants = byVariant.snapshot();
    Index.Snapshot<String, Stored<Product>> skus = bySku.snapshot();
    Map<String, Stored<Category>> tree = categories.snapshot();
    return new Articles() {
      @Override
      public @Nullable String parentOf(String categoryId) {
        Stored<Category> stored = tree.get(categoryId);
        if (stored == null && categories.isSetAside(categoryId)) {
          // Priced without its ancestors, a line would escape their exclusions.
          throw ApiError.unavailable("The category " + categoryId);
        }
        return stored == null ? null : stored.value().parentId();
      }

      private Article placed(Article article) {
        return tree.isEmpty() && !categories.hasSetAside()
            ? article
            : article.withAncestors(this::parentOf);
      }

      @Override
      public @Nullable Article variant(String variantId) {
        Compiled product = variants.one(variantId);
        Article article = product == null ? null : product.byVariant().get(variantId);
        return article == null ? null : placed(article);
      }

      @Override
      public @Nullable Article withSku(String sku) {
        return articlesOf(skus.one(sku)).stream()
            .filter(article -> sku.equals(article.sku()))
            .findAny()
            .orElse(null);
      }

      @Override
      public List<Article> ofProduct(String productId) {
        return articlesOf(ids.get(productId));
      }

      private List<Article> articlesOf(@Nullable Stored<Product> stored) {
        if (stored == null) {
          return List.of();
        }
        Compiled compiled = variants.one(stored.value().variants().get(0).id());
        // The snapshots are taken one after the other, so an edit may fall between them.
        return (compiled != null && compiled.productId().equals(stored.id())
                ? compiled
                : compile(stored))
            .articles().stream().map(this::placed).toList();
      }
    };
  }

  private Compiled compile(Stored<Product> stored) {
    List<Article> articles = stored.value().articles(stored.id(), shop);
    return new Compiled(
        stored.id(),
        articles,
        articles.stream()
            .collect(Collectors.toUnmodifiableMap(Article::variantId, article -> article)));
  }

  private static List<Unique> uniques(Product product) {
    List<Unique> uniques = new ArrayList<>();
    for (int i = 0; i < product.variants().size(); i++) {
      Product.Variant variant = product.variants().get(i);
      uniques.add(new Unique("variant id", variant.id(), "variants[" + i + "].id"));
      if (variant.sku() != null) {
        uniques.add(new Unique("SKU", variant.sku(), "variants[" + i + "].sku"));
      }
    }
    return uniques;
  }
}
