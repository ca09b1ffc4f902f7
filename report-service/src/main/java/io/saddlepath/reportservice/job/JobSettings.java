package io.saddlepath.reportservice.job;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;

/** How jobs are paced. The prefix is from when all were studies. */
@ConfigMapping(prefix = "saddlepath.studies")
public interface JobSettings {
    /** The most unfinished tasks of one job that are on Kafka at a time. */
    @WithDefault("16")
    int window();

    /** How often to look for messages that an outage, or another replica's death, left in the outbox. */
    @WithDefault("2s")
    Duration sweep();

    /** How often to look for lost tasks, stalled jobs and old rows. */
    @WithDefault("20s")
    Duration audit();

    /** A job fails if none of its tasks finishes for this long. */
    @WithDefault("24h")
    Duration deadline();

    /** How long a job is kept after it ends. For ever, if not set. */
    Optional<Duration> retention();
}
