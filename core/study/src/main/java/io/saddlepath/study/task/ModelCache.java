package io.saddlepath.study.task;

import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.Household;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.parse.ModFileReader;
import io.saddlepath.modfile.syntax.ModFile;
import io.saddlepath.study.command.Commands;
import io.saddlepath.study.ranking.HouseholdFormulas;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** The most recently used compiled models, by content and macro variables. Thread-safe. */
public final class ModelCache {
    public static final int CAPACITY = 32;

    private record Key(
            String modelHash,
            Map<String, MacroValue> define,
            Extent extent,
            @Nullable Household household) {}

    private final Map<Key, ModelSolver> recent = new LinkedHashMap<>(CAPACITY, 0.75f, true);
    private final Map<Map<String, MacroValue>, ModFile> alreadyRead;
    private final LongAdder hits = new LongAdder();
    private final LongAdder misses = new LongAdder();

    public ModelCache() {
        this(Map.of());
    }

    /** For one model alone, which has been read as far as its first computing command under these macro variables. */
    public ModelCache(Map<Map<String, MacroValue>, ModFile> alreadyRead) {
        this.alreadyRead = Map.copyOf(alreadyRead);
    }

    /** The model as it stands at its first computing command. */
    ModelSolver get(Catalog.PinnedModel model, Map<String, MacroValue> define) {
        return get(model, define, Extent.FIRST_COMPUTATION);
    }

    ModelSolver get(Catalog.PinnedModel model, Map<String, MacroValue> define, Extent extent) {
        return get(model, new Key(model.hash(), define, extent, null));
    }

    private ModelSolver get(Catalog.PinnedModel model, Key key) {
        synchronized (recent) {
            ModelSolver known = recent.get(key);
            if (known != null) {
                hits.increment();
                return known;
            }
        }
        misses.increment();
        // Outside the lock: two threads may compile one model, but a large model holds up no other.
        ModFile file = key.extent() == Extent.FIRST_COMPUTATION ? alreadyRead.get(key.define()) : null;
        if (file == null) {
            file = parse(model.source().main(), SourceFiles.of(model.source().files()), key.define(), key.extent());
        }
        ModelSolver compiled =
                Commands.compile(key.household() == null ? file : HouseholdFormulas.attach(file, key.household()));
        synchronized (recent) {
            recent.put(key, compiled);
            if (recent.size() > CAPACITY) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return compiled;
    }

    /** The model of each of a study's scenarios. The file's osr leaves alone what a scenario sets or searches over. */
    Map<String, ModelSolver> forScenarios(Catalog.PinnedModel model, Study study) {
        Map<String, ModelSolver> solvers = new LinkedHashMap<>();
        study.scenarios().forEach((name, scenario) -> {
            try {
                Set<String> held = new HashSet<>(scenario.parameters().keySet());
                held.addAll(study.searchedIn(name).keySet());
                solvers.put(
                        name,
                        get(model, new Key(model.hash(), scenario.define(), Extent.FIRST_COMPUTATION, study.welfare()))
                                .holding(held));
            } catch (ModFileException e) {
                throw Planner.inScenario(name, scenario, e);
            }
        });
        return solvers;
    }

    public static ModFile parse(String main, SourceFiles files, Map<String, MacroValue> define) {
        return parse(main, files, define, Extent.FIRST_COMPUTATION);
    }

    public static ModFile parse(String main, SourceFiles files, Map<String, MacroValue> define, Extent extent) {
        Map<String, String> literals = new LinkedHashMap<>();
        define.forEach((name, value) -> literals.put(name, value.literal()));
        return ModFileReader.read(main, files, literals, extent);
    }

    long hits() {
        return hits.sum();
    }

    long misses() {
        return misses.sum();
    }
}
