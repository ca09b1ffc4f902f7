package io.saddlepath.client;

import io.saddlepath.contracts.ContentHash;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.registry.CalibrationDiff;
import io.saddlepath.contracts.registry.CalibrationRegistration;
import io.saddlepath.contracts.registry.CalibrationVersion;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.registry.DataSetRegistration;
import io.saddlepath.contracts.registry.DataSetVersion;
import io.saddlepath.contracts.registry.ModelRegistration;
import io.saddlepath.contracts.registry.ModelVersion;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.contracts.registry.RegistryLimits;
import io.saddlepath.contracts.registry.VersionPage;
import io.saddlepath.contracts.registry.VersionReference;
import io.saddlepath.contracts.registry.VersionSummary;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The model registry. Thread-safe; caches nothing.
 *
 * <p>Wrong input or an unknown reference is an {@link InvalidInputException}; an outage is a
 * {@link ServiceUnavailableException}.
 */
public final class RegistryClient implements Catalog {
    private static final String MODELS = "/api/models";
    private static final String CALIBRATIONS = "/api/calibrations";
    private static final String DATA_SETS = "/api/datasets";
    private static final String PAYLOADS = "/api/payloads/";

    private final Endpoint endpoint;

    public RegistryClient(URI base, @Nullable String token) {
        this(base, token, Duration.ofSeconds(60));
    }

    public RegistryClient(URI base, @Nullable String token, Duration timeout) {
        this(base, token, Endpoint.USERS_TOKEN, timeout);
    }

    /** The variable is the one to check if the token is refused. */
    public RegistryClient(URI base, @Nullable String token, String tokenVariable, Duration timeout) {
        endpoint = new Endpoint("the model registry", base, token, tokenVariable, timeout);
    }

    @Override
    public PinnedModel model(String reference) {
        ModelVersion model = modelVersion(reference);
        return new PinnedModel(model.reference(), model.hash(), model.source());
    }

    @Override
    public PinnedCalibration calibration(String reference) {
        CalibrationVersion calibration = calibrationVersion(reference);
        return new PinnedCalibration(calibration.reference(), calibration.values(), calibration.posterior());
    }

    @Override
    public PinnedData data(String reference, List<String> series) {
        DataSetVersion found = dataSet(reference);
        return new PinnedData(found.name() + "@" + found.version(), found.data());
    }

    public ModelVersion modelVersion(String reference) {
        ModelVersion model = endpoint.get(version(MODELS, reference), ModelVersion.class);
        if (!model.source().hash().equals(model.hash())) {
            throw endpoint.unavailable("served " + reference + " with text that does not match its hash", null);
        }
        return model;
    }

    public CalibrationVersion calibrationVersion(String reference) {
        return endpoint.get(version(CALIBRATIONS, reference), CalibrationVersion.class);
    }

    public Registered register(String name, ModelRegistration model) {
        return endpoint.post(versions(MODELS, name), model, Registered.class);
    }

    public Registered register(String name, CalibrationRegistration calibration) {
        return endpoint.post(versions(CALIBRATIONS, name), calibration, Registered.class);
    }

    public Registered register(String name, DataSetRegistration data) {
        return endpoint.post(versions(DATA_SETS, name), data, Registered.class);
    }

    public DataSetVersion dataSet(String reference) {
        return endpoint.get(version(DATA_SETS, reference), DataSetVersion.class);
    }

    public boolean hasModel(String name) {
        return has(MODELS, name);
    }

    public boolean hasCalibration(String name) {
        return has(CALIBRATIONS, name);
    }

    private boolean has(String collection, String name) {
        return endpoint.find(versions(collection, name) + "?limit=1", VersionPage.class)
                .isPresent();
    }

    /** The latest version of each data set, by name. */
    public List<VersionSummary> dataSets() {
        return everyPage(DATA_SETS);
    }

    /** A data set's versions, oldest first; none if there is no such data set. */
    public List<VersionSummary> dataSetHistory(String name) {
        return has(DATA_SETS, name) ? everyPage(versions(DATA_SETS, name)) : List.of();
    }

    /** The latest version of each model, by name. */
    public List<VersionSummary> models() {
        return everyPage(MODELS);
    }

    /** The latest version of each calibration, by name. */
    public List<VersionSummary> calibrations() {
        return everyPage(CALIBRATIONS);
    }

    /** A model's versions, oldest first. */
    public List<VersionSummary> modelHistory(String name) {
        return everyPage(versions(MODELS, name));
    }

    /** A calibration's versions, oldest first. */
    public List<VersionSummary> calibrationHistory(String name) {
        return everyPage(versions(CALIBRATIONS, name));
    }

    public CalibrationDiff diffCalibrations(String from, String to) {
        return endpoint.get(
                CALIBRATIONS + "/diff?from=" + VersionReference.parse(from) + "&to=" + VersionReference.parse(to),
                CalibrationDiff.class);
    }

    /** Stores bytes, and returns the SHA-256 by which to fetch them. */
    public String putPayload(byte[] content) {
        String hash = ContentHash.of(content);
        endpoint.putBytes(PAYLOADS + hash, content);
        return hash;
    }

    public byte[] payload(String hash) {
        if (!hash.matches("[0-9a-f]{64}")) {
            throw new InvalidInputException("a payload's address is a SHA-256 in 64 lower-case hexadecimal digits");
        }
        byte[] content = endpoint.getBytes(PAYLOADS + hash);
        if (!ContentHash.of(content).equals(hash)) {
            throw endpoint.unavailable("served a payload that does not match its hash " + hash, null);
        }
        return content;
    }

    private List<VersionSummary> everyPage(String path) {
        List<VersionSummary> items = new ArrayList<>();
        VersionPage page;
        do {
            page = endpoint.get(
                    path + "?limit=" + RegistryLimits.MAX_PAGE_SIZE + "&offset=" + items.size(), VersionPage.class);
            items.addAll(page.items());
        } while (!page.items().isEmpty() && items.size() < page.total());
        return List.copyOf(items);
    }

    /** A name that {@link VersionReference} accepts needs no escaping in a URL. */
    private static String versions(String collection, String name) {
        return collection + "/" + new VersionReference(name, null).name() + "/versions";
    }

    private static String version(String collection, String reference) {
        VersionReference parsed = VersionReference.parse(reference);
        return versions(collection, parsed.name()) + "/" + Objects.toString(parsed.version(), "latest");
    }
}
