package io.saddlepath.contracts.job;

import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.study.StudyState;
import org.jspecify.annotations.Nullable;

/** How a job ended. */
public interface JobResult extends Message {
    StudyState state();

    @Nullable
    Problem problem();
}
