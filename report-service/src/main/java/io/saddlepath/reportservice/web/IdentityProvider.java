package io.saddlepath.reportservice.web;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.quarkus.runtime.StartupEvent;
import io.saddlepath.client.ServiceUnavailableException;
import io.saddlepath.contracts.ContentHash;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.rest.access.AccessSettings;
import io.saddlepath.rest.access.Caller;
import io.saddlepath.rest.access.Tokens;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The authorization code flow of OpenID Connect, with PKCE (RFC 7636). */
@Singleton
final class IdentityProvider {
    private static final Logger LOG = Logger.getLogger(IdentityProvider.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    /** The secrets of one sign-in, which the browser keeps meanwhile. All three derive from one random seed. */
    record Visit(String seed) {
        static Visit begin() {
            byte[] random = new byte[32];
            new SecureRandom().nextBytes(random);
            return new Visit(HexFormat.of().formatHex(random));
        }

        String state() {
            return ContentHash.ofParts(List.of("state", seed));
        }

        String nonce() {
            return ContentHash.ofParts(List.of("nonce", seed));
        }

        String verifier() {
            return ContentHash.ofParts(List.of("verifier", seed));
        }
    }

    record Endpoints(
            @JsonProperty("authorization_endpoint") String authorization,
            @JsonProperty("token_endpoint") String token) {}

    record Grant(
            @JsonProperty("id_token") @Nullable String identity,
            @JsonProperty("access_token") @Nullable String access) {}

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();
    private final AccessSettings settings;
    private final Tokens tokens;

    IdentityProvider(AccessSettings settings, Tokens tokens) {
        this.settings = settings;
        this.tokens = tokens;
    }

    void check(@Observes StartupEvent event) {
        if (isConfigured() && (settings.jwks().isEmpty() || settings.publicUrl().isEmpty())) {
            throw new IllegalStateException(
                    "SADDLEPATH_ACCESS_CLIENT_ID needs SADDLEPATH_ACCESS_JWKS and SADDLEPATH_ACCESS_PUBLIC_URL");
        }
    }

    boolean isConfigured() {
        return settings.clientId().isPresent();
    }

    /** The provider's page, to which to send the browser. */
    String loginPage(Visit visit) {
        String page = endpoints().authorization();
        byte[] challenge =
                HexFormat.of().parseHex(ContentHash.of(visit.verifier().getBytes(StandardCharsets.UTF_8)));
        return page
                + (page.contains("?") ? "&" : "?")
                + encoded(Map.of(
                        "response_type",
                        "code",
                        "scope",
                        String.join(" ", settings.scopes()),
                        "state",
                        visit.state(),
                        "nonce",
                        visit.nonce(),
                        "code_challenge",
                        Base64.getUrlEncoder().withoutPadding().encodeToString(challenge),
                        "code_challenge_method",
                        "S256"));
    }

    /** A token that the services trust, unless the provider refuses the code or answers for another sign-in. */
    Optional<String> redeem(String code, Visit visit) {
        HttpRequest.Builder request = request(endpoints().token())
                .header("Content-Type", MediaType.APPLICATION_FORM_URLENCODED)
                .POST(HttpRequest.BodyPublishers.ofString(encoded(
                        Map.of("grant_type", "authorization_code", "code", code, "code_verifier", visit.verifier()))));
        settings.clientSecret()
                .ifPresent(secret -> request.header(
                        "Authorization",
                        "Basic "
                                + Base64.getEncoder()
                                        .encodeToString(
                                                (escaped(settings.clientId().orElseThrow()) + ":" + escaped(secret))
                                                        .getBytes(StandardCharsets.UTF_8))));
        return send(request, Grant.class)
                .filter(grant -> grant.identity() != null && tokens.isIdentity(grant.identity(), visit.nonce()))
                .flatMap(grant -> Stream.of(grant.access(), grant.identity())
                        .filter(token -> token != null
                                && tokens.verify(token).filter(Caller::mayRead).isPresent())
                        .findFirst());
    }

    private Endpoints endpoints() {
        return send(
                        request(settings.issuer().orElseThrow().replaceFirst("/$", "")
                                + "/.well-known/openid-configuration"),
                        Endpoints.class)
                .orElseThrow(
                        () -> new ServiceUnavailableException("the identity provider does not say where to sign in"));
    }

    private static HttpRequest.Builder request(String address) {
        URI uri = URI.create(address);
        if (!"https".equals(uri.getScheme()) && !"127.0.0.1".equals(uri.getHost())) {
            throw new ServiceUnavailableException("the identity provider's addresses must be https URLs");
        }
        return HttpRequest.newBuilder(uri).timeout(TIMEOUT);
    }

    private <T> Optional<T> send(HttpRequest.Builder request, Class<T> type) {
        try {
            HttpResponse<byte[]> answer = http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            if (answer.statusCode() != 200) {
                LOG.warnf("The identity provider answered HTTP %d at %s", answer.statusCode(), answer.uri());
                return Optional.empty();
            }
            return Optional.of(Json.readResult(answer.body(), type));
        } catch (IOException | InvalidInputException e) {
            throw new ServiceUnavailableException("the identity provider is out of reach", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ServiceUnavailableException("the service is stopping", e);
        }
    }

    /** With the two fields that both requests have. */
    private String encoded(Map<String, String> own) {
        Map<String, String> fields = new TreeMap<>(own);
        fields.put("client_id", settings.clientId().orElseThrow());
        fields.put(
                "redirect_uri",
                settings.publicUrl().orElseThrow().resolve("/sign-in/callback").toString());
        return fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + escaped(field.getValue()))
                .collect(Collectors.joining("&"));
    }

    private static String escaped(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
