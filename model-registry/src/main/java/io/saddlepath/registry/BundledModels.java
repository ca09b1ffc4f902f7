package io.saddlepath.registry;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.util.ClassPathUtils;
import io.saddlepath.contracts.registry.ModelSource;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Registers the models that ship with the service, each under its folder's name, before any request is served. */
@Singleton
final class BundledModels {
    private static final Logger LOG = Logger.getLogger(BundledModels.class);
    private static final String MAIN = "model.mod";

    private final ModelService models;

    BundledModels(ModelService models) {
        this.models = models;
    }

    void registerAll(@Observes StartupEvent event) throws IOException {
        Map<String, ModelSource> bundled = new TreeMap<>();
        ClassPathUtils.consumeAsPaths("bundled-models", root -> bundled.putAll(read(root)));
        if (bundled.isEmpty()) {
            throw new IllegalStateException("This build of the registry holds no bundled models");
        }
        bundled.forEach((name, source) -> models.registerBundled(name, source)
                .ifPresentOrElse(
                        version -> LOG.infof("The bundled model %s is %s", name, version.reference()),
                        () -> LOG.infof(
                                "The bundled model %s was not registered: the latest version is a user's", name)));
    }

    private static Map<String, ModelSource> read(Path root) {
        Map<String, ModelSource> sources = new TreeMap<>();
        try (Stream<Path> folders = Files.list(root)) {
            for (Path folder : folders.toList()) {
                if (Files.exists(folder.resolve(MAIN))) {
                    sources.put(folder.getFileName().toString(), new ModelSource(MAIN, files(folder)));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return sources;
    }

    private static Map<String, String> files(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
        return files;
    }
}
