package dev.mizan.data.openapi;

import com.fasterxml.jackson.databind.JavaType;
import dev.mizan.web.api.AlsoAnswers;
import dev.mizan.web.api.Failure;
import dev.mizan.web.api.Written;
import dev.mizan.web.json.Json;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;

/** Describes one path and method. */
final class Operations {
  private final Inputs inputs;
  private final ResponseSchemas answers;

  Operations(Components components) {
    inputs = new Inputs(new RequestSchemas(components));
    answers = new ResponseSchemas(components);
  }

  /**
   * @param forms the methods that serve it, one for each media type, the JSON one first
   */
  Operation describe(List<Route> forms) {
    Route main = forms.get(0);
    Operation operation =
        OASFactory.createOperation()
            .operationId(operationId(main))
            .addTag(Objects.requireNonNull(main.annotation(Tag.class), main.toString()).name())
            .summary(main.notes().summary())
            .description((main.notes().description() + " " + access(main)).strip())
            .responses(OASFactory.createAPIResponses());
    if (!main.isPublic()) {
      operation.addSecurityRequirement(
          OASFactory.createSecurityRequirement().addScheme(Contract.BEARER, main.roles()));
    }
    Refusals refusals = new Refusals();
    for (Route form : forms) {
      inputs.add(form, operation, refusals);
      addSuccesses(form, operation.getResponses());
      refusals.add(form, operation.getRequestBody() != null);
    }
    refusals.forEach(
        () -> answers.of(Json.MAPPER.constructType(Failure.class)),
        operation.getResponses()::addAPIResponse);
    return operation;
  }

  /** From the method and the path, which never change, so generated clients keep their names. */
  private static String operationId(Route route) {
    return Arrays.stream(
            route.path().replaceFirst("^/api/v1/", "").replace("{", "by-").split("\\W+"))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(Collectors.joining("", route.httpMethod().toLowerCase(Locale.ROOT), ""));
  }

  private static String access(Route route) {
    if (route.isPublic()) {
      return "Needs no token.";
    }
    return route.roles().isEmpty()
        ? "Needs a customer's token."
        : "Needs the role " + String.join(" or ", route.roles()) + ".";
  }

  private void addSuccesses(Route route, APIResponses responses) {
    APIResponse[] declared = route.method().getAnnotationsByType(APIResponse.class);
    for (APIResponse one : declared) {
      // An annotation cannot give type arguments, so what another form has described says more.
      if (responses.hasAPIResponse(one.responseCode())) {
        continue;
      }
      JavaType envelope =
          Json.MAPPER
              .getTypeFactory()
              .constructParametricType(Written.class, one.content()[0].schema().implementation());
      addSuccess(responses, one.responseCode(), MediaType.APPLICATION_JSON, answers.of(envelope));
    }
    AlsoAnswers also = route.annotation(AlsoAnswers.class);
    if (also != null) {
      addSuccess(
          responses,
          Integer.toString(also.value()),
          MediaType.APPLICATION_JSON,
          answers.of(route.result()));
    }
    if (declared.length == 0) {
      addSuccess(
          responses,
          Integer.toString(route.successStatus()),
          route.isCsv() ? "text/csv" : MediaType.APPLICATION_JSON,
          route.isCsv() ? Schemas.of(SchemaType.STRING) : answers.of(route.result()));
    }
  }

  private static void addSuccess(
      APIResponses responses, String status, String mediaType, Schema schema) {
    if (!responses.hasAPIResponse(status)) {
      responses.addAPIResponse(
          status,
          OASFactory.createAPIResponse()
              .description(
                  Response.Status.fromStatusCode(Integer.parseInt(status)).getReasonPhrase())
              .content(OASFactory.createContent()));
    }
    responses
        .getAPIResponse(status)
        .getContent()
        .addMediaType(mediaType, OASFactory.createMediaType().schema(schema));
  }
}
