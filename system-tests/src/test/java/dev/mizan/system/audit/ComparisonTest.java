package dev.mizan.system.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  @Test
  void booksThatAgreeHaveNoMismatch() {
    assertThat(SampleBooks.with("").mismatches()).isEmpty();
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          checkout unfinished            | /orders/0/state=null; /orders/0/fate='OPEN'
          hold left                      | /orders/0/fate='CANCELLED'
          hold left, points without an order | /orders=[]
          hold left, points without an order | /orders/0/state=null; /orders/0/fate='CANCELLED'
          hold missing                   | /ledgers/0/holds=[]; /ledgers/0/pools=[]
          hold missing                   | /ledgers/2/holds/0/state='RELEASED'; /ledgers/2/pools=[]
          hold state                     | /ledgers/2/holds/0/state='HELD'; /ledgers/2/pools/0/used=0; /ledgers/2/pools/0/reserved=2
          hold state, points held        | /orders/0/fate='OPEN'
          hold shares                    | /orders/0/claims/promotions/ruleIds=['r', 'other']
          hold shares                    | /orders/0/claims/promotions/campaigns/0/discountMinor=501
          hold shares                    | /orders/0/claims/promotions/offers/0/discountMinor=1
          hold shares                    | /orders/0/claims/gifts/gifts/0/quantity=1
          hold shares                    | /orders/0/claims/gifts=null
          hold shares                    | /ledgers/1/holds/0/shares/1/pool='customer:k:bob'; /ledgers/1/pools/1/pool='customer:k:bob'
          redemption                     | /ledgers/1/holds/0/purpose/coupon/discountMinor=299
          redemption                     | /ledgers/1/holds/0/purpose/customerId='bob'
          pool counters                  | /ledgers/1/pools/0/used=2; /ledgers/1/pools/0/load=2
          pool counters                  | /ledgers/1/pools/1/reserved=1; /ledgers/1/pools/1/load=2
          pool counters                  | /ledgers/0/pools=[]
          pool load                      | /ledgers/0/pools/1/load=501
          step unfinished                | /ledgers/0/pools/1/load=501; /ledgers/0/pools/1/stepsInFlight=1
          limit passed                   | /ledgers/2/pools/0/supplied=1; /ledgers/2/pools/0/load=1
          limit passed, pool counters    | /ledgers/1/pools/3/used=2; /ledgers/1/pools/3/load=2
          order events                   | /points/0/orderVersion=5
          order events, points spent, points returned | /points=[]
          points held                    | /points/0/held=100
          points spent                   | /points/0/spent=200
          points returned                | /points/0/returned=0
          points earned                  | /points/0/earned=16
          points pending                 | /orders/0/state/refunded/amountMinor=10000
          wallet total                   | /wallets/mismatches=1; /wallets/details=[{customerId: 'ann', figure: 'total', stored: 5, rebuilt: 4}]
          wallets                        | /wallets/mismatches=1
          """)
  void eachKindOfMismatchIsNamed(String kinds, String changes) {
    assertThat(SampleBooks.with(changes).mismatches().stream().map(Mismatch::kind).distinct())
        .containsExactlyInAnyOrder(kinds.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
                        | /cardUses/0/amount=700
  cards taken           | /cardUses/0/amount=701
  cards taken           | /cardUses/0/stage='HELD'
  cards returned        | /cardUses/0/returned=1
  credit given          | /orders/0/state/refunded/creditMinor=5
  card without an order | /cardUses/0/causeId='gone'; /orders/0/state/giftCards=[]
  """)
  void aCardIsHeldAgainstItsOrder(String kind, String change) {
    Books books =
        SampleBooks.with(
            "/orders/0/state/giftCards=[{cardId: 'g', amountMinor: 700}]; /cardUses=[{cardId: 'g', cause: 'PAYMENT', causeId: 'o1', stage: 'DONE', amount: 700}];"
                + change);
    assertThat(books.mismatches()).map(Mismatch::kind).isEqualTo(Stream.ofNullable(kind).toList());
  }

  @Test
  void aMismatchIsOneLineWithBothFigures() {
    assertThat(
            SampleBooks.with("/ledgers/2/pools/0/used=1; /ledgers/2/pools/0/load=-1").mismatches())
        .map(Mismatch::toString)
        .containsExactly(
            "pool counters: stock:pen =: found 1 used and 0 reserved, expected 2 used and 0 reserved");
  }

  @Test
  void theBooksOfSomeCustomersKeepTheirMismatchesAndNobodyElses() {
    Books books = SampleBooks.with("/points/0/spent=1; /ledgers/0/pools/1/load=501");

    assertThat(books.only("ann"::equals).mismatches()).hasSize(2);
    assertThat(books.only("bob"::equals).mismatches()).isEmpty();
  }
}
