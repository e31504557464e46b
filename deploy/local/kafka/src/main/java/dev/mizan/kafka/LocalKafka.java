package dev.mizan.kafka;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import kafka.Kafka;
import kafka.tools.StorageTool;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.TopicExistsException;

/** One broker that is its own controller, on loopback, with Mizan's topics. */
public final class LocalKafka {
  private static final String CLUSTER_ID = "TWl6YW5TYW5kYm94S2FmaQ";
  private static final List<String> TOPICS =
      List.of(
          "mizan.orders",
          "mizan.coupons",
          "mizan.points",
          "mizan.activities",
          "mizan.dead-letters");

  private LocalKafka() {}

  /**
   * Takes the folder of the data, the broker's port, the controller's port, and a file to create
   * once the topics exist.
   */
  public static void main(String[] args)
      throws IOException, ExecutionException, InterruptedException {
    System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
    System.setProperty("org.slf4j.simpleLogger.log.org.apache.kafka.clients", "error");
    String broker = "127.0.0.1:" + args[1];
    String settings = writeSettings(Path.of(args[0]), broker, "127.0.0.1:" + args[2]).toString();

    StorageTool.execute(
        new String[] {"format", "--ignore-formatted", "-t", CLUSTER_ID, "-c", settings},
        System.out);
    new Thread(() -> Kafka.main(new String[] {settings}), "broker").start();

    createTopics(broker);
    Files.createFile(Path.of(args[3]));
    System.out.println("Kafka is ready at " + broker);
  }

  private static Path writeSettings(Path folder, String broker, String controller)
      throws IOException {
    Properties settings = new Properties();
    try (InputStream defaults = LocalKafka.class.getResourceAsStream("/broker.properties")) {
      settings.load(defaults);
    }
    settings.setProperty("log.dirs", folder.resolve("data").toString());
    settings.setProperty("listeners", "PLAINTEXT://" + broker + ",CONTROLLER://" + controller);
    settings.setProperty("controller.quorum.voters", "1@" + controller);
    Path file = Files.createDirectories(folder).resolve("broker.properties");
    try (OutputStream out = Files.newOutputStream(file)) {
      settings.store(out, "Written at every start");
    }
    return file;
  }

  private static void createTopics(String broker) throws ExecutionException, InterruptedException {
    Map<String, Object> settings =
        Map.of(
            "bootstrap.servers", broker,
            "reconnect.backoff.max.ms", 250,
            "default.api.timeout.ms", 300_000);
    try (Admin admin = Admin.create(settings)) {
      for (String topic : TOPICS) {
        try {
          admin
              .createTopics(List.of(new NewTopic(topic, Optional.empty(), Optional.empty())))
              .all()
              .get();
        } catch (ExecutionException e) {
          if (!(e.getCause() instanceof TopicExistsException)) {
            throw e;
          }
        }
      }
    }
  }
}
