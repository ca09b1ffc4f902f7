package io.saddlepath.engine.perturbation;

/** A variable or shock at a date relative to today. */
public record DatedName(String name, int lead) {
    public DatedName shifted(int periods) {
        return new DatedName(name, lead + periods);
    }

    /** As in a model file: {@code k}, {@code k(-1)}, {@code c(+2)}. */
    @Override
    public String toString() {
        return lead == 0 ? name : name + (lead > 0 ? "(+" : "(") + lead + ")";
    }
}
