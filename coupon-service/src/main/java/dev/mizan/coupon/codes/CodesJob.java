package dev.mizan.coupon.codes;

import dev.mizan.coupon.definition.OwnCodes;
import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvOptions;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.EndColumn;
import dev.mizan.csv.reading.RowProblem;
import dev.mizan.csv.reading.RowProblems;
import dev.mizan.csv.reading.TableReport;
import dev.mizan.data.definition.Lots;
import dev.mizan.data.jobs.JobKind;
import dev.mizan.data.jobs.JobRun;
import dev.mizan.engine.input.Shop;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Adds codes to a coupon, generated or from a file, a batch at a time. */
@Singleton
public record CodesJob(BulkCodes codes, CodeEnds ends, OwnCodes ownCodes, Shop shop)
    implements JobKind<CodesJob.Input, CodesJob.Added> {
  /** Exactly one of {@code generate} and {@code file} is set. */
  public record Input(
      String couponId,
      @Nullable CodesRequest generate,
      @Nullable CsvOptions file,
      boolean keepOwnCode) {}

  public record Added(
      long added,
      @Schema(description = "Codes of a file that were there already") long skipped,
      @Schema(description = "How a file was read") @Nullable TableReport file) {}

  /**
   * @param rows with a code to take, once the file it has passed its check
   */
  record Reached(long batches, long added, long rows) {}

  private record Row(long number, @Nullable Instant endsAt) {}

  @Override
  public String name() {
    return "codes";
  }

  @Override
  public Class<Input> inputType() {
    return Input.class;
  }

  @Override
  public Class<Added> resultType() {
    return Added.class;
  }

  @Override
  public Added run(Input input, JobRun run) {
    CodesRequest request = input.generate();
    return request != null
        ? generate(input, request, run)
        : load(
            input,
            CsvSheet.open(run.file(), CodeColumns.LAYOUT, Objects.requireNonNull(input.file())),
            run);
  }

  private Added generate(Input input, CodesRequest request, JobRun run) {
    Reached reached = run.resumed(Reached.class).orElse(new Reached(0, 0, request.count()));
    CodeShape shape = request.shape();
    while (reached.added() < request.count()) {
      int size = (int) Math.min(CodeBatch.SIZE, request.count() - reached.added());
      reached = add(input, shape.fill(List.of(), size), Map.of(), shape, reached, run);
    }
    return new Added(reached.added(), 0, null);
  }

  private Added load(Input input, CsvSheet sheet, JobRun run) {
    AtomicReference<Reached> reached =
        new AtomicReference<>(
            run.resumed(Reached.class)
                .orElseGet(
                    () ->
                        new Reached(
                            0,
                            0,
                            check(input.couponId(), sheet, run.submittedAt(), run::breathe)
                                .rows())));
    AtomicLong number = new AtomicLong();
    inBatches(
        sheet,
        run.submittedAt(),
        new RowProblems(),
        rows -> {
          Reached before = Objects.requireNonNull(reached.get());
          if (number.getAndIncrement() >= before.batches()) {
            reached.set(add(input, List.copyOf(rows.keySet()), endsOf(rows), null, before, run));
          }
        });
    Reached end = Objects.requireNonNull(reached.get());
    return new Added(end.added(), end.rows() - end.added(), sheet.report());
  }

  private static Map<String, Instant> endsOf(Map<String, Row> rows) {
    Map<String, Instant> ends = new HashMap<>();
    rows.forEach(
        (code, row) -> {
          if (row.endsAt() != null) {
            ends.put(code, row.endsAt());
          }
        });
    return ends;
  }

  private Reached add(
      Input input,
      List<String> batch,
      Map<String, Instant> ownEnds,
      @Nullable CodeShape shape,
      Reached before,
      JobRun run) {
    if (before.batches() == 0) {
      ownCodes.beforeIssuing(input.couponId(), input.keepOwnCode(), run.author());
    }
    String batchId = CodeBatch.id(input.couponId(), run.id(), before.batches());
    if (!ownEnds.isEmpty()) {
      batchId += CodeBatch.WITH_ENDS;
      ends.put(batchId, ownEnds);
    }
    int added = codes.complete(batchId, batch, shape);
    Reached after = new Reached(before.batches() + 1, before.added() + added, before.rows());
    run.checkpoint(after);
    run.progress(Math.min(after.rows(), after.batches() * CodeBatch.SIZE), after.rows());
    return after;
  }

  /** A code that the file has twice may count twice. */
  Added preview(String couponId, CsvSheet sheet, Instant now) {
    Reached checked = check(couponId, sheet, now, () -> {});
    return new Added(checked.added(), checked.rows() - checked.added(), sheet.report());
  }

  /** Refuses a file unless every code is sound, and is free or this coupon's already. */
  private Reached check(String couponId, CsvSheet sheet, Instant now, Runnable onBatch) {
    EndColumn.refuseUnread(sheet, CodeColumns.END);
    RowProblems problems = new RowProblems();
    AtomicLong free = new AtomicLong();
    long count =
        inBatches(
            sheet,
            now,
            problems,
            rows -> {
              onBatch.run();
              Map<String, Lots.Holder> holders = codes.holders(List.copyOf(rows.keySet()));
              free.addAndGet(rows.size() - holders.size());
              holders.forEach(
                  (code, holder) -> {
                    if (holder.lot() == null || !holder.owner().equals(couponId)) {
                      problems.add(
                          RowProblem.ofCell(
                              Objects.requireNonNull(rows.get(code)).number(),
                              CodeColumns.CODE.name(),
                              code,
                              FileMessage.of(
                                  "CODE_TAKEN", "is taken by the coupon {0}", holder.owner())));
                    }
                  });
            });
    problems.throwIfAny();
    return new Reached(0, free.get(), count);
  }

  /** Hands on the codes to take, each with its row, and returns their count. */
  private long inBatches(
      CsvSheet sheet, Instant now, RowProblems problems, Consumer<Map<String, Row>> action) {
    Map<String, Row> batch = new LinkedHashMap<>();
    AtomicLong seen = new AtomicLong();
    sheet.forEach(
        row -> {
          CodeColumns.Code code = problems.attempt(() -> CodeColumns.read(row, now, shop.zone()));
          if (code == null) {
            return;
          }
          if (seen.incrementAndGet() > CodesRequest.MOST) {
            throw FileMessage.of("TOO_MANY_CODES", "A file may have at most 1,000,000 codes")
                .tooLarge();
          }
          batch.putIfAbsent(code.code().value(), new Row(row.number(), code.endsAt()));
          if (batch.size() == CodeBatch.SIZE) {
            action.accept(batch);
            batch.clear();
          }
        });
    if (!batch.isEmpty()) {
      action.accept(batch);
    }
    return seen.get();
  }
}
