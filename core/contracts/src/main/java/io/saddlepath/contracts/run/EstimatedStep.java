package io.saddlepath.contracts.run;

import io.saddlepath.contracts.estimation.EstimationReport;

/** The result of an {@code estimation} command, as {@code estimate} gives it. */
public record EstimatedStep(int line, EstimationReport estimation) implements Step {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }
}
