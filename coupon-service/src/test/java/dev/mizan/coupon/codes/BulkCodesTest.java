package dev.mizan.coupon.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.client.MongoDatabase;
import dev.mizan.coupon.definition.Coupons;
import dev.mizan.data.definition.Registry;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.json.Json;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BulkCodesTest {
  private static final Shop SHOP = new Shop(Currency.getInstance("ILS"), ZoneId.of("UTC"));
  private static final CodeShape SHAPE = new CodeShape("N-", 8);

  private final MongoDatabase database = TestStore.database();
  private final MovableClock clock = MovableClock.at("2026-06-10T09:00:00Z");
  private final Binder binder = new Binder(SHOP);
  private final Coupons coupons = new Coupons(new Registry(database, binder, clock), SHOP);
  private final BulkCodes codes = new BulkCodes(database, coupons, new CodeEnds(database), clock);

  private Coupon terms(String code) {
    return binder.bind(
        Json.MAPPER.createObjectNode().put("code", code).put("type", "percent").put("value", 10),
        Coupon.class);
  }

  private String coupon(String code) {
    return coupons.definitions().create(terms(code), "dana").id();
  }

  private int load(String couponId, String jobId, String... imported) {
    return codes.complete(CodeBatch.id(couponId, jobId, 0), List.of(imported), null);
  }

  private List<String> listed(String couponId) {
    return codes.from(couponId, couponId).map(CodeBatch::codes).orElse(List.of());
  }

  @Test
  void aCodeBelongsToOneCouponWhicheverCameFirst() {
    String first = coupon("OWN");
    String second = coupon("OTHER");
    assertThat(load(first, "job", "A", "OWN", "OTHER")).isEqualTo(1);
    assertThat(load(second, "job", "A", "B")).isEqualTo(1);
    assertThat(load(first, "later", "A")).isZero();

    assertThat(codes.couponOf(new CouponCode("a"))).contains(first);
    assertThat(codes.couponOf(new CouponCode("OWN"))).isEmpty();
    assertThatThrownBy(() -> coupon("A")).hasMessageContaining("taken");
    assertThatThrownBy(() -> coupons.definitions().update(first, present -> terms("A"), "dana"))
        .hasMessageContaining("taken");
  }

  @Test
  void aCodeThatACouponGaveUpMayBecomeSingleUse() {
    String id = coupon("OLD");
    coupons.definitions().update(id, present -> terms("NEW"), "dana");
    assertThat(load(id, "job", "OLD")).isEqualTo(1);
    assertThat(codes.couponOf(new CouponCode("OLD"))).contains(id);
  }

  @Test
  void aDeletedCouponsCodesAreFreeAndTheSweepSparesTheirNewOwners() {
    String deleted = coupon("GONE");
    load(deleted, "job", "A", "B", "C");
    coupons.definitions().delete(deleted, present -> {}, "dana");

    String heir = coupon("A");
    assertThat(load(heir, "job", "B")).isEqualTo(1);
    codes.sweep();

    assertThat(listed(deleted)).isEmpty();
    assertThat(listed(heir)).containsExactly("B");
    assertThat(codes.holders(List.of("A", "B", "C"))).containsOnlyKeys("A", "B");
    assertThat(codes.couponOf(new CouponCode("C"))).isEmpty();
  }

  @Test
  void aGeneratedCodeThatIsTakenIsReplaced() {
    String id = coupon("TAKEN");
    assertThat(codes.complete(CodeBatch.id(id, "job", 0), List.of("TAKEN", "FREE"), SHAPE))
        .isEqualTo(2);
    assertThat(listed(id)).hasSize(2).contains("FREE").doesNotContain("TAKEN");
    assertThat(codes.countOf(SHAPE)).isEqualTo(2);
  }

  @Test
  void aBatchThatACrashLeftHalfClaimedIsFinishedWithItsOwnCodes() {
    String id = coupon("OWN");
    String batchId = CodeBatch.id(id, "job", 0);
    database
        .getCollection("code_batches", CodeBatch.class)
        .insertOne(
            new CodeBatch(
                batchId, 1, 0, false, SHAPE.key(), 2, List.of("A", "B"), clock.instant()));
    coupons.definitions().lots(Coupons.CODES).take(id, batchId, List.of("A"));
    assertThat(listed(id)).isEmpty();

    codes.complete(batchId, List.of("X", "Y"), SHAPE);
    assertThat(listed(id)).containsExactly("A", "B");
    assertThat(codes.holders(List.of("A", "B", "X", "Y"))).containsOnlyKeys("A", "B");
  }

  @Test
  void replicasRacingOnOneBatchMakeItOnce() {
    String id = coupon("OWN");
    Stream.generate(
            () ->
                CompletableFuture.supplyAsync(
                    () ->
                        codes.complete(
                            CodeBatch.id(id, "job", 0), SHAPE.fill(List.of(), 200), SHAPE),
                    task -> new Thread(task).start()))
        .limit(4)
        .toList()
        .forEach(made -> assertThat(made.join()).isEqualTo(200));
    assertThat(database.getCollection("claims").countDocuments()).isEqualTo(201);
  }

  @Test
  void codesAreLongEnoughThatAGuessHitsLessThanOnceInAMillion() {
    // 27^7 is 10,460,353,203.
    assertThat(CodeShape.shortestFor(10_460)).isEqualTo(7);
    assertThat(CodeShape.shortestFor(10_461)).isEqualTo(8);
    assertThat(SHAPE.fill(List.of(), 2_000))
        .doesNotHaveDuplicates()
        .allMatch(code -> code.matches("N-[2-9A-Y&&[^BILOSU]]{8}"));
  }
}
