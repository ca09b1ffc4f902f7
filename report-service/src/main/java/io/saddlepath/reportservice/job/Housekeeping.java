package io.saddlepath.reportservice.job;

import io.quarkus.runtime.StartupEvent;
import io.saddlepath.contracts.Problem;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.Verdict;
import io.saddlepath.rest.Chores;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jboss.logging.Logger;

/** The periodic work: lost tasks, jobs that have stalled, frozen replicas and old rows. Every replica may do it at once. */
@Singleton
public final class Housekeeping {
    private static final Logger LOG = Logger.getLogger(Housekeeping.class);

    /** Well beyond Kafka's default retention of a week, after which a record cannot be delivered again. */
    private static final Duration DELIVERY_MEMORY = Duration.ofDays(90);

    /** After a long stop or a restore every running job looks stalled, and must have its chance to go on. */
    private static final Duration TIME_TO_RESUME = Duration.ofHours(1);

    /** Longer than it takes to rank the largest study, or to send its result to the database. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Database database;
    private final LostTasks lostTasks;
    private final ResultCollector collector;
    private final JobSettings settings;

    Housekeeping(Database database, LostTasks lostTasks, ResultCollector collector, JobSettings settings) {
        this.database = database;
        this.lostTasks = lostTasks;
        this.collector = collector;
        this.settings = settings;
    }

    void start(@Observes StartupEvent event, Chores chores) {
        Duration audit = settings.audit();
        chores.repeat("lost tasks", audit, audit, lostTasks::advance);
        chores.repeat("abandoned jobs", audit, audit, () -> concludeAbandoned(PATIENCE.multipliedBy(2)));
        chores.repeat("old rows", audit, audit, this::prune);
        chores.repeat(
                "deadlines",
                Collections.min(List.of(settings.deadline(), TIME_TO_RESUME)),
                audit,
                () -> endStalled(settings.deadline()));
    }

    public void endStalled(Duration deadline) {
        Verdict verdict = Verdict.failed(Problem.of("no task finished in " + deadline.toMinutes()
                + " minutes; check that the solver and simulation services run"));
        database.read(tx -> tx.jobs().idleFor(deadline)).forEach(key -> collector.stop(key, verdict));
    }

    public void concludeAbandoned(Duration idle) {
        database.read(tx -> tx.jobs().abandonedFor(idle)).forEach(collector::conclude);
    }

    private void prune() {
        if (database.read(tx -> tx.jobs().evictFrozen(PATIENCE)) > 0) {
            LOG.warn("A replica froze while it held a lock, and its session was ended");
        }
        database.run(tx -> {
            tx.jobs().forgetDeliveries(DELIVERY_MEMORY);
            settings.retention().ifPresent(tx.jobs()::deleteEnded);
        });
    }
}
