package io.saddlepath.cli.remote;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.client.ReportsClient;
import io.saddlepath.client.ServiceUnavailableException;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.inputs.file.UserFiles;
import io.saddlepath.localstack.Addresses;
import io.saddlepath.localstack.LocalStack;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The services that the environment names, or else those of an {@code up} in the working directory. */
public final class Services {
    private static final Duration ANSWER_WITHIN = Duration.ofSeconds(30);

    private final Addresses addresses;

    private Services(Addresses addresses) {
        this.addresses = addresses;
    }

    /** The two sources are never mixed: half of each would be two stacks, and a token could go to the wrong one. */
    public static Services find(Map<String, String> environment, Path workingDirectory) {
        Addresses exported = Addresses.of(environment);
        Path file = LocalStack.envFile(workingDirectory.resolve(LocalStack.DEFAULT_FOLDER));
        if (!exported.isEmpty() || !Files.isRegularFile(file)) {
            return new Services(exported);
        }
        return new Services(Addresses.parse(UserFiles.text(file)));
    }

    /** The registry, looked for only when it is first asked: most studies name only files. */
    public static Catalog registryOnDemand(Map<String, String> environment, Path workingDirectory) {
        return new OnDemand(environment, workingDirectory);
    }

    public RegistryClient registry() {
        return new RegistryClient(
                url(Addresses.REGISTRY_URL, addresses.registryUrl()), addresses.token(), ANSWER_WITHIN);
    }

    ReportsClient reports() {
        return new ReportsClient(url(Addresses.REPORTS_URL, addresses.reportsUrl()), addresses.token(), ANSWER_WITHIN);
    }

    private URI url(String variable, String address) {
        try {
            return new URI(known(variable, address));
        } catch (URISyntaxException e) {
            throw new InvalidInputException(variable + " is not a URL: " + address);
        }
    }

    private String known(String variable, String address) {
        if (address.isEmpty()) {
            throw new ServiceUnavailableException(
                    addresses.isEmpty()
                            ? "no services are known. Run './saddlepath up' in this folder, or load the env file of one that"
                                    + " runs elsewhere with '. DIR/env' (it sets " + variable + ")"
                            : variable + " is not set, though other SADDLEPATH_ addresses are");
        }
        return address;
    }

    /** Asks once for each reference, since every task of a study asks again. */
    private static final class OnDemand implements Catalog {
        private final Map<String, String> environment;
        private final Path workingDirectory;
        private final Map<String, PinnedModel> models = new ConcurrentHashMap<>();
        private final Map<String, PinnedCalibration> calibrations = new ConcurrentHashMap<>();

        OnDemand(Map<String, String> environment, Path workingDirectory) {
            this.environment = environment;
            this.workingDirectory = workingDirectory;
        }

        @Override
        public PinnedModel model(String reference) {
            return models.computeIfAbsent(reference, key -> registry().model(key));
        }

        @Override
        public PinnedCalibration calibration(String reference) {
            return calibrations.computeIfAbsent(reference, key -> registry().calibration(key));
        }

        @Override
        public PinnedData data(String reference, List<String> series) {
            return registry().data(reference, series);
        }

        private RegistryClient registry() {
            return find(environment, workingDirectory).registry();
        }
    }
}
