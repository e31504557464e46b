package dev.mizan.pricing.customer;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvOptions;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.RowProblems;
import dev.mizan.csv.reading.TableReport;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.data.definition.Stored;
import dev.mizan.data.jobs.JobKind;
import dev.mizan.data.jobs.JobRun;
import dev.mizan.engine.input.FieldProblem;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Shop;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.json.Json;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Checks a whole file of profiles, and only then writes it. Writing it twice changes nothing more.
 */
@Singleton
public record CustomerImport(Profiles profiles, ProfileEmails emails, Binder binder, Shop shop)
    implements JobKind<CsvOptions, CustomerImport.CustomersRead> {
  static final CsvLayout LAYOUT = CustomerTable.LAYOUT.or(ShopifyCustomers.LAYOUT);

  private static final int ROWS_A_WRITE = 500;

  public record CustomersRead(long rows, TableReport file) {}

  @Override
  public String name() {
    return "customer-import";
  }

  @Override
  public Class<CsvOptions> inputType() {
    return CsvOptions.class;
  }

  @Override
  public Class<CustomersRead> resultType() {
    return CustomersRead.class;
  }

  @Override
  public CustomersRead run(CsvOptions options, JobRun run) {
    CsvSheet sheet = CsvSheet.open(run.file(), LAYOUT, options);
    CustomersRead read = check(sheet, run::breathe);
    Map<String, CsvRow> batch = new HashMap<>();
    AtomicLong done = new AtomicLong();
    RowProblems sinceTheCheck = new RowProblems();
    new CustomerRows(sheet, emails, false)
        .forEach(
            sinceTheCheck,
            (id, row) -> {
              // A later row of the same customer is written over the earlier one.
              if (batch.size() == ROWS_A_WRITE || batch.containsKey(id)) {
                run.progress(done.addAndGet(write(batch)), read.rows());
              }
              batch.put(id, row);
            });
    run.progress(done.addAndGet(write(batch)), read.rows());
    sinceTheCheck.throwIfAny();
    return read;
  }

  CustomersRead check(CsvSheet sheet, Runnable onRow) {
    RowProblems problems = new RowProblems();
    long rows =
        new CustomerRows(sheet, emails, true)
            .forEach(
                problems,
                (id, row) -> {
                  onRow.run();
                  merged(row, null);
                });
    problems.throwIfAny();
    return new CustomersRead(rows, sheet.report());
  }

  private int write(Map<String, CsvRow> batch) {
    int written =
        profiles
            .save(
                batch.keySet(),
                (id, present) -> merged(Objects.requireNonNull(batch.get(id)), present))
            .size();
    batch.clear();
    return written;
  }

  private CustomerProfile merged(CsvRow row, @Nullable Stored<CustomerProfile> present) {
    try {
      return binder.bind(
          CustomerTable.over(
              present == null ? Json.MAPPER.createObjectNode() : Json.tree(present.value()),
              row,
              shop),
          CustomerProfile.class);
    } catch (InvalidInput invalid) {
      FieldProblem problem = invalid.problems().get(0);
      throw row.badField(CsvColumn.text(problem.field()), FileMessage.from(problem.withoutField()));
    }
  }
}
