package io.saddlepath.contracts.job;

import io.saddlepath.contracts.Message;
import org.jspecify.annotations.Nullable;

/** Asks the services for a job. */
public interface JobRequest extends Message {
    /** The id that the sender chose. Without one, it derives from the request and the versions that it resolves to. */
    @Nullable
    String id();

    /** The registry's reference to the job's model, or to the first of several. */
    String model();

    /** What lists call the job. */
    default String name() {
        return model();
    }
}
