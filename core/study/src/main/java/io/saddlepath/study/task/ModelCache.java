package io.saddlepath.study.task;

import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.Household;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.ModelEdits;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.parse.ModFileReader;
import io.saddlepath.study.command.Commands;
import io.saddlepath.study.ranking.HouseholdFormulas;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** The most recently used compiled models, by content and macro variables. Thread-safe. */
public final class ModelCache {
    public static final int CAPACITY = 64;

    private record Key(
            String modelHash,
            Map<String, MacroValue> define,
            ModelEdits edits,
            Extent extent,
            @Nullable Household household) {}

    private final Map<Key, ModelSolver> recent = new LinkedHashMap<>(CAPACITY, 0.75f, true);
    private final Map<Key, ModFile> alreadyRead = new ConcurrentHashMap<>();
    private final LongAdder hits = new LongAdder();
    private final LongAdder misses = new LongAdder();

    /** Saves a second reading of a file that has been read as far as its first computing command. */
    public void offer(String modelHash, ModelVariant variant, ModFile file) {
        alreadyRead.put(new Key(modelHash, variant.define(), variant.edits(), Extent.FIRST_COMPUTATION, null), file);
    }

    /** The model as it stands at its first computing command. */
    ModelSolver get(
            Catalog.PinnedModel model,
            Map<String, MacroValue> define,
            ModelEdits edits,
            @Nullable Household household) {
        return get(model, new Key(model.hash(), define, edits, Extent.FIRST_COMPUTATION, household));
    }

    ModelSolver get(Catalog.PinnedModel model, Map<String, MacroValue> define, Extent extent) {
        return get(model, new Key(model.hash(), define, ModelEdits.NONE, extent, null));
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
        ModFile file = alreadyRead.get(new Key(key.modelHash(), key.define(), key.edits(), key.extent(), null));
        if (file == null) {
            file = parse(
                    model.source().main(),
                    SourceFiles.of(model.source().files()),
                    key.define(),
                    key.extent(),
                    key.edits());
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

    public static ModFile parse(String main, SourceFiles files, Map<String, MacroValue> define) {
        return parse(main, files, define, Extent.FIRST_COMPUTATION);
    }

    public static ModFile parse(String main, SourceFiles files, Map<String, MacroValue> define, Extent extent) {
        return parse(main, files, define, extent, ModelEdits.NONE);
    }

    public static ModFile parse(
            String main, SourceFiles files, Map<String, MacroValue> define, Extent extent, ModelEdits edits) {
        return ModFileReader.read(main, files, literals(define), extent, edits);
    }

    static Map<String, String> literals(Map<String, MacroValue> define) {
        Map<String, String> literals = new LinkedHashMap<>();
        define.forEach((name, value) -> literals.put(name, value.literal()));
        return literals;
    }

    long hits() {
        return hits.sum();
    }

    long misses() {
        return misses.sum();
    }
}
