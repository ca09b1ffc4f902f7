package io.saddlepath.registry;

import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.registry.ModelRegistration;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.contracts.registry.ModelVersion;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.contracts.registry.VersionReference;
import io.saddlepath.contracts.registry.VersionSummary;
import io.saddlepath.registry.store.Kind;
import io.saddlepath.registry.store.UnnumberedVersion;
import io.saddlepath.registry.store.VersionTable;
import io.saddlepath.study.Models;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The registered models. A model's content is the names and the text of its files. */
@Singleton
public final class ModelService {
    private final VersionService versions;

    ModelService(VersionService versions) {
        this.versions = versions;
    }

    /** The stored form. Databases hold it, so keys may be added but never renamed. */
    record Text(Map<String, MacroValue> define, List<String> parameters, ModelSource source) {}

    public Registered register(String name, ModelRegistration model) {
        return register(name, model, false).orElseThrow();
    }

    /** Empty if the name's latest version is a user's, which then stays the latest. */
    Optional<Registered> registerBundled(String name, ModelSource source) {
        return register(name, new ModelRegistration(source, Map.of(), "saddlepath", "Bundled model"), true);
    }

    public ModelVersion get(VersionReference reference) {
        VersionTable.Stored<Text> stored = versions.get(Kind.MODEL, reference, Text.class);
        VersionSummary about = stored.summary();
        Text text = stored.content();
        return new ModelVersion(
                about.name(),
                about.version(),
                about.hash(),
                about.author(),
                about.note(),
                about.createdAt(),
                text.define(),
                text.parameters(),
                text.source());
    }

    private Optional<Registered> register(String name, ModelRegistration model, boolean bundled) {
        VersionReference address = new VersionReference(name, null);
        return versions.register(Kind.MODEL, () -> {
            ModelSource source = model.source();
            Text text = new Text(model.define(), Models.parameterNames(source, model.define()), source);
            return new UnnumberedVersion(
                    Kind.MODEL, address.name(), source.hash(), model.author(), model.note(), bundled, latest -> text);
        });
    }
}
