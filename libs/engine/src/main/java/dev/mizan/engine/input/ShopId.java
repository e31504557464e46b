package dev.mizan.engine.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** An id that the shop chose, or a list of them: printable characters, kept as sent. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface ShopId {
  int maxLength() default ShopIds.MAX_LENGTH;
}
