package dev.mizan.engine.language;

import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.condition.Condition;
import dev.mizan.engine.input.Value;
import dev.mizan.engine.money.Money;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a condition can ask of a cart or a line.
 *
 * @param name as conditions write it. One that ends in a dot takes an attribute's name after it
 */
public record Fact<S>(String name, Type type, Source source, Reader<S> reader) {

  public enum Type {
    /** A text, or for an attribute any value. */
    PLAIN,
    /** True or false. */
    FLAG,
    COUNT,
    /** A name, whose letter case and outer spaces do not count. */
    CASELESS,
    /** Ties its promotion to one currency. */
    AMOUNT,
    /** An amount over the lines that pass {@code of}. */
    LINES_AMOUNT,
    /** A count over the lines that pass {@code of}. */
    LINES_UNITS
  }

  /** Where it has to be fetched from. */
  public enum Source {
    REQUEST,
    PROFILE,
    HISTORY,
    LOYALTY
  }

  /**
   * @param currency the promotion's own, which a test on an amount always gives it
   */
  public record Arguments(String attribute, Condition<PricedLine> of, @Nullable Currency currency) {
    Value major(long minor) {
      return Value.of(Money.major(minor, Objects.requireNonNull(currency)));
    }
  }

  public interface Reader<S> {
    /** Null where the fact is missing. */
    @Nullable Value read(S subject, Arguments arguments);
  }

  static <S> Fact<S> plain(String name, Reader<S> reader) {
    return new Fact<>(name, Type.PLAIN, Source.REQUEST, reader);
  }

  static <S> Fact<S> flag(String name, Reader<S> reader) {
    return new Fact<>(name, Type.FLAG, Source.REQUEST, reader);
  }

  static <S> @Nullable Fact<S> find(List<Fact<S>> registry, String written) {
    for (Fact<S> fact : registry) {
      if (fact.isAttribute()
          ? written.startsWith(fact.name) && !written.equals(fact.name)
          : written.equals(fact.name)) {
        return fact;
      }
    }
    return null;
  }

  public boolean isAttribute() {
    return name.endsWith(".");
  }

  public boolean isAmount() {
    return type == Type.AMOUNT || type == Type.LINES_AMOUNT;
  }

  public boolean sumsLines() {
    return type == Type.LINES_AMOUNT || type == Type.LINES_UNITS;
  }
}
