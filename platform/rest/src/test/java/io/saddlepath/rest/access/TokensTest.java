package io.saddlepath.rest.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.saddlepath.client.ServiceUnavailableException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class TokensTest {
    private static final String OWN = "'iss': 'saddlepath', 'aud': 'saddlepath', 'roles': ['reader']";
    private static final String FAR = ", 'exp': 9999999999";

    private static RsaJsonWebKey key;
    private static RsaJsonWebKey other;

    private record Settings(
            Optional<List<String>> keys,
            Optional<URI> jwks,
            Optional<String> issuer,
            String audience,
            String roles,
            Optional<String> page,
            Optional<String> clientId,
            Optional<String> clientSecret,
            Optional<URI> publicUrl,
            List<String> scopes)
            implements AccessSettings {
        Settings(List<String> keys, String jwks, String issuer) {
            this(
                    Optional.ofNullable(keys),
                    Optional.ofNullable(jwks).map(URI::create),
                    Optional.ofNullable(issuer),
                    "models",
                    "realm.roles",
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    List.of());
        }
    }

    @BeforeAll
    static void makeKeys() throws JoseException {
        key = RsaJwkGenerator.generateJwk(2048);
        other = RsaJwkGenerator.generateJwk(2048);
    }

    @Test
    void aServiceDoesNotStartWithoutWholeSettings() {
        assertThatThrownBy(() -> new Tokens(new Settings(null, null, null))).hasMessageContaining("not configured");
        assertThatThrownBy(() -> new Tokens(new Settings(List.of("x"), null, null)))
                .hasMessageContaining("--public-key");
        assertThatThrownBy(() -> new Tokens(new Settings(null, "https://127.0.0.1/", null)))
                .hasMessageContaining("ISSUER");
        assertThatThrownBy(() -> new Tokens(new Settings(null, "keys.json", "i")))
                .hasMessageContaining("https");
    }

    @Test
    void onlyATokenInDateForUsFromATrustedKeyPasses() throws JoseException {
        Tokens tokens = new Tokens(new Settings(List.of(text(key)), null, null));
        String good = sign(key, OWN + FAR);

        assertThat(tokens.verify(good))
                .hasValueSatisfying(caller -> assertThat(caller.roles()).containsExactly("reader"));
        assertThat(List.of(
                        "",
                        "a.b.c",
                        Base64.getUrlEncoder()
                                        .withoutPadding()
                                        .encodeToString("{\"alg\":\"none\"}".getBytes(StandardCharsets.UTF_8))
                                + good.substring(good.indexOf('.'), good.lastIndexOf('.') + 1),
                        sign(other, OWN + FAR),
                        sign(key, OWN),
                        sign(key, OWN + ", 'exp': 1"),
                        sign(key, "'iss': 'other', 'aud': 'saddlepath'" + FAR),
                        sign(key, "'iss': 'saddlepath', 'aud': 'other'" + FAR)))
                .allSatisfy(token -> assertThat(tokens.verify(token)).isEmpty());
    }

    @Test
    void aProvidersTokensPassBesideOurOwn() throws Exception {
        byte[] published = new JsonWebKeySet(other).toJson().getBytes(StandardCharsets.UTF_8);
        HttpServer provider = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        provider.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, published.length);
                exchange.getResponseBody().write(published);
            }
        });
        provider.start();
        try {
            Tokens tokens = new Tokens(new Settings(
                    List.of(text(key)),
                    "http://127.0.0.1:" + provider.getAddress().getPort() + "/",
                    "bank"));

            assertThat(tokens.verify(sign(
                                    other, "'iss': 'bank', 'aud': ['models'], 'realm': {'roles': ['writer']}" + FAR))
                            .orElseThrow()
                            .mayWrite())
                    .isTrue();
            assertThat(tokens.verify(sign(other, "'iss': 'bank', 'aud': 'models'" + FAR))
                            .orElseThrow()
                            .mayRead())
                    .isFalse();
            assertThat(tokens.verify(sign(other, OWN + FAR))).isEmpty();
            assertThat(tokens.verify(sign(key, OWN + FAR))).isPresent();
        } finally {
            provider.stop(0);
        }
    }

    @Test
    void keysThatCannotBeFetchedAreAnOutageOnlyForTheProvidersTokens() throws Exception {
        HttpServer provider = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        provider.start();
        try {
            Tokens tokens = new Tokens(new Settings(
                    List.of(text(key)),
                    "http://127.0.0.1:" + provider.getAddress().getPort() + "/",
                    "bank"));
            String theirs = sign(other, "'iss': 'bank', 'aud': 'models'" + FAR);
            assertThatThrownBy(() -> tokens.verify(theirs))
                    .isInstanceOf(ServiceUnavailableException.class)
                    .hasMessageContaining("keys cannot be fetched");
            assertThat(tokens.verify(sign(key, OWN + ", 'exp': 1"))).isEmpty();
            assertThat(tokens.verify(sign(key, OWN + FAR))).isPresent();
        } finally {
            provider.stop(0);
        }
    }

    private static String text(RsaJsonWebKey signer) {
        return Base64.getEncoder().encodeToString(signer.getPublicKey().getEncoded());
    }

    private static String sign(RsaJsonWebKey signer, String claims) throws JoseException {
        JsonWebSignature token = new JsonWebSignature();
        token.setAlgorithmHeaderValue("RS256");
        token.setKey(signer.getPrivateKey());
        token.setPayload("{" + claims.replace('\'', '"') + "}");
        return token.getCompactSerialization();
    }
}
