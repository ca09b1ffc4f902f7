package io.saddlepath.testkit.messaging;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.saddlepath.contracts.ContentHash;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.registry.DataSetVersion;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.contracts.registry.ModelVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** The routes of the model registry that the services use, in memory and on loopback, with a switch for outages. */
public final class RegistryStandIn implements Catalog, AutoCloseable {
    private static final String PAYLOADS = "/api/payloads/";

    private final HttpServer server;
    private final Map<String, byte[]> bodies = new ConcurrentHashMap<>();
    private final Map<String, byte[]> posts = new ConcurrentHashMap<>();
    private final Map<String, Integer> latest = new ConcurrentHashMap<>();
    private final AtomicInteger refusals = new AtomicInteger();
    private volatile boolean down;
    private volatile boolean full;

    RegistryStandIn() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::answer);
        server.start();
    }

    String url() {
        return "http://" + server.getAddress().getAddress().getHostAddress() + ":"
                + server.getAddress().getPort();
    }

    /** Adds the next version of a model, and returns its reference. */
    public String register(String name, ModelSource source) {
        int version = latest.merge(name, 1, Integer::sum);
        byte[] body = Json.write(
                new ModelVersion(name, version, source.hash(), null, null, Instant.EPOCH, Map.of(), List.of(), source));
        bodies.put(modelPath(name + "@" + version), body);
        bodies.put(modelPath(name + "@latest"), body);
        return name + "@" + version;
    }

    /** Answers requests for a path with this body. */
    public void serve(String path, Record body) {
        bodies.put(path, Json.write(body));
    }

    /** The body of the last POST to a path. */
    public byte[] posted(String path) {
        return Objects.requireNonNull(posts.get(path), path);
    }

    /** Stores a message, and returns what to send in its place. */
    public byte[] store(byte[] message, String idKey, String id) {
        String hash = ContentHash.of(message);
        bodies.put(PAYLOADS + hash, message);
        return SampleModel.json("{'schemaVersion':1,'%s':'%s','storedPayload':'%s'}", idKey, id, hash);
    }

    /** The message that a stand-in refers to. */
    public byte[] fetch(byte[] standIn) {
        return Objects.requireNonNull(
                bodies.get(PAYLOADS + Json.readResult(standIn, StandIn.class).storedPayload()), "not a stored payload");
    }

    /** Answers 503 while the action runs. */
    public void outage(Runnable action) {
        refusals.set(0);
        down = true;
        try {
            action.run();
        } finally {
            down = false;
        }
    }

    /** Answers 413 to every upload while the action runs, as a proxy with a low limit would. */
    public void refusingUploads(Runnable action) {
        full = true;
        try {
            action.run();
        } finally {
            full = false;
        }
    }

    public void awaitRefusals(int count) {
        Waiting.until(() -> refusals.get() >= count);
    }

    /** For the in-process run that a service's answer is compared with. */
    @Override
    public PinnedModel model(String reference) {
        byte[] body = bodies.get(modelPath(reference));
        if (body == null) {
            throw new InvalidInputException("there is no model " + reference);
        }
        ModelVersion model = Json.readResult(body, ModelVersion.class);
        return new PinnedModel(model.reference(), model.hash(), model.source());
    }

    @Override
    public PinnedCalibration calibration(String reference) {
        throw new InvalidInputException("there is no calibration " + reference);
    }

    @Override
    public PinnedData data(String reference, List<String> series) {
        DataSetVersion version = Json.readResult(
                Objects.requireNonNull(bodies.get("/api/datasets/" + reference.replace("@", "/versions/"))),
                DataSetVersion.class);
        return new PinnedData(version.reference(), version.data());
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private static String modelPath(String reference) {
        return "/api/models/" + reference.replace("@", "/versions/");
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            byte[] sent = exchange.getRequestBody().readAllBytes();
            byte[] known = bodies.get(path);
            if (down) {
                refusals.incrementAndGet();
                reply(exchange, 503, Json.write(Problem.of("the database is out of reach")));
            } else if (full && sent.length > 0) {
                exchange.sendResponseHeaders(413, -1);
            } else if (exchange.getRequestMethod().equals("PUT")) {
                bodies.put(path, sent);
                exchange.sendResponseHeaders(204, -1);
            } else if (known == null) {
                reply(exchange, 404, Json.write(Problem.of("the registry has nothing at " + path)));
            } else {
                if (exchange.getRequestMethod().equals("POST")) {
                    posts.put(path, sent);
                }
                reply(exchange, 200, known);
            }
        }
    }

    private static void reply(HttpExchange exchange, int status, byte[] body) throws IOException {
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }

    private record StandIn(String storedPayload) {}
}
