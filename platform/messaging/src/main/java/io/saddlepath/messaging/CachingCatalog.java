package io.saddlepath.messaging;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.stats.CacheStats;
import io.saddlepath.contracts.estimation.PosteriorDraws;
import io.saddlepath.contracts.registry.Catalog;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Remembers numbered versions, which never change. {@code latest} is asked of the registry every time. */
final class CachingCatalog implements Catalog {
    /** Roughly the bytes that each of the two caches may hold. */
    private static final long MAX_WEIGHT = 16 << 20;

    private static final int WEIGHT_OF_ENTRY = 1000;
    private static final int WEIGHT_OF_VALUE = 100;

    private final Catalog registry;
    private final Cache<String, PinnedModel> models = bounded(model ->
            model.source().files().values().stream().mapToInt(String::length).sum());
    private final Cache<String, PinnedCalibration> calibrations = bounded(calibration -> WEIGHT_OF_VALUE
            * calibration.values().size()
            * (calibration.posterior() == null ? 1 : PosteriorDraws.MAX_DRAWS / 4));

    CachingCatalog(Catalog registry) {
        this.registry = registry;
    }

    @Override
    public PinnedModel model(String reference) {
        return find(models, reference, registry::model, PinnedModel::reference);
    }

    @Override
    public PinnedCalibration calibration(String reference) {
        return find(calibrations, reference, registry::calibration, PinnedCalibration::reference);
    }

    @Override
    public PinnedData data(String reference, List<String> series) {
        return registry.data(reference, series);
    }

    CacheStats stats() {
        return models.stats().plus(calibrations.stats());
    }

    private static <T> T find(
            Cache<String, T> cache, String reference, Function<String, T> fetch, Function<T, String> pinned) {
        T known = cache.getIfPresent(reference);
        if (known != null) {
            return known;
        }
        T fetched = fetch.apply(reference);
        cache.put(pinned.apply(fetched), fetched);
        return fetched;
    }

    private static <T> Cache<String, T> bounded(ToIntFunction<T> weight) {
        return Caffeine.newBuilder()
                .maximumWeight(MAX_WEIGHT)
                .<String, T>weigher((reference, value) -> WEIGHT_OF_ENTRY + weight.applyAsInt(value))
                .recordStats()
                .build();
    }
}
