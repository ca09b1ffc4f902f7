package io.saddlepath.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.registry.RegistryLimits;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How answers that no healthy service gives are sorted. The services' own tests cover the rest. */
class FailuresTest {
    private HttpServer server;
    private URI address;
    private volatile String authorization;

    @BeforeEach
    void listen() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.start();
        address = URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            500 | {"message": "a fault"} | answered HTTP 500: a fault
            429 | {"message": "later"}   | answered HTTP 429
            401 | {"message": "who?"}    | check SADDLEPATH_TOKEN
            404 | <html>a proxy</html>   | answered HTTP 404
            200 | <html>a portal</html>  | cannot be read
            """)
    void whatSaysNothingOfTheInputIsAnOutage(int status, String body, String message) {
        answer(status, body);

        assertThatThrownBy(() -> new RegistryClient(address, null).model("m@1"))
                .isInstanceOf(ServiceUnavailableException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aProblemIsInvalidInputAndKeepsItsPlace() {
        answer(422, "{\"message\": \"no\", \"file\": \"m.mod\", \"line\": 3}");

        assertThatThrownBy(() -> new RegistryClient(address, null).model("m@1"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("m.mod:3: no");
    }

    @Test
    void aClosedPortIsNamed() {
        server.stop(0);

        assertThatThrownBy(() -> new ReportsClient(address, null).status(JobType.STUDY, "s"))
                .isInstanceOf(ServiceUnavailableException.class)
                .hasMessage("the report service at " + address + " is out of reach");
    }

    @Test
    void aBodyThatStallsIsGivenUp() {
        server.createContext("/", exchange -> exchange.sendResponseHeaders(200, 100));

        assertThatThrownBy(() -> new RegistryClient(address, null, Duration.ofSeconds(1)).models())
                .isInstanceOf(ServiceUnavailableException.class)
                .hasMessageContaining("did not answer within 1 s");
    }

    @Test
    void aPayloadThatDoesNotMatchItsHashIsNotReturned() {
        answer(200, "other bytes");

        assertThatThrownBy(() -> new RegistryClient(address, null).payload("0".repeat(64)))
                .isInstanceOf(ServiceUnavailableException.class)
                .hasMessageContaining("does not match");
    }

    @Test
    void anOversizePayloadIsInvalidInputAndNoOutage() {
        assertThatThrownBy(
                        () -> new RegistryClient(address, null).putPayload(new byte[RegistryLimits.MAX_BODY_BYTES + 1]))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("at most 64 MiB");
    }

    @Test
    void theTokenIsSentOnlyIfThereIsOne() {
        answer(404, "{\"message\": \"there is no study\"}");

        assertThat(new ReportsClient(address, "secret").status(JobType.STUDY, "s"))
                .isEmpty();
        assertThat(authorization).isEqualTo("Bearer secret");
        assertThat(new ReportsClient(address, "").status(JobType.STUDY, "s")).isEmpty();
        assertThat(authorization).isNull();
    }

    private void answer(int status, String body) {
        server.createContext("/", exchange -> {
            authorization = exchange.getRequestHeaders().getFirst("Authorization");
            byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(status, bytes.length);
            exchange.getResponseBody().write(bytes);
            exchange.close();
        });
    }
}
