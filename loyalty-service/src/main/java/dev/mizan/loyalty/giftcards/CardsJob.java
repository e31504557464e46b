package dev.mizan.loyalty.giftcards;

import dev.mizan.contracts.cards.CardCode;
import dev.mizan.csv.reading.TableReport;
import dev.mizan.data.jobs.JobKind;
import dev.mizan.data.jobs.JobRun;
import dev.mizan.data.store.Batches;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.loyalty.card.CardKeys;
import dev.mizan.loyalty.card.Cards;
import dev.mizan.web.json.Json;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Makes many gift cards, with new codes or from a file, a batch at a time. */
@Singleton
public record CardsJob(CardKeys keys, SealedCodes sealed, Shop shop)
    implements JobKind<CardsJob.Input, CardsJob.CardsMade> {
  static final int MOST = 100_000;
  private static final int BATCH = 500;

  public record BulkCards(
      @Min(1) @Max(MOST) int count,
      BigDecimal amount,
      @Nullable Currency currency,
      @EndOfDay @Nullable Instant expiresAt,
      @Size(max = 500) @Nullable String note)
      implements Body {
    @Override
    public void check(Problems problems, Shop shop) {
      each().check(problems, shop);
    }

    NewCard each() {
      return new NewCard(amount, currency, expiresAt, null, null, note);
    }
  }

  /**
   * Exactly one of the two is set. A file's upload is its {@link Cards.Draft}s, which have no code.
   */
  public record Input(@Nullable BulkCards bulk, @Nullable TableReport file, long count) {}

  public record CardsMade(
      long created,
      @Schema(description = "Codes of a file that a card has already, and which stay as they are")
          long skipped,
      @Nullable TableReport file) {}

  public record MadeCard(String id, String code) {}

  record Reached(int batches, long created) {}

  @Override
  public String name() {
    return "gift-cards";
  }

  @Override
  public Class<Input> inputType() {
    return Input.class;
  }

  @Override
  public Class<CardsMade> resultType() {
    return CardsMade.class;
  }

  @Override
  public CardsMade run(Input input, JobRun run) {
    BulkCards bulk = input.bulk();
    List<List<Cards.Draft>> uploaded = bulk == null ? Batches.of(upload(run), BATCH) : List.of();
    Reached reached = run.resumed(Reached.class).orElse(new Reached(0, 0));
    while ((long) reached.batches() * BATCH < input.count()) {
      List<Cards.Draft> batch =
          bulk == null ? uploaded.get(reached.batches()) : generate(bulk, reached.batches(), run);

      String origin = batch.get(0).card().origin();
      long made =
          keys.issue(batch, run.author()).stream()
              .filter(card -> card.origin().equals(origin))
              .count();
      reached = new Reached(reached.batches() + 1, reached.created() + made);
      run.checkpoint(reached);
      run.progress(Math.min(input.count(), (long) reached.batches() * BATCH), input.count());
    }
    return new CardsMade(reached.created(), input.count() - reached.created(), input.file());
  }

  /** What an import of these would do. */
  CardsMade preview(List<Cards.Draft> drafts, TableReport file) {
    long taken =
        Batches.of(drafts, BATCH).stream()
            .mapToLong(
                batch ->
                    keys.cardsOf(batch.stream().map(draft -> draft.card().id()).toList()).size())
            .sum();
    return new CardsMade(drafts.size() - taken, taken, file);
  }

  /** One batch of the cards that a job has made. */
  List<MadeCard> madeBy(String jobId, int batch) {
    List<String> codes = sealed.open(jobId + "/" + batch).orElseThrow(SealedCodes::gone);
    Map<String, String> ids =
        keys.idsOf(codes.stream().map(code -> CardCode.of(code).hash()).toList());
    return codes.stream()
        .map(code -> new MadeCard(Objects.requireNonNull(ids.get(CardCode.of(code).hash())), code))
        .toList();
  }

  static int batchesOf(long count) {
    return (int) ((count + BATCH - 1) / BATCH);
  }

  /** The codes are sealed first, so whoever runs the job next makes these very cards. */
  private List<Cards.Draft> generate(BulkCards bulk, int batch, JobRun run) {
    List<String> proposed =
        Stream.generate(NewCard::madeCode)
            .limit(Math.min(BATCH, bulk.count() - batch * BATCH))
            .toList();
    return sealed.keep(run.id() + "/" + batch, proposed).stream()
        .map(code -> bulk.each().draft(code, run.id(), shop, run.submittedAt()))
        .toList();
  }

  private static List<Cards.Draft> upload(JobRun run) {
    try (InputStream json = run.file().open()) {
      return List.of(Json.MAPPER.readValue(json, Cards.Draft[].class));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
