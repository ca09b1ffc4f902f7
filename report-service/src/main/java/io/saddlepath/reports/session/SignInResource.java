package io.saddlepath.reports.session;

import io.saddlepath.rest.access.Caller;
import io.saddlepath.rest.access.Gate;
import io.saddlepath.rest.access.Tokens;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Keeps a browser's token in a cookie that scripts cannot read. The gate checks it at each request. */
@Path("/sign-in")
@Produces("text/html;charset=UTF-8")
public final class SignInResource {
    /** A path on this service. Browsers read a second slash, or a backslash, as the start of another host. */
    private static final Pattern OWN_PATH = Pattern.compile("/(?!/)[\\w./%?=&:+~@,-]*");

    private static final int LARGEST_COOKIE = 4000;

    private final Tokens tokens;

    SignInResource(Tokens tokens) {
        this.tokens = tokens;
    }

    /** The form; or with a token, the link that {@code up} prints. Another site's link signs nobody in. */
    @GET
    @Operation(hidden = true)
    public Response open(
            @QueryParam("token") @Nullable String token,
            @QueryParam("next") @DefaultValue("/") String next,
            @Context RoutingContext context) {
        String site = context.request().getHeader("Sec-Fetch-Site");
        return token != null && (site == null || site.equals("none"))
                ? submit(token, next, context)
                : form(200, next, null);
    }

    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Operation(hidden = true)
    public Response submit(
            @FormParam("token") @DefaultValue("") String pasted,
            @FormParam("next") @DefaultValue("/") String next,
            @Context RoutingContext context) {
        String token = pasted.strip();
        if (token.length() > LARGEST_COOKIE) {
            return form(401, next, "That token is too long for a browser to keep.");
        }
        Optional<Caller> caller = tokens.verify(token).filter(Caller::mayRead);
        if (caller.isEmpty()) {
            return form(401, next, "That token has expired, has no role, or is not one that this service trusts.");
        }
        return leave(
                own(next), token, Duration.between(Instant.now(), caller.get().expiry()), context);
    }

    @POST
    @Path("out")
    @Operation(hidden = true)
    public Response signOut(@Context RoutingContext context) {
        return leave("/sign-in", "", Duration.ZERO, context);
    }

    private static Response leave(String to, String token, Duration life, RoutingContext context) {
        boolean secure =
                context.request().isSSL() || "https".equals(context.request().getHeader("X-Forwarded-Proto"));
        return Response.status(303)
                .header("Location", to)
                .header("Cache-Control", "no-store")
                .header(
                        "Set-Cookie",
                        Gate.SESSION_COOKIE + "=" + token + "; Path=/; HttpOnly; SameSite=Lax; Max-Age="
                                + Math.max(0, life.toSeconds()) + (secure ? "; Secure" : ""))
                .build();
    }

    private static Response form(int status, String next, @Nullable String refusal) {
        return Response.status(status)
                .header("Cache-Control", "no-store")
                .header(
                        "Content-Security-Policy",
                        "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'")
                .entity(SignInPage.render(own(next), refusal))
                .build();
    }

    private static String own(String next) {
        return OWN_PATH.matcher(next).matches() ? next : "/";
    }
}
