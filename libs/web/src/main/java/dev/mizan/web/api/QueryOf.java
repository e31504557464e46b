package dev.mizan.web.api;

import dev.mizan.engine.input.Body;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the records that a route binds its query to. OpenAPI lists their fields, and any other
 * parameter is refused.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface QueryOf {
  Class<? extends Body>[] value();
}
