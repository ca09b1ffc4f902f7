package io.saddlepath.messaging;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.registry.Catalog;
import io.smallrye.config.ConfigMapping;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.Typed;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;

/** Gives a service its way to the model registry. */
@Singleton
final class RegistryAccess {
    /** Where the registry is. */
    @ConfigMapping(prefix = "saddlepath.registry")
    public interface Address {
        URI url();

        Optional<String> token();
    }

    @Produces
    @Singleton
    @Typed(RegistryClient.class)
    RegistryClient client(Address address) {
        return new RegistryClient(
                address.url(), address.token().orElse(null), "SADDLEPATH_REGISTRY_TOKEN", Duration.ofSeconds(60));
    }

    @Produces
    @Singleton
    Catalog catalog(RegistryClient client, TaskMeters meters) {
        CachingCatalog catalog = new CachingCatalog(client);
        meters.watchCache("registry", catalog, c -> (double) c.stats().hitCount(), c ->
                (double) c.stats().missCount());
        return catalog;
    }
}
