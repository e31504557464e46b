package dev.mizan.system.upgrade;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import dev.mizan.system.audit.Service;
import dev.mizan.system.client.Kafka;
import dev.mizan.system.client.Launch;
import dev.mizan.system.client.Part;
import dev.mizan.system.client.Sandbox;
import dev.mizan.system.client.TestSandbox;
import dev.mizan.testkit.http.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.bson.Document;
import org.bson.json.JsonMode;
import org.bson.json.JsonWriterSettings;

/** Makes a release's {@link Fixture}. Takes its commit, and a built checkout of it. */
public final class FixtureMaker {
  private static final List<String> STATE =
      List.of("store", "kafka", "issuer", "lock", Fixture.NOTES);
  private static final JsonWriterSettings EXACT =
      JsonWriterSettings.builder().outputMode(JsonMode.EXTENDED).build();

  private FixtureMaker() {}

  public static void main(String[] args) throws IOException {
    Fixture fixture = new Fixture(args[0]);
    Files.createDirectories(fixture.file(""));
    Map<String, String> environment = TestSandbox.environment();
    environment.put(Fixture.PREFIX_SETTING, Fixture.FOLDER_PREFIX);
    Path data = Launch.freshFolder("fixture");
    try (Launch released =
        Launch.from(Path.of(args[1]).toAbsolutePath(), data, environment, "--empty")) {
      Sandbox sandbox = released.awaitReady();
      String notes =
          Json.write(ReleasedShop.build(sandbox)).replace("{\"caller\"", "\n{\"caller\"") + "\n";
      Files.writeString(fixture.file(Fixture.NOTES), notes);
      Files.writeString(data.resolve(Fixture.NOTES), notes);
      sandbox.parts().stream()
          .filter(part -> part.name().endsWith("-service"))
          .forEach(Part::killAndKeepDown);
      try (MongoClient store =
          MongoClients.create("mongodb://127.0.0.1:" + sandbox.part("store").port())) {
        Files.write(fixture.file(Fixture.DOCUMENTS), dump(store, Fixture.FOLDER_PREFIX));
      }
      sandbox.part("kafka").bringBack();
      Files.write(
          fixture.file(Fixture.EVENTS),
          new Kafka(sandbox).read("mizan.orders").stream().map(ConsumerRecord::value).toList());
    }
    try (OutputStream archive = Files.newOutputStream(fixture.file(Fixture.DATA_FOLDER))) {
      pack(data, archive);
    }
  }

  private static void pack(Path data, OutputStream archive) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(archive);
        Stream<Path> files = Files.walk(data)) {
      for (Path file : files.filter(Files::isRegularFile).map(data::relativize).sorted().toList()) {
        // The broker writes its settings anew at each start.
        if (STATE.contains(file.getName(0).toString()) && !file.endsWith("broker.properties")) {
          zip.putNextEntry(new ZipEntry(file.toString()));
          Files.copy(data.resolve(file), zip);
        }
      }
    }
  }

  private static List<String> dump(MongoClient store, String prefix) {
    List<String> lines = new ArrayList<>();
    for (Service service : Service.values()) {
      MongoDatabase database = store.getDatabase(prefix + "-" + service.id());
      for (String name : database.listCollectionNames().into(new TreeSet<>())) {
        database
            .getCollection(name)
            .find()
            .forEach(
                document ->
                    lines.add(
                        new Document("service", service.id())
                            .append("collection", name)
                            .append("document", document)
                            .toJson(EXACT)));
      }
    }
    return lines;
  }
}
