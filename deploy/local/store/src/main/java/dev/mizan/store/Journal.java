package dev.mizan.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * The one file behind the tables. A change reaches the operating system before anybody can see it,
 * so it survives the death of the process, though not a power cut. Once the file has doubled, it is
 * rewritten beside the writers.
 */
final class Journal {
  static final String FILE_NAME = "journal";
  static final long SMALLEST_TO_COMPACT = 32 << 20;

  private final Path path;
  private final long smallestToCompact;
  private final Tables tables;
  private FileChannel file;
  private long size;
  private long compactAt;
  private CompletableFuture<Void> compaction = CompletableFuture.completedFuture(null);

  Journal(Path folder, long smallestToCompact, Tables tables) throws IOException {
    this.path = Files.createDirectories(folder).resolve(FILE_NAME);
    this.smallestToCompact = smallestToCompact;
    this.compactAt = smallestToCompact;
    this.tables = tables;
    this.file = FileChannel.open(path, CREATE, READ, WRITE);
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(path)))) {
      for (Optional<Change.Read> next = Change.read(in); next.isPresent(); next = Change.read(in)) {
        tables.apply(next.get().change());
        size += next.get().bytes();
      }
    }
    file.truncate(size).position(size);
  }

  void appendAndApply(Change change) {
    ByteBuffer bytes = change.encode();
    synchronized (this) {
      try {
        size += write(file, bytes);
      } catch (UncheckedIOException e) {
        // The indexes are now ahead of the file, and only a new start brings them back in step.
        System.err.println("The store cannot write to " + path + ": " + e.getMessage());
        Runtime.getRuntime().halt(1);
      }
      tables.apply(change);
      if (size >= compactAt && compaction.isDone()) {
        long from = size;
        compaction = CompletableFuture.runAsync(() -> compact(from));
      }
    }
  }

  /** Copies the tables while they change, and then the changes that were made meanwhile. */
  private void compact(long from) {
    Path next = path.resolveSibling(FILE_NAME + ".next");
    try (FileChannel copy = FileChannel.open(next, CREATE, TRUNCATE_EXISTING, WRITE)) {
      tables.forEach(change -> write(copy, change.encode()));
      copy.force(false);
      long live = copy.size();
      synchronized (this) {
        for (long at = from; at < size; ) {
          at += file.transferTo(at, size - at, copy);
        }
        FileChannel compacted = FileChannel.open(next, READ, WRITE).position(copy.size());
        Files.move(next, path, StandardCopyOption.ATOMIC_MOVE);
        FileChannel old = file;
        file = compacted;
        size = compacted.position();
        compactAt = Math.max(smallestToCompact, 2 * live);
        old.close();
      }
    } catch (IOException | UncheckedIOException e) {
      System.err.println("The store cannot compact " + path + ": " + e.getMessage());
      synchronized (this) {
        compactAt = size + smallestToCompact;
      }
    }
  }

  private static int write(FileChannel target, ByteBuffer bytes) {
    int length = bytes.remaining();
    try {
      while (bytes.hasRemaining()) {
        target.write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return length;
  }

  /** Called once the last writer has gone. */
  void close() {
    compaction.join();
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
