package dev.mizan.console.api;

/** A failure that the page cannot go on from. It ends as the error page. */
public final class Refused extends RuntimeException {
  private final transient Failure failure;

  public Refused(Failure failure) {
    super(failure.code(), null, false, false);
    this.failure = failure;
  }

  public Failure failure() {
    return failure;
  }
}
