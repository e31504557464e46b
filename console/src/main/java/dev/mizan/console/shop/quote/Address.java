package dev.mizan.console.shop.quote;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public record Address(
    @Nullable String fullName,
    @Nullable String phone,
    @Nullable String city,
    @Nullable String street,
    @Nullable String building,
    @Nullable String floor,
    @Nullable String apartment,
    @Nullable String entrance,
    @Nullable String notes) {

  /** Writes the parts that there are on one line. */
  public String place() {
    return Stream.of(street, building, city)
        .filter(Objects::nonNull)
        .collect(Collectors.joining(", "));
  }
}
