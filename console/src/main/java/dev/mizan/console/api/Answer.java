package dev.mizan.console.api;

import java.util.Optional;
import java.util.function.Function;

/** What a call came to. An API that cannot be reached is a failure like any other, with 503. */
public sealed interface Answer<T> {
  record Ok<T>(T value) implements Answer<T> {}

  record Failed<T>(Failure failure) implements Answer<T> {}

  default <R> R fold(Function<T, R> onValue, Function<Failure, R> onFailure) {
    return this instanceof Ok<T> ok
        ? onValue.apply(ok.value())
        : onFailure.apply(((Failed<T>) this).failure());
  }

  default <R> Answer<R> map(Function<T, R> change) {
    return fold(value -> new Ok<>(change.apply(value)), Failed::new);
  }

  /** The value, or else the error page. */
  default T orThrow() {
    return fold(
        Function.identity(),
        failure -> {
          throw new Refused(failure);
        });
  }

  /** For a part of a page that the page can do without. */
  default Optional<T> optional() {
    return fold(Optional::of, failure -> Optional.empty());
  }

  default Optional<Failure> refusal() {
    return fold(value -> Optional.empty(), Optional::of);
  }
}
