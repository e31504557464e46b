package dev.mizan.console.shop.rewards;

import dev.mizan.console.access.SignedIn;
import dev.mizan.console.api.Api;
import dev.mizan.console.form.Form;
import dev.mizan.console.form.Forms;
import dev.mizan.console.page.Pages;
import dev.mizan.console.perks.Challenge;
import dev.mizan.console.perks.Credit;
import dev.mizan.console.perks.PersonalCode;
import dev.mizan.console.shop.wallet.Wallet;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The customer's stamp cards, personal codes and credit, and what their points can buy. */
@SignedIn
@Path("/shop/rewards")
public class RewardsResource {
  public record Reward(
      String id,
      String name,
      String nameHe,
      String nameAr,
      long points,
      long missingPoints,
      @Nullable String unavailable) {}

  public record Perks(
      Wallet wallet,
      List<Challenge> challenges,
      List<Reward> rewards,
      List<PersonalCode> codes,
      List<Credit> credit) {}

  record Prize(String state) {}

  @CheckedTemplate(basePath = "shop")
  static class Templates {
    static native TemplateInstance rewards(Perks perks, Form form);
  }

  private final Api api;
  private final Forms forms;
  private final Pages pages;

  RewardsResource(Api api, Forms forms, Pages pages) {
    this.api = api;
    this.forms = forms;
    this.pages = pages;
  }

  @GET
  public Response show() {
    return pages.show(page(forms.blank()));
  }

  /**
   * After a failure the same reward's button keeps its key, since the first try may have gone
   * through.
   */
  @POST
  public Response redeem() {
    Form form = forms.posted();
    for (Reward reward : mine("rewards", Reward.class)) {
      if (form.holds("reward", reward.id()) && !form.holds("points", reward.points())) {
        return pages.showAgain(page(form.alert("shop.rewards.repriced", reward.points())));
      }
    }
    return api.post("/customer/rewards/{}/redeem", form.value("reward"))
        .idempotencyKey(form.text("key"))
        .body(Map.of())
        .as(Prize.class)
        .fold(
            prize ->
                pages.redirect(
                    "/shop/rewards",
                    prize.state().equals("given") ? "shop.rewards.given" : "shop.rewards.owed"),
            failure -> pages.showAgain(page(form.refuse(failure))));
  }

  private TemplateInstance page(Form form) {
    return Templates.rewards(
        new Perks(
            api.get("/customer/points").as(Wallet.class).orThrow(),
            mine("challenges", Challenge.class),
            mine("rewards", Reward.class),
            mine("codes", PersonalCode.class),
            mine("credit", Credit.class)),
        form);
  }

  private <T> List<T> mine(String what, Class<T> type) {
    return api.get("/customer/{}", what).listOf(type).orThrow().items();
  }
}
