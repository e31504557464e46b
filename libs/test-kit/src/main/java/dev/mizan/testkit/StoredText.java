package dev.mizan.testkit;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Sorts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.bson.Document;
import org.bson.types.Binary;
import org.jspecify.annotations.Nullable;

/** All that is stored, as text and with what is packed unpacked, for a test to search. */
public final class StoredText {
  private StoredText() {}

  public static String of(MongoDatabase database, String... exceptCollections) {
    return database.listCollectionNames().into(new ArrayList<>()).stream()
        .filter(name -> !List.of(exceptCollections).contains(name))
        .sorted()
        .map(name -> of(database.getCollection(name)))
        .collect(Collectors.joining());
  }

  public static String of(MongoCollection<Document> collection) {
    return String.join(
        "",
        collection
            .find()
            .sort(Sorts.ascending("_id"))
            .map(document -> text(document) + "\n")
            .into(new ArrayList<>()));
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Document document) {
      return document.entrySet().stream()
          .map(field -> field.getKey() + "=" + text(field.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(StoredText::text).toList().toString();
    }
    return value instanceof Binary binary ? unpacked(binary.getData()) : String.valueOf(value);
  }

  private static String unpacked(byte[] bytes) {
    try (InputStream plain = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return new String(plain.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException notPacked) {
      return new String(bytes, StandardCharsets.UTF_8);
    }
  }
}
