package io.saddlepath.rest.access;

import io.saddlepath.client.ServiceUnavailableException;
import jakarta.inject.Singleton;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyFactory;
import java.security.spec.X509EncodedKeySpec;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jwk.HttpsJwks;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.resolvers.HttpsJwksVerificationKeyResolver;
import org.jose4j.keys.resolvers.VerificationKeyResolver;
import org.jose4j.lang.UnresolvableKeyException;
import org.jspecify.annotations.Nullable;

/** Checks signed tokens (RFC 7519). There is no way to turn this off. */
@Singleton
public final class Tokens {
    /** The issuer and the audience of the tokens that {@code saddlepath token} signs. */
    private static final String OWN = "saddlepath";

    private static final int CLOCK_SKEW_SECONDS = 60;
    private static final long KEEP_KEYS_IN_OUTAGE_SECONDS = 60;
    private static final long LEAST_MILLIS_BETWEEN_FETCHES = 10_000;

    private static final Logger LOG = Logger.getLogger(Tokens.class);

    private record Source(JwtConsumer tokens, String issuer, String rolesClaim) {}

    private final List<Source> sources = new ArrayList<>();
    private @Nullable Source identities;

    Tokens(AccessSettings settings) {
        for (String text : settings.keys().orElse(List.of())) {
            Key key = publicKey(text);
            sources.add(new Source(consumer((signature, nesting) -> key, OWN, OWN), OWN, "roles"));
        }
        settings.jwks().ifPresent(jwks -> trustProvider(jwks, settings));
        if (sources.isEmpty()) {
            throw new IllegalStateException("Access control is not configured. Set SADDLEPATH_ACCESS_KEYS, or"
                    + " SADDLEPATH_ACCESS_JWKS and SADDLEPATH_ACCESS_ISSUER; see docs/operations/access.md");
        }
    }

    /** Empty unless the token is in date, meant for us and signed by a key that we trust. May wait on the provider, and throws {@link ServiceUnavailableException} if its keys cannot be had. */
    public Optional<Caller> verify(String token) {
        return sources.stream()
                .flatMap(source -> verify(token, source).stream())
                .findFirst();
    }

    /** Whether the provider gave this ID token to our client, in answer to the sign-in with this nonce. */
    public boolean isIdentity(String token, String nonce) {
        return Optional.ofNullable(identities)
                .flatMap(source -> claims(token, source))
                .filter(claims -> nonce.equals(claims.getClaimValueAsString("nonce")))
                .isPresent();
    }

    private static Optional<Caller> verify(String token, Source source) {
        return claims(token, source)
                .map(claims -> new Caller(
                        roles(claims, source.rolesClaim()),
                        Instant.ofEpochSecond(((Number) claims.getClaimValue("exp")).longValue()),
                        Stream.of("name", "preferred_username", "email", "sub")
                                .map(claims::getClaimValueAsString)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse("")));
    }

    private static Optional<JwtClaims> claims(String token, Source source) {
        try {
            return Optional.of(source.tokens().processToClaims(token));
        } catch (InvalidJwtException e) {
            // A key that is merely unknown has no cause.
            if (e.getCause() instanceof UnresolvableKeyException unresolved
                    && unresolved.getCause() != null
                    && e.getJwtContext() != null
                    && source.issuer().equals(e.getJwtContext().getJwtClaims().getClaimValueAsString("iss"))) {
                LOG.warnf(
                        "The keys at SADDLEPATH_ACCESS_JWKS cannot be fetched: %s",
                        unresolved.getCause().toString());
                throw new ServiceUnavailableException(
                        "the identity provider's keys cannot be fetched, so the token cannot be checked", e);
            }
            return Optional.empty();
        }
    }

    private static Set<String> roles(JwtClaims claims, String path) {
        Object claim = claims.getClaimsMap();
        for (String name : path.split("\\.", -1)) {
            claim = claim instanceof Map<?, ?> nested ? nested.get(name) : null;
        }
        return claim instanceof List<?> roles
                ? roles.stream().map(String::valueOf).collect(Collectors.toSet())
                : Set.of();
    }

    private void trustProvider(URI jwks, AccessSettings settings) {
        if (!"https".equals(jwks.getScheme()) && !"127.0.0.1".equals(jwks.getHost())) {
            throw new IllegalStateException("SADDLEPATH_ACCESS_JWKS must be an https URL, not " + jwks);
        }
        String issuer = settings.issuer()
                .orElseThrow(() -> new IllegalStateException("SADDLEPATH_ACCESS_JWKS needs SADDLEPATH_ACCESS_ISSUER"));
        HttpsJwks keys = new HttpsJwks(jwks.toString());
        keys.setRetainCacheOnErrorDuration(KEEP_KEYS_IN_OUTAGE_SECONDS);
        keys.setRefreshReprieveThreshold(LEAST_MILLIS_BETWEEN_FETCHES);
        VerificationKeyResolver resolver = new HttpsJwksVerificationKeyResolver(keys);
        sources.add(new Source(consumer(resolver, issuer, settings.audience()), issuer, settings.roles()));
        identities = settings.clientId()
                .map(client -> new Source(consumer(resolver, issuer, client), issuer, settings.roles()))
                .orElse(null);
    }

    private static JwtConsumer consumer(VerificationKeyResolver keys, String issuer, String audience) {
        return new JwtConsumerBuilder()
                .setVerificationKeyResolver(keys)
                .setJwsAlgorithmConstraints(ConstraintType.PERMIT, "RS256", "RS384", "RS512", "PS256", "ES256", "ES384")
                .setExpectedIssuer(issuer)
                .setExpectedAudience(audience)
                .setRequireExpirationTime()
                .setAllowedClockSkewInSeconds(CLOCK_SKEW_SECONDS)
                .build();
    }

    private static Key publicKey(String text) {
        try {
            return KeyFactory.getInstance("RSA")
                    .generatePublic(new X509EncodedKeySpec(Base64.getDecoder().decode(text.strip())));
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new IllegalStateException(
                    "SADDLEPATH_ACCESS_KEYS must hold what `saddlepath token --public-key` prints", e);
        }
    }
}
