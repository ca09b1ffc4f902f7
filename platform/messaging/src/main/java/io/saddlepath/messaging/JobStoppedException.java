package io.saddlepath.messaging;

/** A task was dropped, since nobody waits for it any longer. */
final class JobStoppedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    JobStoppedException() {
        super("the job has ended", null, false, false);
    }
}
