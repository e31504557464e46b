package dev.mizan.loyalty.migration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.loyalty.Programme;
import dev.mizan.loyalty.ProgrammeTest;
import dev.mizan.loyalty.TestOrder;
import dev.mizan.loyalty.migration.SettlePastOrders.Listed;
import dev.mizan.loyalty.migration.SettlePastOrders.Page;
import dev.mizan.loyalty.report.SettlementReport;
import dev.mizan.web.api.ApiError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SettlePastOrdersTest extends ProgrammeTest {
  private final List<String> asked = new ArrayList<>();
  private final Map<String, Page> pages = new HashMap<>();

  @Test
  void pastOrdersAreReadOnceFromWhereAnOutageStoppedIt() {
    TestOrder members = shop.order(DANA, 70_00);
    OrderEvent heard = members.confirm();
    shop.hear(heard);
    pages.put("", new Page(List.of(new Listed(heard), new Listed(null), guests(60_00)), "a"));
    new SettlePastOrders().apply(shop.database);
    assertThatThrownBy(this::catchUp).isInstanceOf(ApiError.class);

    new SettlePastOrders().apply(shop.database);
    pages.put("a", new Page(List.of(guests(40_00)), "b"));
    pages.put("b", new Page(List.of(), null));
    catchUp();
    catchUp();

    assertThat(asked).containsExactly("", "a", "a", "b");
    assertThat(
            new SettlementReport(shop.archive, shop.walletless, Programme.SHOP)
                .of(new SettlementReport.SettlementQuery(null, null, null)))
        .singleElement()
        .satisfies(row -> assertThat(row.payable()).isEqualByComparingTo("170"));
  }

  private Listed guests(long goods) {
    return new Listed(shop.order("guest:" + goods, goods).confirm());
  }

  private void catchUp() {
    SettlePastOrders.catchUp(
        shop.database,
        shop.walletless,
        after -> {
          asked.add(after.orElse(""));
          return Optional.ofNullable(pages.get(after.orElse("")))
              .orElseThrow(() -> ApiError.unavailable("Pricing"));
        });
  }
}
