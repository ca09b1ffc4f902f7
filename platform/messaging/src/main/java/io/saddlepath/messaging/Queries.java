package io.saddlepath.messaging;

import io.saddlepath.client.ServiceUnavailableException;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.contracts.task.Query;
import io.saddlepath.contracts.task.SolveRequest;
import io.saddlepath.contracts.task.SolveResult;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;

/** Asks a solver something short, and waits. Nothing is stored, and nothing is sent again. */
@Singleton
public final class Queries {
    /** How long a solver may work on one. */
    public static final Duration BUDGET = Duration.ofSeconds(10);

    /** After this nobody waits for the answer. */
    public static final Duration PATIENCE = BUDGET.plusSeconds(3);

    private static final Logger LOG = Logger.getLogger(Queries.class);

    /** Each holds one of the service's HTTP threads. */
    private static final int MOST_WAITING = 50;

    private final Publisher publisher;
    private final StoredPayloads payloads;
    private final TopicSetup topics;
    private final Map<String, CompletableFuture<byte[]>> waiting = new ConcurrentHashMap<>();
    private volatile boolean solversAway;

    Queries(Publisher publisher, StoredPayloads payloads, TopicSetup topics) {
        this.publisher = publisher;
        this.payloads = payloads;
        this.topics = topics;
    }

    /** Empty if no solver answered, or none could in the time that it has. Once one has gone unanswered, none is waited for until the solvers are heard again. */
    public Optional<SolveResult> ask(Query query, String model) {
        if (topics.fault().isPresent() || waiting.size() >= MOST_WAITING) {
            return Optional.empty();
        }
        String id = UUID.randomUUID().toString();
        CompletableFuture<byte[]> answer = new CompletableFuture<>();
        waiting.put(id, answer);
        try {
            publisher.start(Topics.QUERY_REQUESTS, id, Json.write(query.request(id, null, model)), null);
            byte[] value = answer.get(solversAway ? 300 : PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
            return Optional.of(Json.readResult(whole(value), SolveResult.class))
                    .filter(result -> result.status() != Status.FAILED);
        } catch (TimeoutException | ExecutionException e) {
            solversAway = true;
            LOG.warn("No solver has answered a query");
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StoppingException();
        } finally {
            waiting.remove(id);
        }
    }

    /** The answer, for a caller that has no other way. Wrong input is an {@link InvalidInputException}. */
    public <A extends Answer> A require(Query query, String model, Class<A> type) {
        SolveResult result = ask(query, model)
                .orElseThrow(() ->
                        new ServiceUnavailableException("no solver answered within " + BUDGET.toSeconds() + " s"));
        if (result.answer() == null) {
            throw new InvalidInputException(Objects.requireNonNull(result.problem()));
        }
        return type.cast(result.answer());
    }

    /** Takes any replica's answer. */
    public void receive(ConsumerRecord<byte[], byte[]> record) {
        solversAway = false;
        if (record.key() != null && record.value() != null) {
            Optional.ofNullable(waiting.get(new String(record.key(), StandardCharsets.UTF_8)))
                    .ifPresent(answer -> answer.complete(record.value()));
        }
    }

    /** The solver's side. */
    public void answer(ConsumerRecord<byte[], byte[]> record, Function<SolveRequest, SolveResult> work) {
        SolveResult result = work.apply(Json.readRequest(whole(record.value()), SolveRequest.class));
        publisher
                .start(Topics.QUERY_RESULTS, result.taskId(), Json.write(result), null)
                .await();
    }

    private byte[] whole(byte[] value) {
        String hash = Envelope.of(value).storedPayload();
        return hash == null ? value : payloads.fetch(hash);
    }
}
