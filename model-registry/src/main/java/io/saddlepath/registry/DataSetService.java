package io.saddlepath.registry;

import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.registry.DataSetRegistration;
import io.saddlepath.contracts.registry.DataSetVersion;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.contracts.registry.VersionReference;
import io.saddlepath.contracts.registry.VersionSummary;
import io.saddlepath.registry.store.Kind;
import io.saddlepath.registry.store.UnnumberedVersion;
import io.saddlepath.registry.store.VersionTable;
import jakarta.inject.Singleton;

/** The registered data sets. A data set's content is its periods and its series. */
@Singleton
public final class DataSetService {
    private final VersionService versions;

    DataSetService(VersionService versions) {
        this.versions = versions;
    }

    public Registered register(String name, DataSetRegistration registration) {
        VersionReference address = new VersionReference(name, null);
        DataSet data = registration.data();
        return versions.register(
                        Kind.DATASET,
                        () -> new UnnumberedVersion(
                                Kind.DATASET,
                                address.name(),
                                data.hash(),
                                registration.author(),
                                registration.note(),
                                false,
                                latest -> data))
                .orElseThrow();
    }

    public DataSetVersion get(VersionReference reference) {
        VersionTable.Stored<DataSet> stored = versions.get(Kind.DATASET, reference, DataSet.class);
        VersionSummary about = stored.summary();
        return new DataSetVersion(
                about.name(),
                about.version(),
                about.hash(),
                about.author(),
                about.note(),
                about.createdAt(),
                stored.content());
    }
}
