package dev.mizan.data.jobs;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.mongodb.client.MongoDatabase;
import dev.mizan.data.store.StoreOpened;
import dev.mizan.data.store.StoreSetup;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.FileSource;
import dev.mizan.web.api.RequestId;
import dev.mizan.web.json.Json;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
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

  public Jobs(MongoDatabase database, Clock clock, @All List<JobKind<?, ?>> kinds) {
    this.store = new JobStore(database, clock);
    this.files = new JobFiles(database);
    this.clock = clock;
    kinds.forEach(kind -> workers.put(kind.name(), new Worker<>(kind, store, files, clock)));
  }

  /** What a job is, besides its input. */
  public record Ticket(String scope, String author, long total, @Nullable FileSource file) {}

  public <I extends Record, R extends Record> Job<R> submit(
      JobKind<I, R> kind, I input, Ticket ticket) {
    return submit(kind, input, ticket, new ObjectId().toHexString());
  }

  /** Under an id that a job has already, it starts no second one. */
  public <I extends Record, R extends Record> Job<R> submit(
      JobKind<I, R> kind, I input, Ticket ticket, String id) {
    Instant now = clock.instant();
    FileSource file = ticket.file();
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

  void start(@Observes StoreOpened event) {
    workers.values().forEach(Worker::start);
  }

  void stop(@Observes ShutdownEvent event) {
    workers.values().forEach(Worker::close);
  }

  /** Ids begin with their second, so this finds the upload of a request that died, too. */
  @Scheduled(identity = "jobs-sweeper", every = "1h", concurrentExecution = SKIP)
  void sweep() {
    String oldest = HexFormat.of().toHexDigits((int) clock.instant().minus(KEPT).getEpochSecond());
    store.deleteBefore(oldest);
    files.deleteBefore(oldest);
  }
}
