package dev.mizan.data.migration;

import com.mongodb.client.MongoDatabase;

public record TestMigration(int number, Runnable work) implements Migration {
  @Override
  public String description() {
    return "Step " + number;
  }

  @Override
  public void apply(MongoDatabase database) {
    work.run();
  }
}
