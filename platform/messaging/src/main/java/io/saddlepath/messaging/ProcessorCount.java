package io.saddlepath.messaging;

import io.quarkus.runtime.annotations.StaticInitSafe;
import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** The default of {@code SADDLEPATH_WORKERS}: one task at a time for each processor that the service may use. */
@StaticInitSafe // The worker pool is sized before the service starts.
public final class ProcessorCount implements ConfigSource {
    private static final String KEY = "saddlepath.workers";

    @Override
    public Set<String> getPropertyNames() {
        return Set.of(KEY);
    }

    @Override
    public @Nullable String getValue(String name) {
        return KEY.equals(name) ? Integer.toString(Runtime.getRuntime().availableProcessors()) : null;
    }

    @Override
    public String getName() {
        return "processor count";
    }
}
