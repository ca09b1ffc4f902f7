package io.saddlepath.contracts.job;

import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.internal.Fields;

/**
 * Tells the workers that nobody waits for a job's tasks any longer.
 *
 * @param attempt names one run of the job, as a header of each of its tasks does
 */
public record JobStopped(Integer schemaVersion, String attempt) implements Message {
    public JobStopped {
        Fields.schemaVersion(schemaVersion);
        Fields.identifier("attempt", Fields.required("attempt", attempt));
    }
}
