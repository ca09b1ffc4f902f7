package io.saddlepath.registry;

import io.micrometer.core.instrument.MeterRegistry;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.contracts.registry.VersionPage;
import io.saddlepath.contracts.registry.VersionReference;
import io.saddlepath.registry.store.Kind;
import io.saddlepath.registry.store.UnnumberedVersion;
import io.saddlepath.registry.store.VersionTable;
import io.saddlepath.rest.Downloads;
import io.saddlepath.rest.RefusalException;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** What models and calibrations share: addresses, lists, and the answer to a registration. */
@Singleton
public final class VersionService {
    private final VersionTable table;
    private final Downloads downloads;
    private final MeterRegistry meters;

    VersionService(VersionTable table, Downloads downloads, MeterRegistry meters) {
        this.downloads = downloads;
        this.table = table;
        this.meters = meters;
    }

    public VersionPage latestOfEach(Kind kind, int limit, int offset) {
        return table.latestOfEach(kind, limit, offset);
    }

    public VersionPage history(Kind kind, String name, int limit, int offset) {
        VersionReference latest = new VersionReference(name, null);
        VersionPage page = table.history(kind, name, limit, offset);
        if (page.total() == 0) {
            throw unknown(kind, latest);
        }
        return page;
    }

    /** A version as the body of an answer. */
    public Response download(Kind kind, VersionReference reference, Function<VersionReference, Record> read) {
        VersionTable.Extent extent = table.extent(kind, reference).orElseThrow(() -> unknown(kind, reference));
        VersionReference pinned = new VersionReference(reference.name(), extent.number());
        return downloads
                .rendered(kind.label() + " " + pinned, extent.bytes(), () -> Json.write(read.apply(pinned)))
                .build();
    }

    <T> VersionTable.Stored<T> get(Kind kind, VersionReference reference, Class<T> contentType) {
        return table.find(kind, reference, contentType).orElseThrow(() -> unknown(kind, reference));
    }

    /** Adds what {@code check} drafts, unless it finds the request wrong. */
    Optional<Registered> register(Kind kind, Supplier<UnnumberedVersion> check) {
        UnnumberedVersion draft;
        try {
            draft = check.get();
        } catch (InvalidInputException e) {
            count(kind, "rejected");
            throw RefusalException.unprocessable(e.problem());
        }
        Optional<Registered> registered = table.add(draft);
        registered.ifPresent(version -> count(kind, version.created() ? "created" : "existing"));
        return registered;
    }

    private void count(Kind kind, String outcome) {
        meters.counter("saddlepath.registrations", "kind", kind.label(), "outcome", outcome)
                .increment();
    }

    private RefusalException unknown(Kind kind, VersionReference reference) {
        String name = reference.name();
        return RefusalException.notFound(table.latestNumber(kind, name)
                .map(latest ->
                        "there is no " + kind.label() + " " + reference + "; the latest is " + name + "@" + latest)
                .orElseGet(() -> "there is no " + kind.label() + " named '" + name + "' in the registry"));
    }
}
