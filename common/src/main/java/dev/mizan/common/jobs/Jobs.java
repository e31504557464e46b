package dev.mizan.common.jobs;

import com.mongodb.client.MongoDatabase;
import dev.mizan.common.api.ApiError;
import dev.mizan.common.api.RequestId;
import dev.mizan.common.csv.CsvSource;
import dev.mizan.common.json.Json;
import dev.mizan.common.store.Repeater;
import dev.mizan.common.store.StoreSetup;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bson.types.ObjectId;
import org.jspecify.annotations.Nullable;

/** Starts jobs, shows them, and runs those of every {@link JobKind} that this service has. */
@Singleton
public final class Jobs implements StoreSetup {
  /** The scope of a job that belongs to the shop as a whole. */
  public static final String SHOP = "";

  private static final Duration KEPT = Duration.ofDays(30);

  private final JobStore store;
  private final JobFiles files;
  private final Clock clock;
  private final Map<String, Worker<?, ?>> workers = new HashMap<>();
  private final Repeater sweeping = new Repeater("jobs-sweeper", Duration.ofHours(1), this::sweep);

  public Jobs(MongoDatabase database, Clock clock, @All List<JobKind<?, ?>> kinds) {
    this.store = new JobStore(database, clock);
    this.files = new JobFiles(database);
    this.clock = clock;
    kinds.forEach(kind -> workers.put(kind.name(), new Worker<>(kind, store, files, clock)));
  }

  /** What a job is, besides its input. */
  public record Ticket(String scope, String author, long total, @Nullable CsvSource file) {}

  public <I extends Record, R extends Record> Job<R> submit(
      JobKind<I, R> kind, I input, Ticket ticket) {
    Instant now = clock.instant();
    String id = new ObjectId().toHexString();
    CsvSource file = ticket.file();
    if (file != null) {
      files.put(id, file);
    }
    JobDocument job =
        new JobDocument(
            id,
            JobDocument.FORMAT,
            kind.name(),
            ticket.scope(),
            ticket.author(),
            RequestId.current(),
            Json.write(input),
            Job.Status.QUEUED,
            0,
            ticket.total(),
            null,
            0,
            0,
            Instant.EPOCH,
            now,
            null,
            null);
    store.add(job);
    Objects.requireNonNull(workers.get(kind.name())).wake();
    return job.view(kind.resultType());
  }

  /** Throws a 404 for a job of another kind or scope too, so that a role opens only its own. */
  public <R extends Record> Job<R> show(JobKind<?, R> kind, String scope, String id) {
    return store
        .read(id)
        .filter(job -> job.kind().equals(kind.name()) && job.scope().equals(scope))
        .orElseThrow(() -> ApiError.notFound("job", id))
        .view(kind.resultType());
  }

  @Override
  public void apply(MongoDatabase database) {
    if (!workers.isEmpty()) {
      store.createIndexes();
    }
  }

  void start(@Observes StartupEvent event) {
    if (!workers.isEmpty()) {
      workers.values().forEach(Worker::start);
      sweeping.start();
    }
  }

  void stop(@Observes ShutdownEvent event) {
    workers.values().forEach(Worker::close);
    sweeping.close();
  }

  /** Ids begin with their second, so this finds the upload of a request that died, too. */
  private void sweep() {
    String oldest = HexFormat.of().toHexDigits((int) clock.instant().minus(KEPT).getEpochSecond());
    store.deleteBefore(oldest);
    files.deleteBefore(oldest);
  }
}
