package dev.mizan.data.jobs;

import dev.mizan.web.api.FileSource;
import dev.mizan.web.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** One replica's turn at a job. Once it has lost the job, its next report ends the turn. */
public final class JobRun {
  private static final Duration REPORT_EVERY = Duration.ofMillis(200);

  /** After each stretch of work a job rests for this part of it, which leaves room for quotes. */
  private static final int WORK_PER_REST = 4;

  private final JobDocument job;
  private final JobStore store;
  private final FileSource file;
  private long workingSince = System.nanoTime();
  private long total;

  static final class Lost extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Lost() {
      super("The job is no longer this replica's", null, false, false);
    }
  }

  JobRun(JobDocument job, JobStore store, FileSource file) {
    this.job = job;
    this.total = job.total();
    this.store = store;
    this.file = file;
  }

  public String id() {
    return job.id();
  }

  /** The {@code sub} of whoever started it. */
  public String author() {
    return job.author();
  }

  /** The same in every turn, so that what a file's dates decide does not move. */
  public Instant submittedAt() {
    return job.createdAt();
  }

  public FileSource file() {
    return file;
  }

  /** Cheap enough to call for every row. */
  public void progress(long done, long total) {
    boolean counted = total != this.total;
    this.total = total;
    long worked = System.nanoTime() - workingSince;
    if (counted || worked >= REPORT_EVERY.toNanos()) {
      requireHeld(store.report(job, done, total));
      LockSupport.parkNanos(Math.min(worked, JobStore.LEASE.toNanos()) / WORK_PER_REST);
      workingSince = System.nanoTime();
    }
  }

  /** For work that comes before the job knows its total. */
  public void breathe() {
    progress(0, total);
  }

  /** Where an earlier turn got to. */
  public <S extends Record> Optional<S> resumed(Class<S> type) {
    return Optional.ofNullable(job.checkpoint()).map(saved -> Json.read(saved, type));
  }

  public void checkpoint(Record state) {
    requireHeld(store.checkpoint(job, Json.write(state)));
  }

  void complete() {
    requireHeld(store.report(job, total, total));
  }

  private static void requireHeld(boolean held) {
    if (!held) {
      throw new Lost();
    }
  }
}
