package io.saddlepath.reportservice;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;

/** How studies are paced. */
@ConfigMapping(prefix = "saddlepath.studies")
public interface StudySettings {
    /** The most unfinished tasks of one study that are on Kafka at a time. */
    @WithDefault("16")
    int window();

    /** How often to look for messages that an outage, or another replica's death, left in the outbox. */
    @WithDefault("2s")
    Duration sweep();

    /** How often to look for lost tasks, stalled studies and old rows. */
    @WithDefault("20s")
    Duration audit();

    /** A study fails if none of its tasks finishes for this long. */
    @WithDefault("24h")
    Duration deadline();

    /** How long a study is kept after it ends. For ever, if not set. */
    Optional<Duration> retention();
}
