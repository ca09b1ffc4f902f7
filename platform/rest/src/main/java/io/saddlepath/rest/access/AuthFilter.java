package io.saddlepath.rest.access;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.saddlepath.client.ServiceUnavailableException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Problem;
import io.saddlepath.rest.Outages;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stands before every route, so that a new one is closed until a token opens it. GET and HEAD need the role
 * {@code reader}, and all else {@code writer}.
 */
@Singleton
public final class AuthFilter {
    /** Holds the token of a browser that has signed in. */
    public static final String SESSION_COOKIE = "saddlepath-session";

    private static final String CALLER = "saddlepath.caller";

    /** Before every route, and before the limits on bodies, which are at -3 and -2. */
    private static final int ORDER = -10_000;

    private static final String BEARER = "Bearer ";
    private static final Set<String> OPEN =
            Set.of("/q/health", "/q/health/live", "/q/health/ready", "/q/health/started", "/q/metrics", "/q/openapi");

    private final Tokens tokens;
    private final Optional<String> signInPage;
    private final MeterRegistry meters;

    AuthFilter(Tokens tokens, AccessSettings settings, MeterRegistry meters) {
        this.tokens = tokens;
        this.signInPage = settings.page();
        this.meters = meters;
        Stream.of("401", "403").forEach(this::refusals);
        Outages.answers(meters);
    }

    /** Who sent a request that has been let in by its token. */
    public static Caller caller(RoutingContext context) {
        return context.get(CALLER);
    }

    void install(@Observes Router router) {
        router.route().order(ORDER).handler(this::check);
    }

    private void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        String path;
        try {
            path = context.normalizedPath();
        } catch (IllegalArgumentException e) {
            answer(context, 400, "the path has a malformed % escape");
            return;
        }
        String bearer = bearer(request);
        Cookie session = signInPage.isPresent() ? request.getCookie(SESSION_COOKIE) : null;
        String token = bearer == null && session != null ? session.getValue() : bearer;
        if (!reads(request) && mayBeForged(request, bearer == null && session != null)) {
            refuse(context, 403, "a browser may change things only from this service's own pages");
        } else if (OPEN.contains(path)
                || signInPage
                        .filter(page -> path.equals(page)
                                || Set.of(page + "/out", page + "/provider", page + "/callback")
                                        .contains(path))
                        .isPresent()) {
            context.next();
        } else if (token == null) {
            challenge(context, "this route needs a token, as in 'Authorization: Bearer $SADDLEPATH_TOKEN'");
        } else {
            // Quarkus holds back the body until a route asks for it.
            context.vertx()
                    .executeBlocking(() -> tokens.verify(token), false)
                    .onComplete(caller -> admit(context, caller), failure -> cannotTell(context, failure));
        }
    }

    private void cannotTell(RoutingContext context, Throwable failure) {
        if (failure instanceof ServiceUnavailableException) {
            Outages.answers(meters).increment();
            context.response().putHeader("Retry-After", "5");
            answer(context, 503, failure.getMessage() + "; try again shortly");
        } else {
            context.fail(failure);
        }
    }

    private void admit(RoutingContext context, Optional<Caller> caller) {
        boolean reads = reads(context.request());
        if (caller.isEmpty()) {
            challenge(context, "the token has expired, or is not one that this service trusts");
        } else if (reads ? caller.get().mayRead() : caller.get().mayWrite()) {
            context.put(CALLER, caller.get());
            context.next();
        } else if (wantsPage(context)) {
            redirect(context, "?lacks=role");
        } else {
            refuse(context, 403, "this needs the role '" + (reads ? "reader" : "writer") + "', which the token lacks");
        }
    }

    /** Cross-site request forgery. No page can set either header, and a browser sends at least one with a POST. */
    private static boolean mayBeForged(HttpServerRequest request, boolean byCookie) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader("Origin");
        return origin == null
                ? byCookie
                : !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader("Host"));
    }

    private boolean wantsPage(RoutingContext context) {
        return signInPage.isPresent()
                && !context.normalizedPath().startsWith("/api/")
                && Objects.requireNonNullElse(context.request().getHeader("Accept"), "")
                        .contains(MediaType.TEXT_HTML);
    }

    private void redirect(RoutingContext context, String query) {
        context.response().putHeader("Location", signInPage.orElseThrow() + query);
        answer(context, 303, "sign in first");
    }

    private void challenge(RoutingContext context, String message) {
        if (wantsPage(context)) {
            redirect(
                    context,
                    reads(context.request())
                            ? "?next=" + URLEncoder.encode(context.request().uri(), StandardCharsets.UTF_8)
                            : "");
        } else {
            context.response().putHeader("WWW-Authenticate", "Bearer");
            refuse(context, 401, message);
        }
    }

    private void refuse(RoutingContext context, int status, String message) {
        refusals(Integer.toString(status)).increment();
        answer(context, status, message);
    }

    private Counter refusals(String status) {
        return meters.counter("saddlepath.access.refusals", "status", status);
    }

    private static void answer(RoutingContext context, int status, String message) {
        // Discards the body, since a client may not read the answer until it has sent it all.
        context.request().resume();
        context.response()
                .setStatusCode(status)
                .putHeader("Content-Type", MediaType.APPLICATION_JSON)
                .end(Json.text(Problem.of(message)));
    }

    private static boolean reads(HttpServerRequest request) {
        return request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
    }

    private static @Nullable String bearer(HttpServerRequest request) {
        String header = request.getHeader("Authorization");
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : null;
    }
}
