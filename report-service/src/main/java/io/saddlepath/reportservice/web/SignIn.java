package io.saddlepath.reportservice.web;

import io.saddlepath.report.markup.Element;
import io.saddlepath.rest.RefusalException;
import io.saddlepath.rest.access.AuthFilter;
import io.saddlepath.rest.access.Caller;
import io.saddlepath.rest.access.Tokens;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.CookieParam;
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
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Keeps a browser's token in a cookie that scripts cannot read. The gate checks it at each request. */
@Path("/sign-in")
@Produces(Layout.HTML)
public final class SignIn {
    /** A path on this service. Browsers read a second slash, or a backslash, as the start of another host. */
    private static final Pattern OWN_PATH = Pattern.compile("/(?!/)[\\w./%?=&:+~@,-]*");

    private static final int LARGEST_COOKIE = 4000;
    private static final String VISIT_COOKIE = "saddlepath-sign-in";

    private final Tokens tokens;
    private final IdentityProvider provider;

    SignIn(Tokens tokens, IdentityProvider provider) {
        this.provider = provider;
        this.tokens = tokens;
    }

    /** The form; or with a token, the link that {@code up} prints. Another site's link signs nobody in. */
    @GET
    @Operation(hidden = true)
    public Response open(
            @QueryParam("token") @Nullable String token,
            @QueryParam("next") @DefaultValue("/") String next,
            @QueryParam("lacks") @Nullable String lacks,
            @Context RoutingContext context) {
        String site = context.request().getHeader("Sec-Fetch-Site");
        return token != null && (site == null || site.equals("none"))
                ? submit(token, next, context)
                : form(
                        200,
                        next,
                        lacks == null ? null : "Your token does not allow that. Sign in with a writer's token.");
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

    /** Sends the browser to the provider's page. */
    @GET
    @Path("provider")
    @Operation(hidden = true)
    public Response toProvider(@QueryParam("next") @DefaultValue("/") String next, @Context RoutingContext context) {
        if (!provider.isConfigured()) {
            throw RefusalException.notFound("no identity provider is configured");
        }
        IdentityProvider.Visit visit = IdentityProvider.Visit.begin();
        return redirect(
                provider.loginPage(visit),
                VISIT_COOKIE,
                visit.seed() + "." + URLEncoder.encode(own(next), StandardCharsets.UTF_8),
                Duration.ofMinutes(15),
                context);
    }

    /** Where the provider sends it back. Only the browser that set out has the seed of the state. */
    @GET
    @Path("callback")
    @Operation(hidden = true)
    public Response fromProvider(
            @QueryParam("code") @Nullable String code,
            @QueryParam("state") @DefaultValue("") String state,
            @CookieParam(VISIT_COOKIE) @DefaultValue("") String kept,
            @Context RoutingContext context) {
        String[] parts = kept.split("\\.", 2);
        IdentityProvider.Visit visit = new IdentityProvider.Visit(parts[0]);
        if (!provider.isConfigured() || parts.length < 2 || !visit.state().equals(state)) {
            return form(401, "/", "That sign-in did not start in this browser, or took too long. Try again.");
        }
        String next = URLDecoder.decode(parts[1], StandardCharsets.UTF_8);
        return Optional.ofNullable(code)
                .flatMap(given -> provider.redeem(given, visit))
                .map(token -> submit(token, next, context))
                .orElseGet(() -> form(
                        401,
                        next,
                        "Your organisation did not sign you in, or gives you neither the role reader nor writer."));
    }

    @GET
    @Path("out")
    @Operation(hidden = true)
    public String confirmSignOut() {
        return Layout.page(
                "Sign out",
                List.of(Layout.form("post", "/sign-in/out")
                        .add(Element.of("button", "Sign out of this browser").styled("primary"))));
    }

    @POST
    @Path("out")
    @Operation(hidden = true)
    public Response signOut(@Context RoutingContext context) {
        return leave("/sign-in", "", Duration.ZERO, context);
    }

    private static Response leave(String to, String token, Duration life, RoutingContext context) {
        return redirect(to, AuthFilter.SESSION_COOKIE, token, life, context);
    }

    private static Response redirect(String to, String cookie, String value, Duration life, RoutingContext context) {
        boolean secure =
                context.request().isSSL() || "https".equals(context.request().getHeader("X-Forwarded-Proto"));
        return Response.status(303)
                .header("Location", to)
                .header(
                        "Set-Cookie",
                        cookie + "=" + value + "; Path=/; HttpOnly; SameSite=Lax; Max-Age="
                                + Math.max(0, life.toSeconds()) + (secure ? "; Secure" : ""))
                .build();
    }

    private Response form(int status, String next, @Nullable String refusal) {
        Element token = Element.of("input")
                .set("spellcheck", "false")
                .set("name", "token")
                .set("autocomplete", "off")
                .flag("required", true)
                .flag("autofocus", true);
        Element main = Element.of("main").add(Element.of("h1", "Sign in to Saddlepath"));
        if (refusal != null) {
            main.add(Layout.alert(refusal));
        }
        if (provider.isConfigured()) {
            main.add(Element.of("p")
                    .add(Element.link(
                                    "/sign-in/provider?next=" + URLEncoder.encode(own(next), StandardCharsets.UTF_8),
                                    "Sign in with your organisation's account")
                            .styled("button primary")));
        }
        main.add(
                Layout.form("post", "/sign-in")
                        .styled("inline")
                        .add(
                                Layout.hidden("next", own(next)),
                                Element.of("label", "Access token").add(token),
                                Element.of("button", "Sign in")),
                Layout.hint(
                        "Open the link that was printed as the services started, or paste a token from whoever runs them:",
                        "saddlepath token --role writer"));
        return Response.status(status)
                .entity(Layout.FRAME.html("Sign in – Saddlepath", List.of(main)))
                .build();
    }

    private static String own(String next) {
        return OWN_PATH.matcher(next).matches() ? next : "/";
    }
}
