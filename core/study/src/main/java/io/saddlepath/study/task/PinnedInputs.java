package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.calibration.ShockMomentName;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A model and a calibration, pinned to versions. */
record PinnedInputs(Catalog.PinnedModel model, Catalog.@Nullable PinnedCalibration calibration) {
    static PinnedInputs fetch(Catalog catalog, String model, @Nullable String calibration) {
        return new PinnedInputs(
                inField("model", () -> catalog.model(model)),
                calibration == null ? null : inField("calibration", () -> catalog.calibration(calibration)));
    }

    static <T> T inField(String field, Supplier<T> lookUp) {
        try {
            return lookUp.get();
        } catch (InvalidInputException e) {
            throw e.problem().file() == null
                    ? new InvalidInputException(field, e.problem().message())
                    : e;
        }
    }

    /** Refuses a value that the model has no use for, or would overwrite. */
    static void check(ModelSolver solver, String field, Collection<String> parameters) {
        for (String parameter : parameters) {
            solver.objectionTo(parameter).ifPresent(objection -> {
                throw new InvalidInputException(field + "." + parameter, objection);
            });
        }
    }

    /** The calibration's values, replaced by the given ones. */
    Map<String, Double> parameters(ModelSolver solver, Map<String, Double> given) {
        Map<String, Double> calibrated = values(Map.of());
        calibrated.keySet().removeIf(name -> ShockMomentName.parse(name).isPresent() && solver.lacks(name));
        check(solver, "calibration", calibrated.keySet());
        ValueCheck.requirePossible("calibration", calibrated);
        check(solver, "parameters", given.keySet());
        ValueCheck.requirePossible("parameters", given);
        return values(given);
    }

    /** The same, unchecked. Release 0.1.0 saved estimated shock sizes only among the draws, so their means stand in. */
    Map<String, Double> values(Map<String, Double> given) {
        Map<String, Double> values = new LinkedHashMap<>(calibration == null ? Map.of() : calibration.values());
        if (calibration != null && calibration.posterior() != null) {
            calibration
                    .posterior()
                    .draws()
                    .forEach((name, draws) -> values.computeIfAbsent(name, absent -> PosteriorStudy.mean(draws)));
        }
        values.putAll(given);
        return values;
    }

    @Nullable
    String calibrationReference() {
        return calibration == null ? null : calibration.reference();
    }

    Provenance provenance() {
        return new Provenance(
                model.reference(),
                model.hash(),
                calibrationReference(),
                calibration == null ? null : calibration.valuesHash(),
                Release.VERSION,
                null);
    }
}
