package io.saddlepath.rest;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.Locale;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Answers every failure with a {@link Problem}. Stack traces go to the log alone. */
@Provider
public final class ProblemMapper implements ExceptionMapper<Throwable> {
    private static final Logger LOG = Logger.getLogger(ProblemMapper.class);
    private static final int RETRY_AFTER_SECONDS = 5;

    private final Counter unavailable;

    ProblemMapper(MeterRegistry meters) {
        unavailable = Outages.answers(meters);
    }

    @Override
    public Response toResponse(Throwable failure) {
        if (failure instanceof RefusalException refusal) {
            return answer(Response.status(refusal.status()), refusal.problem());
        }
        if (failure instanceof InvalidInputException invalid) {
            return answer(Response.status(400), invalid.problem());
        }
        if (failure instanceof WebApplicationException routing) {
            return unroutable(routing);
        }
        Optional<String> outage = Outages.behind(failure);
        if (outage.isPresent()) {
            unavailable.increment();
            LOG.warnf("Answered 503: %s", failure.toString());
            return answer(
                    Response.status(503).header(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS),
                    Problem.of(outage.get() + "; try again shortly"));
        }
        LOG.error("Answered 500", failure);
        return answer(Response.status(500), Problem.of("a fault in Saddlepath; the service's log has the details"));
    }

    private static Response unroutable(WebApplicationException failure) {
        // JAX-RS reports a parameter that it cannot convert as 404.
        if (failure.getCause() instanceof NumberFormatException) {
            return answer(Response.status(400), Problem.of("a parameter in the URL must be a whole number"));
        }
        Response original = failure.getResponse();
        String message = switch (original.getStatus()) {
            case 404 -> "there is no such route; /q/openapi lists them";
            case 405 -> "this route does not take that method; /q/openapi lists those it does";
            case 406 -> "this route cannot answer in a type that the Accept header allows";
            case 415 -> "this route does not take that Content-Type; JSON is sent as application/json";
            default -> original.getStatusInfo().getReasonPhrase().toLowerCase(Locale.ROOT);
        };
        return answer(Response.fromResponse(original), Problem.of(message));
    }

    private static Response answer(Response.ResponseBuilder response, Problem problem) {
        return response.type(MediaType.APPLICATION_JSON_TYPE).entity(problem).build();
    }
}
