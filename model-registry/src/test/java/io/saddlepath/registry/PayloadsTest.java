package io.saddlepath.registry;

import static io.restassured.RestAssured.given;
import static io.saddlepath.registry.Samples.client;
import static io.saddlepath.registry.Samples.problem;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import io.saddlepath.contracts.ContentHash;
import io.saddlepath.contracts.registry.RegistryLimits;
import io.saddlepath.registry.store.PayloadTable;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class PayloadsTest {
    @Inject
    PayloadTable table;

    @Inject
    DataSource pool;

    @Test
    void retentionCountsFromTheLastUpload() throws SQLException {
        String old = client().putPayload(new byte[] {4, 1});
        String renewed = client().putPayload(new byte[] {4, 2});
        try (Connection connection = pool.getConnection();
                Statement sql = connection.createStatement()) {
            sql.execute("update registry.payload set created_at = now() - interval '200 years' where hash in ('" + old
                    + "', '" + renewed + "')");
        }
        client().putPayload(new byte[] {4, 2});

        assertThat(table.deleteOlderThan(Duration.ofDays(36_525))).isOne();

        problem(given().get("/api/payloads/" + old).then(), 404);
        assertThat(client().payload(renewed)).containsExactly(4, 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, RegistryLimits.MAX_BODY_BYTES})
    void anyBytesUpToTheLimitComeBack(int size) {
        byte[] content = new byte[size];
        new Random(size).nextBytes(content);

        assertThat(Arrays.equals(client().payload(client().putPayload(content)), content))
                .isTrue();
    }

    @Test
    void storingTwiceChangesNothing() {
        byte[] content = {0, 1, 2};
        put(ContentHash.of(content), content).statusCode(201);
        put(ContentHash.of(content), content).statusCode(204);
    }

    @Test
    void bytesUnderAnotherHashAreRefused() {
        String hash = ContentHash.of(new byte[] {7, 7});

        problem(put(hash, new byte[] {8}), 422);
        problem(given().get("/api/payloads/" + hash).then(), 404);
        problem(given().get("/api/payloads/abc").then(), 400);
    }

    @Test
    void anOversizeBodyIsRefusedBeforeItIsSent() throws IOException {
        String request = "PUT /api/payloads/" + "0".repeat(64)
                + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + RealDatabase.token + "\r\nContent-Length: "
                + (RegistryLimits.MAX_BODY_BYTES + 1) + "\r\n\r\n";
        try (Socket socket = new Socket("127.0.0.1", RestAssured.port)) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));

            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 413")
                    .endsWith("{\"message\":\"the body is larger than 64 MiB\"}");
        }
    }

    private static ValidatableResponse put(String hash, byte[] content) {
        return given().contentType(ContentType.BINARY)
                .body(content)
                .put("/api/payloads/" + hash)
                .then();
    }
}
