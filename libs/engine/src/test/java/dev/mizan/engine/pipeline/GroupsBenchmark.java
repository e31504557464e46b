package dev.mizan.engine.pipeline;

import dev.mizan.engine.TestShop;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.quote.Quote;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The same cart and promotions, with groups and without. docs/performance.md has the command. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class GroupsBenchmark {
  @Param({"1", "2000"})
  public int lines;

  @Param({"none", "max", "rivals"})
  public String groups;

  private Cart cart;
  private Facts facts;

  @Setup
  public void buildShop() {
    TestShop shop = GroupedShop.of(lines, groups);
    cart = shop.cart();
    facts = shop.facts();
  }

  @Benchmark
  public Quote quote() {
    return Pipeline.quote(cart, facts, TestShop.NOW);
  }
}
