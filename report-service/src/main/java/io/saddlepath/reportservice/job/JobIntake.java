package io.saddlepath.reportservice.job;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.job.JobRequest;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.task.Query;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.messaging.Queries;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.Job;
import io.saddlepath.reportservice.store.JobKey;
import io.saddlepath.reportservice.store.JobRow;
import io.saddlepath.reportservice.store.Transaction;
import io.saddlepath.reportservice.store.Verdict;
import io.saddlepath.rest.RefusalException;
import io.saddlepath.study.task.Pinning;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Accepts jobs, each once.
 *
 * <p>An id that the sender chose names one run for ever. An id derived from content names the question, so sending the question again starts a
 * new run if the last one gave no report.
 */
@Singleton
public final class JobIntake {
    /** What became of a request. */
    public enum Outcome {
        ACCEPTED,
        ALREADY_KNOWN,
        /** Its id belongs to another job. */
        CONFLICT
    }

    /** The job is the one that has the request's id. */
    public record Receipt(Outcome outcome, Job job) {
        public String conflict() {
            String kind = job.key().type().label();
            return "the id '" + job.id() + "' belongs to " + (kind.startsWith("e") ? "an " : "a ") + kind
                    + " with other content; choose another, or leave it out";
        }
    }

    /** A request, with its author if it came over HTTP, or else the Kafka record that brought it. */
    private record Entry<Q extends Record & JobRequest>(
            JobKind<Q, ?, ?> kind,
            Q request,
            @Nullable String author,
            @Nullable String origin) {
        JobKey key(String id) {
            return new JobKey(kind.type(), id);
        }
    }

    private final Catalog catalog;
    private final Database database;
    private final JobLifecycle lifecycle;
    private final Queries queries;

    JobIntake(Catalog catalog, Database database, JobLifecycle lifecycle, Queries queries) {
        this.catalog = catalog;
        this.database = database;
        this.lifecycle = lifecycle;
        this.queries = queries;
    }

    /**
     * For a sender who waits. If no solver plans the job within seconds it is accepted all the same, and may yet be rejected.
     *
     * @throws InvalidInputException if it cannot be planned; nothing is then stored
     */
    public <Q extends Record & JobRequest> Receipt submit(JobKind<Q, ?, ?> kind, Q request, @Nullable String author) {
        Entry<Q> entry = new Entry<>(kind, request, author, null);
        return known(entry).orElseGet(() -> {
            Pinning.Pinned<Q> pinned = kind.pin(request, catalog);
            Optional<SolveResult> planned =
                    queries.ask(Query.plan(pinned.request()), pinned.request().model());
            Optional<Problem> problem = planned.map(SolveResult::problem);
            if (problem.isPresent()) {
                throw new InvalidInputException(problem.get());
            }
            return start(entry, pinned, planned.orElse(null)).orElseThrow();
        });
    }

    /** For a form, which holds the id so that sending it twice starts one job. */
    public <Q extends Record & JobRequest> Job submitAs(String id, JobKind<Q, ?, ?> kind, Q request, String author) {
        Receipt receipt = submit(kind, kind.withId(request, id), author);
        if (receipt.outcome() == Outcome.CONFLICT) {
            throw RefusalException.conflict(
                    "this form has already started another " + kind.type().label() + "; open it afresh");
        }
        return receipt.job();
    }

    /** For a request from Kafka, whose sender learns all from its result. Empty if that record has been here before. */
    <Q extends Record & JobRequest> Optional<Receipt> receive(JobKind<Q, ?, ?> kind, Q request, String origin) {
        Entry<Q> entry = new Entry<>(kind, request, null, origin);
        try {
            return known(entry).or(() -> start(entry, kind.pin(request, catalog), null));
        } catch (InvalidInputException e) {
            return refuse(kind, request, origin, Verdict.of(Status.INVALID, e.problem()));
        }
    }

    /** Stores and publishes a job whose versions could not be pinned. */
    <Q extends Record & JobRequest> Optional<Receipt> refuse(
            JobKind<Q, ?, ?> kind, Q request, String origin, Verdict verdict) {
        String id = Objects.requireNonNullElseGet(request.id(), () -> Pinning.idOf(kind.content(request)));
        return enter(
                new Entry<>(kind, request, null, origin),
                id,
                request,
                verdict.problem(),
                (tx, job) -> lifecycle.end(tx, job, verdict));
    }

    /** A request that is known by its id is answered without the registry, where {@code latest} may have moved. */
    private <Q extends Record & JobRequest> Optional<Receipt> known(Entry<Q> entry) {
        return Optional.ofNullable(entry.request().id())
                .map(entry::key)
                .flatMap(key -> database.read(tx -> tx.job(key)
                        .find()
                        .filter(job -> isSame(tx.job(key), entry, entry.request()))
                        .map(job -> new Receipt(Outcome.ALREADY_KNOWN, job))));
    }

    private <Q extends Record & JobRequest> Optional<Receipt> start(
            Entry<Q> entry, Pinning.Pinned<Q> pinned, @Nullable SolveResult planned) {
        return enter(entry, pinned.id(), pinned.request(), null, (tx, added) -> {
            Job job = tx.job(added.key()).setPinned(pinned.request(), pinned.provenance());
            if (planned == null) {
                lifecycle.askForPlan(tx, job, pinned.request());
            } else {
                lifecycle.start(tx, job, planned);
            }
        });
    }

    /**
     * Adds the job, or runs it again, and lets it begin.
     *
     * @param meaning what the id stands for
     * @param refusal why it is about to be refused
     */
    private <Q extends Record & JobRequest> Optional<Receipt> enter(
            Entry<Q> entry, String id, Q meaning, @Nullable Problem refusal, BiConsumer<Transaction, Job> begin) {
        boolean derived = entry.request().id() == null;
        return database.call(tx -> {
            if (derived && entry.origin() != null && !tx.jobs().isFirstDelivery(entry.origin())) {
                return Optional.empty();
            }
            JobRow row = tx.job(entry.key(id));
            if (!row.add(entry.request(), entry.author())) {
                Job earlier = row.lock().orElseThrow();
                if (!isSame(row, entry, meaning) && (derived || !isSame(row, entry, entry.request()))) {
                    return Optional.of(new Receipt(Outcome.CONFLICT, earlier));
                }
                if (!derived
                        || earlier.runs()
                        || earlier.state() == StudyState.COMPLETED
                        || (refusal != null && refusal.equals(earlier.problem()))) {
                    return Optional.of(new Receipt(Outcome.ALREADY_KNOWN, earlier));
                }
                row.reopen(entry.request());
            }
            begin.accept(tx, row.find().orElseThrow());
            return Optional.of(new Receipt(Outcome.ACCEPTED, row.find().orElseThrow()));
        });
    }

    /** A request is the same as a stored one if it says what that did, either as submitted or as pinned. */
    private static <Q extends Record & JobRequest> boolean isSame(JobRow row, Entry<Q> entry, Q request) {
        JobKind<Q, ?, ?> kind = entry.kind();
        Class<Q> type = kind.type().request();
        return Stream.concat(Stream.of(row.submitted(type)), row.pinned(type).stream())
                .map(stored -> Pinning.idOf(kind.content(stored)))
                .anyMatch(Pinning.idOf(kind.content(request))::equals);
    }
}
