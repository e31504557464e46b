package dev.mizan.console.form;

/** What some typed text came to: a value, or the key of a message that says why not. */
sealed interface Reading<T> {
  record Value<T>(T value) implements Reading<T> {}

  record Unreadable<T>(String messageKey) implements Reading<T> {}
}
