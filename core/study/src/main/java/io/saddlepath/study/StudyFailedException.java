package io.saddlepath.study;

/** A study that ended without an answer through no fault of its inputs: it was cancelled, or Saddlepath failed. */
public final class StudyFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StudyFailedException(String message) {
        super(message);
    }
}
