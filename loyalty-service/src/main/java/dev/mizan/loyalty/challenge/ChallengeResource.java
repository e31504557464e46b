package dev.mizan.loyalty.challenge;

import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.AdminResource;
import dev.mizan.data.admin.AdminRole;
import dev.mizan.data.admin.MisspeltExclusions;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.admin.WriteWarnings;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.form.Exclusion;
import dev.mizan.engine.form.Reference;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Warning;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.loyalty.issuing.CodeIssuer;
import dev.mizan.loyalty.issuing.GivesWarnings;
import dev.mizan.web.access.Roles;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/loyalty/challenges")
@Tag(name = "Challenges")
@Singleton
@AdminRole(Roles.LOYALTY_WRITE)
public class ChallengeResource extends AdminResource<Challenge, Shown.NoExtras> {
  private final GivesWarnings givesWarnings;
  private final WriteWarnings writeWarnings;
  private final CodeIssuer codes;

  ChallengeResource(
      Admin admin,
      Challenges challenges,
      GivesWarnings givesWarnings,
      WriteWarnings writeWarnings,
      CodeIssuer codes) {
    super(admin, challenges.definitions(), Shown.NoExtras.class);
    this.givesWarnings = givesWarnings;
    this.writeWarnings = writeWarnings;
    this.codes = codes;
  }

  @Override
  protected Function<Stored<Challenge>, Shown.NoExtras> extras(List<Stored<Challenge>> page) {
    return stored -> new Shown.NoExtras();
  }

  @Override
  protected Stream<@Nullable String> searchable(Stored<Challenge> stored) {
    return Stream.of(stored.value().name(), stored.value().nameHe(), stored.value().nameAr());
  }

  @Override
  protected boolean isActive(Challenge challenge) {
    return challenge.isActive();
  }

  @Override
  protected List<Warning> warnings(Shown<Challenge, Shown.NoExtras> written) {
    Challenge challenge = written.stored().value();
    return Stream.concat(
            givesWarnings.on(challenge.gives()).stream(),
            writeWarnings.onReferences(Reference.in("of", challenge.of())).stream())
        .toList();
  }

  @Override
  protected void checkAmongOthers(String id, Challenge challenge) {
    Challenge before = id.isEmpty() ? null : definitions.require(id).value();
    if (before != null && before.counts() != challenge.counts()) {
      throw new InvalidInput(
          "counts",
          ProblemCode.CANNOT_CHANGE.of(
              "cannot change, since customers' progress is kept in it; make a new challenge"));
    }
    new MisspeltExclusions(
            fact -> Exclusion.of("of", before == null ? null : before.of(), fact),
            fact -> Exclusion.of("of", challenge.of(), fact))
        .refuse(writeWarnings);
    if (challenge.isActive()) {
      codes.closeOwnCode(challenge.gives());
    }
  }
}
