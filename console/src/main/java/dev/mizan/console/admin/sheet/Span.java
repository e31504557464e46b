package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.form.Form;
import dev.mizan.console.language.Words;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An ISO 8601 duration, as a count of one unit. One that mixes units is edited as it is written.
 */
public record Span() implements Control {
  private static final String ISO = "ISO";

  private static final Pattern PART = Pattern.compile("(\\d+(?:\\.\\d+)?)([YMWDHS])");

  private enum Unit {
    MINUTES("PT", "M"),
    HOURS("PT", "H"),
    DAYS("P", "D"),
    MONTHS("P", "M"),
    YEARS("P", "Y");

    private final String before;
    private final String after;

    Unit(String before, String after) {
      this.before = before;
      this.after = after;
    }

    Optional<Long> countIn(String iso) {
      Matcher count = Pattern.compile(before + "(\\d{1,9})" + after).matcher(iso);
      return count.matches() ? Optional.of(Long.valueOf(count.group(1))) : Optional.empty();
    }
  }

  private record Count(long number, Unit unit) {
    static Optional<Count> of(String iso) {
      String plain = iso.equals("PT0S") ? "P0D" : iso;
      if (plain.matches("PT\\d+H\\d+M")) {
        return Optional.of(new Count(Duration.parse(plain).toMinutes(), Unit.MINUTES));
      }
      return Arrays.stream(Unit.values())
          .flatMap(unit -> unit.countIn(plain).map(number -> new Count(number, unit)).stream())
          .findFirst();
    }
  }

  @Override
  public String widget() {
    return "span";
  }

  @Override
  public void fill(Form form, String name, JsonNode value) {
    String iso = value.asText("");
    form.set(name, iso).set(name + ".unit", iso.isEmpty() ? Unit.DAYS : ISO);
    Count.of(iso)
        .ifPresent(count -> form.set(name, count.number()).set(name + ".unit", count.unit()));
  }

  @Override
  public @Nullable Object read(Slot slot) {
    for (Unit unit : Unit.values()) {
      if (slot.form().holds(slot.name() + ".unit", unit)) {
        Long number = slot.form().whole(slot.name());
        if (number != null && number < 0) {
          slot.form().reject(slot.name(), "problems.NEGATIVE");
        }
        return number == null ? null : unit.before + number + unit.after;
      }
    }
    return slot.form().text(slot.name());
  }

  @Override
  public String describe(Field field, JsonNode value, Wording wording) {
    return Count.of(value.asText())
        .map(count -> wording.words().say("admin.span." + count.unit(), count.number()))
        .orElseGet(() -> inParts(value.asText(), wording.words()));
  }

  private static String inParts(String iso, Words words) {
    int time = iso.contains("T") ? iso.indexOf('T') : iso.length();
    return words.allOf(
        PART.matcher(iso)
            .results()
            .map(
                part -> {
                  String unit =
                      switch (part.group(2)) {
                        case "Y" -> "YEARS";
                        case "M" -> part.start() < time ? "MONTHS" : "MINUTES";
                        case "W" -> "WEEKS";
                        case "D" -> "DAYS";
                        case "H" -> "HOURS";
                        default -> "SECONDS";
                      };
                  return words.say("admin.span." + unit, new BigDecimal(part.group(1)));
                })
            .toList());
  }

  @Override
  public List<Option> options(Field field, List<String> chosen, Wording wording) {
    return Stream.concat(Arrays.stream(Unit.values()).map(Unit::name), Stream.of(ISO))
        .map(unit -> new Option(unit, wording.words().say("admin.unit." + unit)))
        .toList();
  }
}
