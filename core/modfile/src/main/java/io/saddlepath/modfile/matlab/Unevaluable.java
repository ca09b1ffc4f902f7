package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.semantics.UnknownCause;

/** Gives up on a value. It is no error yet: nothing may ever need that value. */
public final class Unevaluable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient UnknownCause doubt;

    public Unevaluable(UnknownCause doubt) {
        super(doubt.reason(), null, false, false);
        this.doubt = doubt;
    }

    public UnknownCause doubt() {
        return doubt;
    }
}
