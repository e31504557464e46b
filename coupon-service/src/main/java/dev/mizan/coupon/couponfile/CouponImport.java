package dev.mizan.coupon.couponfile;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mizan.contracts.imports.PromotionImport;
import dev.mizan.coupon.definition.Coupons;
import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.BadRow;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvOptions;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.RowProblem;
import dev.mizan.csv.reading.RowProblems;
import dev.mizan.csv.reading.TableReport;
import dev.mizan.data.admin.WriteWarnings;
import dev.mizan.data.definition.Kind;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.data.imports.Change;
import dev.mizan.data.imports.ImportedPromotions;
import dev.mizan.data.imports.PromotionOwner;
import dev.mizan.data.jobs.JobKind;
import dev.mizan.data.jobs.JobRun;
import dev.mizan.data.store.Batches;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.form.Reference;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.Warning;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.web.binding.Binder;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Checks a whole file of coupons, and only then writes it. A coupon is found by its code, so
 * writing it twice changes nothing more.
 */
@Singleton
public record CouponImport(
    Registry registry,
    Coupons coupons,
    PromotionOwner promotions,
    WriteWarnings writeWarnings,
    Binder binder,
    Shop shop)
    implements JobKind<CsvOptions, CouponImport.CouponsRead> {
  static final CsvLayout LAYOUT =
      CouponColumns.LAYOUT.or(ShopifyDiscounts.LAYOUT, WooCommerceCoupons.LAYOUT);

  private static final int ROWS_A_WRITE = 250;
  private static final int MOST = 300_000;
  private static final int MOST_SHOWN = 1_000;

  /** What an import did, or would do. */
  public record CouponsRead(
      long rows,
      long created,
      long updated,
      long unchanged,
      @Schema(description = "The offers behind codes for free shipping")
          PromotionImport.Changes shippingOffers,
      @Schema(description = "How the file was read") TableReport file,
      @Schema(description = "Of products and categories that the catalogue lacks")
          List<Warning> warnings,
      @Schema(description = "In a dry run, the first 1,000 as they would be stored")
          List<Previewed> coupons) {}

  public record Previewed(@JsonUnwrapped Coupon coupon, Change change) {}

  @Override
  public String name() {
    return "coupon-import";
  }

  @Override
  public Class<CsvOptions> inputType() {
    return CsvOptions.class;
  }

  @Override
  public Class<CouponsRead> resultType() {
    return CouponsRead.class;
  }

  @Override
  public CouponsRead run(CsvOptions options, JobRun run) {
    CsvSheet sheet = CsvSheet.open(run.file(), LAYOUT, options);
    CouponsRead read =
        run.resumed(CouponsRead.class)
            .orElseGet(() -> check(sheet, options, run.submittedAt(), 0, run::breathe));
    run.checkpoint(read);
    registry.catchUp();
    AtomicLong done = new AtomicLong();
    Map<String, CsvRow> batch = new HashMap<>();
    UnknownExclusions unknown = new UnknownExclusions(writeWarnings);
    UnreadTerms unread = new UnreadTerms(sheet);
    sheet.forEach(
        row -> {
          run.progress(done.incrementAndGet(), read.rows());
          CouponCode code = CouponRow.codeOf(row);
          Stored<Coupon> present = withCode(code);
          batch.put(
              present == null ? ImportedPromotions.idOf(run.id(), code.value()) : present.id(),
              unread.guarded(row));
          if (batch.size() == ROWS_A_WRITE) {
            write(batch, options, run, unknown);
          }
        });
    write(batch, options, run, unknown);
    return read;
  }

  CouponsRead preview(CsvSheet sheet, CsvOptions options, Instant now) {
    return check(sheet, options, now, MOST_SHOWN, () -> {});
  }

  /** The offers come last, since without its coupon a code would have no limit. */
  private void write(
      Map<String, CsvRow> batch, CsvOptions options, JobRun run, UnknownExclusions unknown) {
    Map<String, PromotionImport.Edit> shipping = new HashMap<>();
    try {
      coupons
          .definitions()
          .editAll(
              batch.keySet(),
              (id, present) -> {
                CouponRow read =
                    CouponRow.of(
                        Objects.requireNonNull(batch.get(id)),
                        id,
                        present,
                        options.currency(),
                        run.submittedAt(),
                        unknown,
                        binder,
                        shop);
                Stream.ofNullable(read.shipping()).forEach(offer -> shipping.put(id, offer));
                return read.coupon();
              },
              run.author());
    } catch (BadRow editedSince) {
      throw editedSince.problem().refusal();
    }
    ImportedPromotions offers = new ImportedPromotions(promotions, run.author());
    shipping.values().forEach(offers::offer);
    offers.flush();
    batch.clear();
  }

  private CouponsRead check(
      CsvSheet sheet, CsvOptions options, Instant now, int shown, Runnable onRow) {
    registry.catchUp();
    sheet.refuseMisspeltHeadings();
    RowProblems problems = new RowProblems();
    Map<String, Long> rowOfCode = new HashMap<>();
    Map<Change, Long> counts = new EnumMap<>(Change.class);
    List<Previewed> first = new ArrayList<>();
    Map<String, Reference> references = new TreeMap<>();
    AtomicLong growth = new AtomicLong();
    UnknownExclusions unknown = new UnknownExclusions(writeWarnings);
    UnreadTerms unread = new UnreadTerms(sheet);
    Kind<Coupon> kind = coupons.definitions().kind();
    ImportedPromotions offers = new ImportedPromotions(promotions, null);
    long rows =
        sheet.forEach(
            row ->
                problems.passes(
                    () -> {
                      onRow.run();
                      Stored<Coupon> stored = withCode(unique(row, rowOfCode));
                      Coupon before = stored == null ? null : stored.value();
                      CouponRow read =
                          CouponRow.of(
                              unread.guarded(row),
                              stored == null ? null : stored.id(),
                              before,
                              options.currency(),
                              now,
                              unknown,
                              binder,
                              shop);
                      Change change = Change.of(before, read.coupon());
                      counts.merge(change, 1L, Long::sum);
                      growth.addAndGet(kind.weight(read.coupon()) - kind.weight(before));
                      Stream.ofNullable(read.shipping()).forEach(offers::offer);
                      read.coupon()
                          .listed()
                          .forEach(
                              named ->
                                  references.merge(named.field(), named, CouponImport::joined));
                      if (first.size() < shown) {
                        first.add(new Previewed(read.coupon(), change));
                      }
                    }));
    refuseSingleUseCodes(rowOfCode, problems, onRow);
    problems.throwIfAny();
    registry.capacity().requireRoomFor(growth.get());
    return new CouponsRead(
        rows,
        counts.getOrDefault(Change.CREATED, 0L),
        counts.getOrDefault(Change.UPDATED, 0L),
        counts.getOrDefault(Change.UNCHANGED, 0L),
        offers.flush(),
        sheet.report(),
        writeWarnings.onReferences(List.copyOf(references.values())),
        first);
  }

  private static CouponCode unique(CsvRow row, Map<String, Long> rowOfCode) {
    if (rowOfCode.size() == MOST) {
      throw FileMessage.of(
              "TOO_MANY_COUPONS",
              "A file may have at most 300,000 coupons. Codes with the same terms are one coupon's single-use codes")
          .tooLarge();
    }
    CouponCode code = CouponRow.codeOf(row);
    Long earlier = rowOfCode.putIfAbsent(code.value(), row.number());
    if (earlier != null) {
      throw row.bad(CouponColumns.CODE, FileMessage.repeats(earlier));
    }
    return code;
  }

  private void refuseSingleUseCodes(
      Map<String, Long> rowOfCode, RowProblems problems, Runnable onBatch) {
    for (List<String> codes : Batches.of(List.copyOf(rowOfCode.keySet()), MOST_SHOWN)) {
      onBatch.run();
      coupons
          .definitions()
          .lots(Coupons.CODES)
          .holders(codes)
          .forEach(
              (code, holder) -> {
                if (holder.lot() != null) {
                  problems.add(
                      RowProblem.ofCell(
                          Objects.requireNonNull(rowOfCode.get(code)),
                          CouponColumns.CODE.name(),
                          code,
                          FileMessage.of(
                              "SINGLE_USE_CODE",
                              "is a single-use code of the coupon {0}",
                              holder.owner())));
                }
              });
    }
  }

  private static Reference joined(Reference one, Reference other) {
    return other.ids().isEmpty() || one.ids().size() >= MOST_SHOWN
        ? one
        : new Reference(
            one.field(),
            one.type(),
            Stream.concat(one.ids().stream(), other.ids().stream()).distinct().toList());
  }

  private @Nullable Stored<Coupon> withCode(CouponCode code) {
    CouponTerms terms = coupons.withCode(code);
    return terms == null ? null : coupons.definitions().snapshot().get(terms.header().id());
  }
}
