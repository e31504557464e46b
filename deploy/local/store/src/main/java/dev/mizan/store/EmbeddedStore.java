package dev.mizan.store;

import de.bwaldvogel.mongo.MongoServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Objects;

/** A stand-in for MongoDB on loopback. */
public final class EmbeddedStore implements AutoCloseable {
  /** Commands run on these threads, so a scan holds up only the connections that share its own. */
  private static final int THREADS = 16;

  private final MongoServer server;

  EmbeddedStore(Tables tables, int port) {
    // The library logs every connection and collection.
    System.setProperty("org.slf4j.simpleLogger.log.de.bwaldvogel", "warn");
    server = new MongoServer(new Backend(tables));
    server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 1, THREADS);
  }

  /** Takes the folder of the data and the port, where 0 means a free one. Prints the URL. */
  public static void main(String[] args) throws IOException {
    Tables tables = Tables.durable(Path.of(args[0]), Journal.SMALLEST_TO_COMPACT);
    System.out.println(new EmbeddedStore(tables, Integer.parseInt(args[1])).url());
  }

  /** Starts a store that keeps nothing and lives as long as this JVM, and returns its URL. */
  public static String startInMemory() {
    return new EmbeddedStore(Tables.inMemory(), 0).url();
  }

  String url() {
    return "mongodb://127.0.0.1:" + Objects.requireNonNull(server.getLocalAddress()).getPort();
  }

  @Override
  public void close() {
    server.shutdownNow();
  }
}
