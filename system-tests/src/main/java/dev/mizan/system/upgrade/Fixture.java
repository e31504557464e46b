package dev.mizan.system.upgrade;

import com.mongodb.client.MongoClient;
import dev.mizan.system.client.Launch;
import dev.mizan.testkit.http.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.bson.Document;

/**
 * What a release stored: its documents and its records on the orders topic as text, a sandbox's
 * data folder, and what its API said of them.
 */
public record Fixture(String commit) {
  public static final String PREFIX_SETTING = "MIZAN_MONGODB_DATABASE_PREFIX";

  /** That of the databases in the data folder. */
  public static final String FOLDER_PREFIX = "mizan";

  static final String DOCUMENTS = "documents.jsonl";
  static final String EVENTS = "events.jsonl";
  static final String NOTES = "notes.json";
  static final String DATA_FOLDER = "data-folder.zip";

  /** Their documents are dropped within days of {@code createdAt}. */
  private static final Set<String> SHORT_LIVED = Set.of("idempotencyKeys", "webhookDeliveries");

  Path file(String name) {
    return Launch.home()
        .resolve("system-tests/src/test/resources/released")
        .resolve(commit)
        .resolve(name);
  }

  public Notes loadDocuments(MongoClient store, String prefix) throws IOException {
    for (String line : Files.readAllLines(file(DOCUMENTS))) {
      Document entry = Document.parse(line);
      Document document = entry.get("document", Document.class);
      String collection = entry.getString("collection");
      if (SHORT_LIVED.contains(collection)) {
        document.put("createdAt", Date.from(Instant.now()));
      }
      store
          .getDatabase(prefix + "-" + entry.getString("service"))
          .getCollection(collection)
          .insertOne(document);
    }
    return Json.MAPPER.readValue(file(NOTES).toFile(), Notes.class);
  }

  public List<String> events() throws IOException {
    return Files.readAllLines(file(EVENTS));
  }

  public Notes unpackDataFolder(Path data) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file(DATA_FOLDER)))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = data.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
    return Json.MAPPER.readValue(data.resolve(NOTES).toFile(), Notes.class);
  }
}
