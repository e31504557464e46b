package dev.mizan.pricing.order.store;

import com.mongodb.MongoClientSettings;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.Projections;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.data.store.StoreSetup;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Stage;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Currency;
import java.util.function.Predicate;
import org.bson.BsonReader;
import org.bson.BsonWriter;
import org.bson.codecs.Codec;
import org.bson.codecs.DecoderContext;
import org.bson.codecs.EncoderContext;
import org.bson.codecs.configuration.CodecRegistries;
import org.bson.conversions.Bson;

/** How orders lie in the store. */
@Singleton
public final class OrderCollection implements StoreSetup {
  static final String NAME = "orders";
  static final String ID = "_id";
  static final String CUSTOMER = "placement.customerId";
  static final String CREATED_AT = "placement.createdAt";
  static final String EXTERNAL_ID = "placement.external.id";
  static final String PROMOTION = "purchase.promotions.id";
  static final String STAGE = "state.progress.stage";
  static final String STRIPE_REFUND = "state.refunds.payout.stripeId";
  static final String STRIPE_PAYMENT = "state.session.paymentIntentId";
  static final Bson WITH_RECEIPT = Projections.exclude("outbox");
  static final Bson WITHOUT_RECEIPT = Projections.exclude("outbox", "receipt");

  static MongoCollection<Order> in(MongoDatabase database) {
    return database
        .getCollection(NAME, Order.class)
        .withCodecRegistry(
            CodecRegistries.fromRegistries(
                CodecRegistries.fromCodecs(new CurrencyCodec()),
                MongoClientSettings.getDefaultCodecRegistry()));
  }

  static Bson stageIs(Predicate<Stage> test) {
    return Filters.in(STAGE, Arrays.stream(Stage.values()).filter(test).map(Stage::name).toList());
  }

  /** Confirmed, and not cancelled since. */
  static Bson isSale() {
    return stageIs(stage -> stage.outcome() == OrderOutcome.CONFIRMED);
  }

  @Override
  public void apply(MongoDatabase database) {
    MongoCollection<Order> orders = in(database);
    orders.createIndex(Indexes.ascending(CREATED_AT, ID));
    orders.createIndex(Indexes.ascending(CUSTOMER, CREATED_AT, ID));
    orders.createIndex(Indexes.ascending(STAGE, CREATED_AT, ID));
    orders.createIndex(Indexes.ascending(STRIPE_REFUND), new IndexOptions().sparse(true));
    orders.createIndex(Indexes.ascending(STRIPE_PAYMENT), new IndexOptions().sparse(true));
    orders.createIndex(Indexes.ascending(EXTERNAL_ID), new IndexOptions().sparse(true));
    orders.createIndex(Indexes.ascending(PROMOTION), new IndexOptions().sparse(true));
    for (OrderTask task : OrderTask.values()) {
      orders.createIndex(Indexes.ascending(task.field()), new IndexOptions().sparse(true));
    }
  }

  private static final class CurrencyCodec implements Codec<Currency> {
    @Override
    public Currency decode(BsonReader reader, DecoderContext context) {
      return Currency.getInstance(reader.readString());
    }

    @Override
    public void encode(BsonWriter writer, Currency currency, EncoderContext context) {
      writer.writeString(currency.getCurrencyCode());
    }

    @Override
    public Class<Currency> getEncoderClass() {
      return Currency.class;
    }
  }
}
