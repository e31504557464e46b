package dev.mizan.console.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.qute.Engine;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.NamespaceResolver;
import io.quarkus.qute.Results;
import io.quarkus.qute.Variant;
import java.util.List;
import org.junit.jupiter.api.Test;

class StrictOutputTest {
  private final EngineBuilder engine =
      Engine.builder()
          .addDefaults()
          .strictRendering(true)
          .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
          .addNamespaceResolver(
              NamespaceResolver.builder("ui").resolve(Results.NotFound::from).build());

  @Test
  void aCallThatNoMethodTakesFailsThePageWhereQuteAloneWouldPrintIt() {
    assertThat(render()).isEqualTo("NOT_FOUND");

    new StrictOutput().register(engine);

    assertThatThrownBy(this::render).hasMessageContaining("{ui:money(0)} has no value");
  }

  private String render() {
    return engine
        .build()
        .parse("{ui:money(0)}", Variant.forContentType(Variant.TEXT_HTML))
        .render();
  }
}
