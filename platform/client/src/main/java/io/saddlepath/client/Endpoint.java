package io.saddlepath.client;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.registry.RegistryLimits;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One service's address. Sorts every failure into wrong input and an outage, since only the second is retried. */
final class Endpoint {
    static final String JSON = "application/json";
    static final String USERS_TOKEN = "SADDLEPATH_TOKEN";

    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIMEOUT)
            .build();
    private final String service;
    private final String base;
    private final @Nullable String token;
    private final String tokenVariable;
    private final Duration timeout;

    Endpoint(String service, URI base, @Nullable String token, String tokenVariable, Duration timeout) {
        this.tokenVariable = tokenVariable;
        if (base.getHost() == null || !("http".equals(base.getScheme()) || "https".equals(base.getScheme()))) {
            throw new InvalidInputException("the address of " + service + " is not an http or https URL: " + base);
        }
        this.service = service;
        this.base = base.toString().replaceAll("/+$", "");
        this.token = token == null || token.isBlank() ? null : token.strip();
        this.timeout = timeout;
        if (this.token != null && !this.token.matches("[!-~]+")) {
            throw new InvalidInputException("the access token holds a space or a character outside ASCII");
        }
    }

    <T> T get(String path, Class<T> type) {
        return decode(send(request(path)), type);
    }

    /** Empty if the service says that there is no such thing. */
    <T> Optional<T> find(String path, Class<T> type) {
        HttpResponse<byte[]> response = exchange(request(path));
        return response.statusCode() == 404 && problem(response).isPresent()
                ? Optional.empty()
                : Optional.of(decode(bodyOf(response), type));
    }

    <T> T post(String path, Record body, Class<T> type) {
        return decode(send(request(path).header("Content-Type", JSON).POST(upload(Json.write(body)))), type);
    }

    <T> T post(String path, Class<T> type) {
        return decode(send(request(path).POST(HttpRequest.BodyPublishers.noBody())), type);
    }

    byte[] getBytes(String path) {
        return send(request(path));
    }

    void putBytes(String path, byte[] body) {
        send(request(path).header("Content-Type", "application/octet-stream").PUT(upload(body)));
    }

    ServiceUnavailableException unavailable(String what, @Nullable Throwable cause) {
        return new ServiceUnavailableException(service + " at " + base + " " + what, cause);
    }

    /** A server may hang up on an oversized body, which would pass for an outage and be retried for ever. */
    private HttpRequest.BodyPublisher upload(byte[] body) {
        if (body.length > RegistryLimits.MAX_BODY_BYTES) {
            throw new InvalidInputException(service + " takes at most " + (RegistryLimits.MAX_BODY_BYTES >> 20)
                    + " MiB at once, and this is " + body.length + " bytes");
        }
        return HttpRequest.BodyPublishers.ofByteArray(body);
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path));
        return token == null ? request : request.header("Authorization", "Bearer " + token);
    }

    private byte[] send(HttpRequest.Builder request) {
        return bodyOf(exchange(request));
    }

    private HttpResponse<byte[]> exchange(HttpRequest.Builder request) {
        // The request's own time-out ends with the headers, and would not cover a body that stalls.
        Future<HttpResponse<byte[]>> answer = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        try {
            return answer.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            boolean noConnection = cause instanceof ConnectException || cause instanceof HttpConnectTimeoutException;
            throw unavailable(noConnection ? "is out of reach" : "is out of reach: " + cause.getMessage(), cause);
        } catch (TimeoutException e) {
            throw unavailable("did not answer within " + timeout.toSeconds() + " s", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable("had not answered when the wait was interrupted", e);
        } finally {
            answer.cancel(true);
        }
    }

    private byte[] bodyOf(HttpResponse<byte[]> response) {
        int status = response.statusCode();
        if (status / 100 == 2) {
            return response.body();
        }
        if (status == 401 || status == 403) {
            throw new ServiceUnavailableException(
                    service + " at " + base + " refused access (HTTP " + status + "); check " + tokenVariable,
                    null,
                    true);
        }
        Optional<Problem> problem = problem(response);
        if (status == 413) {
            throw new InvalidInputException(problem.orElse(Problem.of("the request is too large for " + service)));
        }
        // Without a Problem, a 4xx comes from a proxy or from some other server, and says nothing about the input.
        if (status / 100 == 4 && status != 408 && status != 429 && problem.isPresent()) {
            throw new InvalidInputException(problem.get());
        }
        throw unavailable(
                "answered HTTP " + status + problem.map(p -> ": " + p.message()).orElse(""), null);
    }

    private static Optional<Problem> problem(HttpResponse<byte[]> response) {
        try {
            return Optional.of(Json.readResult(response.body(), Problem.class));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    private <T> T decode(byte[] body, Class<T> type) {
        try {
            return Json.readResult(body, type);
        } catch (InvalidInputException e) {
            throw unavailable("gave an answer that cannot be read: " + e.getMessage(), e);
        }
    }
}
