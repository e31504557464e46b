package dev.mizan.console.admin.support;

import dev.mizan.console.access.StaffOnly;
import dev.mizan.console.admin.cards.Card;
import dev.mizan.console.admin.members.WalletResource;
import dev.mizan.console.admin.sales.Pricing;
import dev.mizan.console.admin.sales.Sale;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Call;
import dev.mizan.console.page.Pages;
import dev.mizan.console.perks.Challenge;
import dev.mizan.console.perks.Credit;
import dev.mizan.console.perks.PersonalCode;
import dev.mizan.console.visit.Links;
import dev.mizan.console.visit.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** All that is known of one customer, on one page. */
@StaffOnly
@Path("/console/customers/{id}")
public class CustomerResource {
  private static final int MOST = 10;

  public record Customer(
      String id,
      Customers.@Nullable Profile profile,
      List<Sale> orders,
      WalletResource.@Nullable Wallet wallet,
      List<Credit> credit,
      List<Card> cards,
      List<PersonalCode> codes,
      List<Challenge> challenges) {
    public String title() {
      return profile == null ? id : profile.title();
    }

    public boolean isUnknown() {
      return profile == null
          && (wallet == null || wallet.total() == 0)
          && Stream.of(orders, credit, cards, codes).allMatch(List::isEmpty);
    }

    /** The simulator as this customer, with the cart of their latest order to start from. */
    public String simulation() {
      StringBuilder link = new StringBuilder("/console/simulator?customerId=" + Links.encode(id));
      List<Pricing.Line> lines =
          orders.isEmpty()
              ? List.of()
              : orders.get(0).pricing().items().stream().limit(MOST).toList();
      for (int i = 0; i < lines.size(); i++) {
        link.append(
            "&items=%1$s&items%%5B%1$s%%5D.variantId=%2$s&items%%5B%1$s%%5D.quantity=%3$s"
                .formatted(i, Links.encode(lines.get(i).variantId()), lines.get(i).qty()));
      }
      return link + (lines.isEmpty() ? "" : "&shippingMode=STORE_PICKUP");
    }
  }

  @CheckedTemplate(basePath = "admin/support")
  static class Templates {
    static native TemplateInstance customer(Customer customer, Sections sections);
  }

  private final Api api;
  private final Visit visit;
  private final Pages pages;

  CustomerResource(Api api, Visit visit, Pages pages) {
    this.api = api;
    this.visit = visit;
    this.pages = pages;
  }

  @GET
  public Response show(@RestPath String id) {
    Sections sections = new Sections(visit);
    Customer customer =
        new Customer(
            id,
            sections.read(
                () -> api.get("/admin/customers/{}", id).as(Customers.Profile.class),
                "CUSTOMERS_WRITE"),
            sections.list(() -> theirs("/admin/orders", id), Sale.class, "ORDERS_WRITE"),
            sections.read(
                () -> api.get("/admin/loyalty/customers/{}", id).as(WalletResource.Wallet.class),
                "LOYALTY_WRITE"),
            sections.list(
                () -> api.get("/admin/loyalty/customers/{}/credit", id),
                Credit.class,
                "LOYALTY_WRITE",
                "GIFT_CARDS_WRITE"),
            sections.list(() -> theirs("/admin/gift-cards", id), Card.class, "GIFT_CARDS_WRITE"),
            sections.list(() -> theirs("/customer/codes", id), PersonalCode.class, "PROMOS_WRITE"),
            sections.list(
                () -> api.get("/admin/loyalty/customers/{}/challenges", id),
                Challenge.class,
                "LOYALTY_WRITE"));
    return pages.show(Templates.customer(customer, sections));
  }

  private Call theirs(String path, String id) {
    return api.get(path).query("customerId", id).query("limit", MOST);
  }
}
