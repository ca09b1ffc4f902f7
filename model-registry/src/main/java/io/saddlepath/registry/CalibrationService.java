package io.saddlepath.registry;

import io.saddlepath.contracts.ContentHash;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.estimation.PosteriorDraws;
import io.saddlepath.contracts.registry.CalibrationDiff;
import io.saddlepath.contracts.registry.CalibrationRegistration;
import io.saddlepath.contracts.registry.CalibrationVersion;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.registry.ModelVersion;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.contracts.registry.VersionReference;
import io.saddlepath.contracts.registry.VersionSummary;
import io.saddlepath.modfile.text.Suggestions;
import io.saddlepath.registry.store.Kind;
import io.saddlepath.registry.store.UnnumberedVersion;
import io.saddlepath.registry.store.VersionTable;
import io.saddlepath.rest.RefusalException;
import io.saddlepath.study.Models;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The registered calibrations. A calibration's content is its model version, its values, their sources and any draws. */
@Singleton
public final class CalibrationService {
    private final VersionService versions;
    private final ModelService models;

    CalibrationService(VersionService versions, ModelService models) {
        this.versions = versions;
        this.models = models;
    }

    /** The stored form. Databases hold it, so keys may be added but never renamed. */
    record Values(
            String model,
            @Nullable String parent,
            Map<String, Double> values,
            Map<String, String> sources,
            @Nullable PosteriorDraws posterior) {}

    public Registered register(String name, CalibrationRegistration calibration) {
        VersionReference address = new VersionReference(name, null);
        return versions.register(Kind.CALIBRATION, () -> draft(address.name(), calibration))
                .orElseThrow();
    }

    public CalibrationVersion get(VersionReference reference) {
        VersionTable.Stored<Values> stored = versions.get(Kind.CALIBRATION, reference, Values.class);
        VersionSummary about = stored.summary();
        Values content = stored.content();
        return new CalibrationVersion(
                about.name(),
                about.version(),
                about.hash(),
                about.author(),
                about.note(),
                about.createdAt(),
                content.model(),
                content.parent(),
                content.values(),
                content.sources(),
                content.posterior());
    }

    public CalibrationDiff diff(VersionReference first, VersionReference second) {
        CalibrationVersion from = get(first);
        CalibrationVersion to = get(second);
        List<CalibrationDiff.Change> changes = Stream.concat(
                        from.values().keySet().stream(), to.values().keySet().stream())
                .distinct()
                .sorted()
                .map(parameter -> new CalibrationDiff.Change(
                        parameter,
                        from.values().get(parameter),
                        to.values().get(parameter),
                        from.sources().get(parameter),
                        to.sources().get(parameter)))
                .filter(change -> !sameNumber(change.from(), change.to())
                        || !Objects.equals(change.fromSource(), change.toSource()))
                .toList();
        return new CalibrationDiff(from.reference(), to.reference(), from.model(), to.model(), changes);
    }

    private UnnumberedVersion draft(String name, CalibrationRegistration calibration) {
        ModelVersion model = resolve("model", calibration.model(), models::get);
        Optional<String> parent = Optional.ofNullable(calibration.parent())
                .map(reference -> resolve("parent", reference, this::get).reference());
        checkParameters(model, calibration);
        return new UnnumberedVersion(
                Kind.CALIBRATION,
                name,
                hash(model, calibration),
                calibration.author(),
                calibration.note(),
                false,
                latest -> new Values(
                        model.reference(),
                        parent.or(() -> latest.map(VersionReference::toString)).orElse(null),
                        calibration.values(),
                        calibration.sources(),
                        calibration.posterior()));
    }

    private static void checkParameters(ModelVersion model, CalibrationRegistration calibration) {
        Set<String> known = new LinkedHashSet<>(model.parameters());
        for (Map<String, MacroValue> define : calibration.defines()) {
            if (!known.containsAll(calibration.values().keySet())) {
                known.addAll(Models.parameterNames(model.source(), define));
            }
        }
        for (String parameter : calibration.values().keySet()) {
            if (PosteriorDraws.isParameter(parameter) && !known.contains(parameter)) {
                String hint = Suggestions.nearest(parameter, known)
                        .map(near -> "; did you mean '" + near + "'?")
                        .orElse("");
                throw new InvalidInputException(
                        "values." + parameter, "'" + parameter + "' is not a parameter of " + model.reference() + hint);
            }
        }
    }

    private static String hash(ModelVersion model, CalibrationRegistration calibration) {
        String values = new Catalog.PinnedCalibration(model.reference(), calibration.values()).valuesHash();
        List<String> parts = new ArrayList<>(List.of(model.reference(), model.hash(), values));
        new TreeMap<>(calibration.sources())
                .forEach((parameter, source) -> Collections.addAll(parts, parameter, source));
        Optional.ofNullable(calibration.posterior()).ifPresent(draws -> parts.add(draws.hash()));
        return ContentHash.ofParts(parts);
    }

    /** An unknown reference in a body makes the body wrong; a 404 would say that the route's own target is missing. */
    private static <T> T resolve(String field, String reference, Function<VersionReference, T> find) {
        try {
            return find.apply(VersionReference.parse(reference));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(field, e.problem().message());
        } catch (RefusalException e) {
            throw new InvalidInputException(field, e.problem().message());
        }
    }

    /** Zero and minus zero are one value, as they are in the hash. */
    private static boolean sameNumber(@Nullable Double a, @Nullable Double b) {
        return a != null && b != null && a.doubleValue() == b.doubleValue();
    }
}
