package io.saddlepath.reportservice.workbench;

import io.quarkus.runtime.util.ClassPathUtils;
import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.registry.DataSetRegistration;
import io.saddlepath.contracts.registry.ModelRegistration;
import io.saddlepath.contracts.study.History;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.inputs.data.DataSetFile;
import io.saddlepath.inputs.file.StudyFile;
import io.saddlepath.inputs.file.UploadedFiles;
import io.saddlepath.inputs.file.YamlNode;
import io.saddlepath.rest.RefusalException;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The studies that ship with Saddlepath. */
@Singleton
final class BundledStudies {
    /** The question is the file's first line. */
    record Entry(String file, String question) {}

    /** The title is its README's. */
    record Folder(String name, String title, List<Entry> studies) {}

    private final Map<String, Map<String, String>> files = new TreeMap<>();
    private final RegistryClient registry;

    BundledStudies(RegistryClient registry) throws IOException {
        this.registry = registry;
        ClassPathUtils.consumeAsPaths("bundled-studies", this::read);
    }

    private void read(Path root) {
        try (Stream<Path> paths = Files.walk(root, 2)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.computeIfAbsent(root.relativize(file).getName(0).toString(), name -> new TreeMap<>())
                        .put(file.getFileName().toString(), Files.readString(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Those with the most studies first. */
    List<Folder> folders() {
        return files.entrySet().stream()
                .map(folder -> new Folder(
                        folder.getKey(),
                        heading(folder.getValue().getOrDefault("README.md", "")),
                        folder.getValue().entrySet().stream()
                                .filter(file -> file.getKey().endsWith(".yaml"))
                                .map(file -> new Entry(file.getKey(), heading(file.getValue())))
                                .toList()))
                .sorted(Comparator.comparing(folder -> -folder.studies().size()))
                .toList();
    }

    /** The study on registered versions of the bundled text, which the registry knows again by content. */
    Study registered(String folder, String file) {
        Map<String, String> texts = files.getOrDefault(folder, Map.of());
        if (!file.endsWith(".yaml") || !texts.containsKey(file)) {
            throw RefusalException.notFound("there is no such bundled study");
        }
        Study study = StudyFile.read(
                YamlNode.parse(file, texts.get(file)), folder + "-" + file.replace(".yaml", ""), Map.of());
        UploadedFiles code = new UploadedFiles();
        texts.forEach((name, text) -> {
            if (name.endsWith(".mod") || name.endsWith(".inc")) {
                code.add(name, text.getBytes(StandardCharsets.UTF_8));
            }
        });
        // Not under the folder's own name, whose latest version may be a user's.
        Study pinned = study.withModels(main -> registry.register(
                        "bundled." + folder + (main.equals("model.mod") ? "" : "." + main.replace(".mod", "")),
                        new ModelRegistration(code.source(main), Map.of(), "saddlepath", "Bundled model"))
                .reference());
        History history = study.history();
        if (history == null) {
            return pinned;
        }
        String table = Objects.requireNonNull(texts.get(history.data()));
        List<String> columns = Stream.of(table.lines().findFirst().orElseThrow().split(",", -1))
                .skip(1)
                .toList();
        DataSet data = DataSetFile.read(
                        history.data(), table.getBytes(StandardCharsets.UTF_8), columns, DataSetFile.Part.WHOLE)
                .data();
        String reference = registry.register(
                        "bundled." + folder, new DataSetRegistration(data, "saddlepath", "Bundled data"))
                .reference();
        return pinned.withHistory(new History(
                reference, history.observe(), history.scenario(), history.from(), null, history.forecast()));
    }

    private static String heading(String text) {
        return text.lines().findFirst().orElse("").replaceFirst("^#\\s*", "");
    }
}
