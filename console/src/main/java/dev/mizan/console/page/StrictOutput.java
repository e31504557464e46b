package dev.mizan.console.page;

import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.Expression;
import io.quarkus.qute.ResultMapper;
import io.quarkus.qute.Results;
import io.quarkus.qute.TemplateException;
import io.quarkus.qute.TemplateNode.Origin;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Fails a page that would print a missing value. Qute's strict rendering leaves out calls in a
 * namespace, so {@code ui:money} with an argument of the wrong type would print "NOT_FOUND".
 */
@Singleton
final class StrictOutput implements ResultMapper {
  void register(@Observes EngineBuilder engine) {
    engine.addResultMapper(this);
  }

  /** Ahead of the mapper that escapes HTML, which takes any value. */
  @Override
  public int getPriority() {
    return DEFAULT_PRIORITY + 100;
  }

  @Override
  public boolean appliesTo(Origin origin, Object result) {
    return Results.isNotFound(result);
  }

  @Override
  public String map(Object result, Expression expression) {
    throw new TemplateException(
        "{" + expression.toOriginalString() + "} has no value in " + expression.getOrigin());
  }
}
