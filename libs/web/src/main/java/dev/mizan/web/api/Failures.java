package dev.mizan.web.api;

import com.fasterxml.jackson.core.JacksonException;
import com.mongodb.MongoException;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.money.AmountOverflow;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.web.json.Json;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.oidc.OIDCException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.smallrye.mutiny.CompositeException;
import io.vertx.core.http.HttpClosedException;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.util.concurrent.CompletionException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Turns whatever went wrong, in any layer, into the failure envelope. */
@Singleton
public record Failures(MeterRegistry meters) {
  private static final Logger LOG = Logger.getLogger(Failures.class);

  Response response(Throwable failure, RoutingContext request) {
    ApiError error = counted(classify(failure));
    Response.ResponseBuilder response =
        Response.status(error.status())
            .type(MediaType.APPLICATION_JSON_TYPE)
            .entity(Json.write(Failure.of(error, request.request().path())));
    error.headers().forEach(response::header);
    return response.build();
  }

  /** Answers a request that has not reached a resource. */
  public void send(ApiError error, RoutingContext request) {
    error.headers().forEach(request.response()::putHeader);
    request
        .response()
        .setStatusCode(counted(error).status())
        .putHeader("Content-Type", MediaType.APPLICATION_JSON)
        .end(Json.write(Failure.of(error, request.request().path())));
  }

  private ApiError counted(ApiError error) {
    meters.counter("mizan.refusals", "code", error.code()).increment();
    return error;
  }

  /** What the caller is told of a failure. One that nobody foresaw is logged, and not shown. */
  public static ApiError classify(Throwable failure) {
    Throwable cause = failure.getCause();
    if (failure instanceof ApiError error) {
      return error;
    } else if (failure instanceof InvalidInput input) {
      return ApiError.invalid(input);
    } else if (failure instanceof AmountOverflow) {
      return ApiError.invalid(
          new InvalidInput(
              "items", ProblemCode.TOO_BIG.of("are too large: " + failure.getMessage())));
    } else if (failure instanceof UnauthorizedException
        || failure instanceof AuthenticationFailedException) {
      return ApiError.unauthorized();
    } else if (failure instanceof ForbiddenException) {
      return ApiError.forbidden("The token lacks the role that this route needs");
    } else if (FailureKind.of(failure) == FailureKind.TOO_LARGE) {
      return ApiError.tooLarge("What this request would store is past the 16 MiB of one document");
    } else if (failure instanceof MongoException
        && FailureKind.of(failure) != FailureKind.PERMANENT) {
      LOG.warnf("The store failed: %s", failure.toString());
      return ApiError.unavailable("The store");
    } else if (failure instanceof OIDCException) {
      return ApiError.unavailable("The token issuer");
    } else if (failure instanceof JacksonException || cause instanceof JacksonException) {
      return ApiError.invalid(new InvalidInput("body", "is not the JSON that this route takes"));
    } else if (failure instanceof IOException && isHangUp(failure)) {
      return ApiError.invalid(new InvalidInput("body", "was cut off by the caller"));
    } else if (failure instanceof WebApplicationException refused
        && refused.getResponse().getStatus() < 500) {
      return ofStatus(refused.getResponse().getStatus());
    } else if (cause != null
        && (failure instanceof CompletionException || failure instanceof CompositeException)) {
      return classify(cause);
    }
    LOG.error("A request failed unexpectedly", failure);
    return internalError("The service");
  }

  /**
   * @param service as in "The coupon service"
   */
  public static ApiError internalError(String service) {
    return new ApiError(
        500, "INTERNAL_ERROR", service + " failed; its log has the cause under this requestId");
  }

  /** A caller that dies or gives up while it sends is no failure of this service. */
  private static boolean isHangUp(@Nullable Throwable failure) {
    return failure instanceof ClosedChannelException
        || failure instanceof HttpClosedException
        || (failure instanceof IOException && isHangUp(failure.getCause()));
  }

  static ApiError ofStatus(int status) {
    return switch (status) {
      case 401 -> ApiError.unauthorized();
      case 404 -> new ApiError(404, "NOT_FOUND", "There is no such route");
      case 405 -> new ApiError(405, "METHOD_NOT_ALLOWED", "This route does not take that method");
      case 406 ->
          new ApiError(406, "NOT_ACCEPTABLE", "This route has no answer in the Accept type");
      case 413 -> ApiError.tooLarge("The body is past its limit");
      case 415 ->
          new ApiError(415, "UNSUPPORTED_MEDIA_TYPE", "This route does not take that Content-Type");
      default -> ApiError.invalid(new InvalidInput("request", "has a malformed URL or header"));
    };
  }
}
