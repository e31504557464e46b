package dev.mizan.coupon.personal;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.contracts.codes.CodeIssue;
import dev.mizan.coupon.definition.OwnCodes;
import dev.mizan.data.idempotency.Idempotency;
import dev.mizan.data.idempotency.KeyedRequest;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.time.Span;
import dev.mizan.web.access.Callers;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.api.Written;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/v1/admin/coupons/{id}/issue")
@Tag(name = "Coupons")
@RolesAllowed(Roles.PROMOS_WRITE)
public final class PersonalCodeResource {
  public record Recipient(
      @Size(max = 255) String customerId,
      @Schema(description = "From now; by default it ends with its coupon") @Nullable Span validity,
      // Left out when false, since a stored idempotency key has the hash of the body.
      @Schema(description = OwnCodes.KEEP)
          @JsonInclude(JsonInclude.Include.NON_DEFAULT)
          @Default("false")
          boolean keepOwnCode)
      implements Body {
    @Override
    public void check(Problems problems, Shop shop) {
      if (validity != null && validity.isZero()) {
        problems.add("validity", ProblemCode.NOT_POSITIVE.of("must be longer than zero"));
      }
    }
  }

  private final PersonalCodes codes;
  private final PersonalCodeList list;
  private final Issuable issuable;
  private final Idempotency idempotency;
  private final Callers callers;

  PersonalCodeResource(
      PersonalCodes codes,
      PersonalCodeList list,
      Issuable issuable,
      Idempotency idempotency,
      Callers callers) {
    this.issuable = issuable;
    this.codes = codes;
    this.list = list;
    this.idempotency = idempotency;
    this.callers = callers;
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Make a single-use code that works for one customer")
  @Refuses({"404 NOT_FOUND", "409 IDEMPOTENCY_IN_FLIGHT", "422 IDEMPOTENCY_MISMATCH"})
  public Written<PersonalCodeList.PersonalCodeView> issue(
      @RestPath String id,
      @RestHeader(KeyedRequest.HEADER) @Nullable String key,
      Recipient recipient) {
    String author = callers.current().sub();
    return idempotency.once(
        new KeyedRequest(key, author, "POST /admin/coupons/" + id + "/issue", recipient),
        201,
        operation -> {
          PersonalCode code =
              codes.issue(
                  new CodeIssue(
                      operation.id(),
                      id,
                      recipient.customerId(),
                      recipient.validity(),
                      null,
                      false),
                  recipient.keepOwnCode(),
                  author);
          if (code.code() == null) {
            throw issuable.shutsOut(id, recipient.customerId())
                ? new InvalidInput(
                    "customerId",
                    ProblemCode.OTHER_CUSTOMER.of("is not among the coupon's customerIds"))
                : ApiError.notFound("coupon", id);
          }
          return Written.of(list.show(List.of(code)).get(0));
        });
  }
}
