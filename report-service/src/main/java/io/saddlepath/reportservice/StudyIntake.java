package io.saddlepath.reportservice;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.study.StudyStatus;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.StudyTable;
import io.saddlepath.reportservice.store.Transaction;
import io.saddlepath.study.task.Planner;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Accepts studies, each once.
 *
 * <p>An id that the sender chose names one run for ever. An id derived from content names the question, so sending
 * the question again starts a new run if the last one gave no comparison.
 */
@Singleton
final class StudyIntake {
    /** What became of a request. */
    enum Outcome {
        ACCEPTED,
        ALREADY_KNOWN,
        /** Its id belongs to another study. */
        CONFLICT
    }

    /** @param status of the study that has the id */
    record Receipt(Outcome outcome, StudyStatus status) {
        String conflict() {
            return "the id '" + status.studyId()
                    + "' belongs to a study with other content; choose another, or leave it out";
        }
    }

    private final Planner planner;
    private final Database database;
    private final StudyLifecycle lifecycle;

    StudyIntake(Catalog catalog, Database database, StudyLifecycle lifecycle) {
        this.planner = new Planner(catalog);
        this.database = database;
        this.lifecycle = lifecycle;
    }

    /**
     * Plans a study and starts it.
     *
     * @param origin the Kafka record that brought the request, if one did
     * @return empty if that record has been here before
     * @throws InvalidInputException if the study cannot be planned; nothing is then stored
     */
    Optional<Receipt> accept(StudyRequest request, @Nullable String origin) {
        // A known id is answered without the registry, where latest may have moved.
        Optional<Receipt> known = Optional.ofNullable(request.studyId())
                .flatMap(id -> database.call(
                        tx -> tx.studies().status(id).map(status -> compare(tx, status, request.study()))));
        if (known.isPresent()) {
            return known;
        }
        StudyPlan plan = planner.plan(request);
        Study content = request.studyId() == null ? plan.study() : request.study();
        return enter(new Entry(request, origin, plan.studyId(), content, null), tx -> lifecycle.start(tx, plan));
    }

    /** Stores and publishes a study that could not be planned, for a sender who cannot be told in any other way. */
    Optional<Receipt> refuse(StudyRequest request, String origin, StudyState state, Problem problem) {
        String id = Objects.requireNonNullElseGet(request.studyId(), () -> Planner.idOf(request.study()));
        return enter(
                new Entry(request, origin, id, request.study(), problem), tx -> lifecycle.end(tx, id, state, problem));
    }

    private Optional<Receipt> enter(Entry entry, Function<Transaction, StudyStatus> begin) {
        return database.call(tx -> {
            StudyTable studies = tx.studies();
            if (entry.hasDerivedId() && entry.origin() != null && !studies.isFirstDelivery(entry.origin())) {
                return Optional.empty();
            }
            if (!studies.add(entry.id(), entry.request().study())) {
                Receipt earlier = compare(tx, studies.lock(entry.id()).orElseThrow(), entry.content());
                if (earlier.outcome() == Outcome.CONFLICT || !entry.supersedes(earlier.status())) {
                    return Optional.of(earlier);
                }
                studies.reopen(entry.id(), entry.request().study());
            }
            return Optional.of(new Receipt(Outcome.ACCEPTED, begin.apply(tx)));
        });
    }

    /** A study is the same as a stored one if it says what that did, either as submitted or as pinned. */
    private static Receipt compare(Transaction tx, StudyStatus stored, Study study) {
        String content = Planner.idOf(study);
        boolean same = content.equals(Planner.idOf(tx.studies().submitted(stored.studyId())))
                || tx.studies()
                        .plan(stored.studyId())
                        .map(plan -> Planner.idOf(plan.study()))
                        .filter(content::equals)
                        .isPresent();
        return new Receipt(same ? Outcome.ALREADY_KNOWN : Outcome.CONFLICT, stored);
    }

    /**
     * @param content what the id stands for
     * @param problem why it could not be planned
     */
    private record Entry(
            StudyRequest request,
            @Nullable String origin,
            String id,
            Study content,
            @Nullable Problem problem) {
        boolean hasDerivedId() {
            return request.studyId() == null;
        }

        boolean supersedes(StudyStatus earlier) {
            boolean unanswered = earlier.state() != StudyState.RUNNING && earlier.state() != StudyState.COMPLETED;
            boolean sameRefusal = problem != null && problem.equals(earlier.problem());
            return hasDerivedId() && unanswered && !sameRefusal;
        }
    }
}
