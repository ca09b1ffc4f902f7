package io.saddlepath.registry.rest;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.registry.RegistryLimits;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;

/** Answers a body that is declared too large with a {@link Problem}, where Quarkus would give a bare 413. */
@Singleton
final class OversizeBodies {
    /** Before Quarkus's own check, which is at -2. */
    private static final int ORDER = -3;

    void install(@Observes Router router) {
        router.route().order(ORDER).handler(OversizeBodies::check);
    }

    private static void check(RoutingContext request) {
        // The HTTP codec has refused a length that is not a number.
        String length = request.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length == null || Long.parseLong(length) <= RegistryLimits.MAX_BODY_BYTES) {
            request.next();
            return;
        }
        Problem problem = Problem.of("the body is larger than " + (RegistryLimits.MAX_BODY_BYTES >> 20) + " MiB");
        request.response()
                .setStatusCode(413)
                .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
                .putHeader("Connection", "close")
                .end(Json.text(problem))
                .onComplete(sent -> request.request().connection().close());
    }
}
