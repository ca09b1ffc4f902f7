package io.saddlepath.contracts.job;

import io.saddlepath.contracts.study.StudyState;

/** How far a job has got. */
public interface JobStatus {
    String id();

    StudyState state();

    /** How many tasks the workers have finished. */
    int tasksDone();

    /** The same in words. */
    String progress();
}
