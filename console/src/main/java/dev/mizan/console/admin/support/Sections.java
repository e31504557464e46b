package dev.mizan.console.admin.support;

import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Call;
import dev.mizan.console.api.Listing;
import dev.mizan.console.visit.Visit;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the parts of a page that each stand alone, and remembers whether one could not be had. */
public final class Sections {
  private final Visit visit;
  private boolean down;
  private boolean closed;

  Sections(Visit visit) {
    this.visit = visit;
  }

  public boolean isAnyDown() {
    return down;
  }

  public boolean isAnyClosed() {
    return closed;
  }

  /** Null too where the API finds nothing, or could have nothing under such a name. */
  <T> @Nullable T read(Supplier<Answer<T>> call, String... anyRole) {
    if (Arrays.stream(anyRole).noneMatch(visit::hasRole)) {
      closed = true;
      return null;
    }
    Answer<T> answer = call.get();
    down |=
        answer
            .refusal()
            .filter(failure -> failure.status() != 404 && failure.status() != 400)
            .isPresent();
    return answer.optional().orElse(null);
  }

  <T> List<T> list(Supplier<Call> call, Class<T> type, String... anyRole) {
    Listing<T> found = read(() -> call.get().listOf(type), anyRole);
    return found == null ? List.of() : found.items();
  }
}
