package io.saddlepath.systemtests;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.saddlepath.contracts.ContentHash;
import io.saddlepath.localstack.Loopback;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An OpenID Connect provider on loopback, which signs in whoever asks. It checks the client's secret and PKCE. */
final class LoopbackProvider implements AutoCloseable {
    static final String SECRET = "client secret";

    volatile boolean keysAway;
    volatile String role = "writer";

    private final HttpServer server = HttpServer.create(new InetSocketAddress(Loopback.HOST, 0), 0);
    private final KeyPair key = KeyPairGenerator.getInstance("RSA").generateKeyPair();
    private final Map<String, Map<String, String>> codes = new ConcurrentHashMap<>();

    LoopbackProvider() throws IOException, GeneralSecurityException {
        server.createContext(
                "/.well-known/openid-configuration",
                exchange -> reply(
                        exchange,
                        200,
                        "{'authorization_endpoint': '" + url() + "/login', 'token_endpoint': '" + url() + "/token'}"));
        server.createContext(
                "/keys",
                exchange -> reply(
                        exchange,
                        keysAway ? 502 : 200,
                        "{'keys': [{'kty': 'RSA', 'e': 'AQAB', 'n': '"
                                + encoded(((RSAPublicKey) key.getPublic())
                                        .getModulus()
                                        .toByteArray()) + "'}]}"));
        server.createContext("/login", this::login);
        server.createContext("/token", this::redeem);
        server.start();
    }

    String url() {
        return "http://" + Loopback.HOST + ":" + server.getAddress().getPort();
    }

    String token(String nonce) {
        String signed = encoded(json("{'alg': 'RS256'}")) + "."
                + encoded(json(
                        "{'iss': '%s', 'aud': 'saddlepath', 'exp': %d, 'nonce': '%s', 'name': 'تحلیلگر', 'roles': ['%s']}"
                                .formatted(url(), Instant.now().getEpochSecond() + 600, nonce, role)));
        try {
            Signature signature = Signature.getInstance("SHA256withRSA");
            signature.initSign(key.getPrivate());
            signature.update(json(signed));
            return signed + "." + encoded(signature.sign());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private void login(HttpExchange exchange) throws IOException {
        Map<String, String> asked = fields(exchange.getRequestURI().getRawQuery());
        String code = UUID.randomUUID().toString();
        codes.put(code, asked);
        exchange.getResponseHeaders()
                .add("Location", asked.get("redirect_uri") + "?code=" + code + "&state=" + asked.get("state"));
        reply(exchange, 302, "{}");
    }

    private void redeem(HttpExchange exchange) throws IOException {
        Map<String, String> form = fields(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
        Map<String, String> asked = codes.remove(form.get("code"));
        boolean proven = asked != null
                && asked.get("code_challenge")
                        .equals(encoded(HexFormat.of().parseHex(ContentHash.of(json(form.get("code_verifier"))))))
                && ("Basic " + Base64.getEncoder().encodeToString(json("saddlepath:client+secret")))
                        .equals(exchange.getRequestHeaders().getFirst("Authorization"));
        reply(
                exchange,
                proven ? 200 : 400,
                proven ? "{'access_token': 'opaque', 'id_token': '" + token(asked.get("nonce")) + "'}" : "{}");
    }

    private static Map<String, String> fields(String query) {
        return Stream.of(query.split("&"))
                .map(field -> field.split("=", 2))
                .collect(Collectors.toMap(
                        field -> field[0], field -> URLDecoder.decode(field[1], StandardCharsets.UTF_8)));
    }

    private static void reply(HttpExchange exchange, int status, String body) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(status, json(body).length);
            exchange.getResponseBody().write(json(body));
        }
    }

    private static byte[] json(String text) {
        return text.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }

    private static String encoded(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
