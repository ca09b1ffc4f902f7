package io.saddlepath.reportservice.web;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.registry.CalibrationVersion;
import io.saddlepath.contracts.study.CalibrationChoice;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.contracts.task.Query;
import io.saddlepath.messaging.Queries;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parameter values that stored studies ran with. */
@Singleton
final class Calibrations {

    private final Queries queries;
    private final RegistryClient registry;

    /**
     * A study's calibration.
     *
     * @param values those that the study gives, in place or by reference
     * @param parameters all that it could give, with the values that they then have
     */
    record InUse(
            @Nullable String reference,
            Map<String, Double> values,
            Map<String, String> sources,
            List<Answer.Parameter> parameters) {}

    Calibrations(Queries queries, RegistryClient registry) {
        this.queries = queries;
        this.registry = registry;
    }

    InUse of(Study pinned) {
        CalibrationVersion named = pinned.calibration() instanceof CalibrationChoice.Named choice
                ? registry.calibrationVersion(choice.reference())
                : null;
        Map<String, Double> values = named != null
                ? named.values()
                : pinned.calibration() instanceof CalibrationChoice.Values given ? given.values() : Map.of();
        return new InUse(
                named == null ? null : named.reference(),
                values,
                named == null ? Map.of() : named.sources(),
                queries.require(new Query.Parameters(pinned), pinned.model(), Answer.Parameters.class)
                        .parameters());
    }
}
