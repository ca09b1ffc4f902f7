package io.saddlepath.study;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.estimation.PosteriorDraws;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.contracts.registry.VersionReference;
import io.saddlepath.contracts.study.CalibrationChoice;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.study.Vary;
import io.saddlepath.inputs.data.DataSetFile;
import io.saddlepath.inputs.file.ModelFolder;
import io.saddlepath.inputs.file.StudyFile;
import io.saddlepath.inputs.file.UserFiles;
import io.saddlepath.inputs.file.YamlNode;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.text.TextDecoder;
import io.saddlepath.study.calibration.CalibrationFile;
import io.saddlepath.study.task.InProcess;
import io.saddlepath.study.task.ModelCache;
import io.saddlepath.study.task.ModelVariant;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A study file, with the model and calibration that it names where those are files beside it. */
@API(status = API.Status.INTERNAL)
public final class LocalStudy implements Catalog {
    private final YamlNode root;
    private final Study study;
    private final List<String> notices = new ArrayList<>();
    private final ModelCache cache = new ModelCache();
    private final Path file;
    private final @Nullable Catalog registry;
    private final Map<String, ModelFolder> folders = new LinkedHashMap<>();
    private final Map<String, PinnedModel> models = new LinkedHashMap<>();
    private @Nullable DataSet data;
    private final @Nullable Path calibrationPath;
    private final @Nullable CalibrationFile calibration;

    private LocalStudy(Path file, byte[] bytes, Map<String, String> define, @Nullable Catalog registry) {
        this.file = file;
        this.registry = registry;

        root = YamlNode.parse(file.toString(), UserFiles.text(file, bytes));
        TextDecoder.guess(bytes)
                .ifPresent(charset -> notices.add(file + ": the file is not in Unicode and was read as "
                        + charset.name() + ". If its names look wrong, save it as UTF-8"));
        study = withLocalPosterior(
                file,
                StudyFile.read(root, String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""), define));
        findModels();
        calibrationPath = study.calibration() instanceof CalibrationChoice.Named named
                ? local(file, "calibration", named.reference()).orElse(null)
                : null;
        calibration = calibrationPath == null
                ? null
                : CalibrationFile.read(calibrationPath.toString(), UserFiles.bytes(calibrationPath));
        if (calibration != null) {
            calibration.notices().forEach(notice -> notices.add(notice.describe()));
        }
        folders.forEach(this::gather);
    }

    /**
     * Reads the study.
     *
     * @param define macro variables for the scenarios that do not set them
     * @param registry serves whatever the study names as {@code name@version}
     */
    public static LocalStudy read(Path file, Map<String, String> define, @Nullable Catalog registry) {
        return new LocalStudy(file, UserFiles.bytes(file), define, registry);
    }

    /** The same for a study that is not saved yet. */
    public static LocalStudy of(Path file, String text, Map<String, String> define, @Nullable Catalog registry) {
        return new LocalStudy(file, text.getBytes(StandardCharsets.UTF_8), define, registry);
    }

    /** The draws of a posterior beside the study become part of it. */
    private Study withLocalPosterior(Path file, Study written) {
        String name = written.vary() == null ? null : written.vary().posterior();
        Optional<Path> path = name == null ? Optional.empty() : local(file, "vary.posterior", name);
        if (name == null || path.isEmpty()) {
            return written;
        }
        try {
            return written.withVary(
                    Vary.over(name, Json.readResult(UserFiles.bytes(path.get()), PosteriorDraws.class)));
        } catch (InvalidInputException e) {
            throw root.nearest("vary.posterior")
                    .error("'" + name + "' is not a posterior.json with draws of parameters, as estimate writes it ("
                            + e.problem().describe() + ")");
        }
    }

    /** The file that a key names, or nothing if it names a registered version. */
    private Optional<Path> local(Path studyFile, String key, String name) {
        Optional<Path> file = UserFiles.beside(studyFile, name);
        if (file.isEmpty() && VersionReference.tryParse(name).isEmpty()) {
            throw root.nearest(key)
                    .error("there is no file '" + name + "' beside the study, and a registered "
                            + key.substring(key.lastIndexOf('.') + 1).replace("data", "data set")
                            + " is written name@3 or name@latest");
        }
        return file;
    }

    /** What a model includes may depend on its macro variables, so each scenario's are tried. */
    private void gather(String reference, ModelFolder files) {
        Map<ModelVariant, Reading> distinct = new LinkedHashMap<>();
        ModelVariant.all(study)
                .forEach((name, variants) -> variants.forEach((scenario, variant) -> {
                    if (variant.model().equals(reference)) {
                        distinct.putIfAbsent(
                                variant, new Reading(name, scenario, variant, distinct.size() < ModelCache.CAPACITY));
                    }
                }));
        // The first is read alone. In a new process, threads that began together would each wait for the same classes.
        List<Reading> readings = List.copyOf(distinct.values());
        if (!readings.isEmpty() && readings.get(0).read(files)) {
            readings.subList(1, readings.size()).parallelStream().forEach(reading -> reading.read(files));
        }
        ModelSource source = files.source();
        distinct.values().forEach(reading -> reading.offer(source, files));
        models.put(reference, new PinnedModel(reference, source.hash(), source));
    }

    /** One variant's file. A fault waits its turn, so that the one reported does not depend on the threads. */
    private final class Reading {
        private final String model;
        private final String scenario;
        private final ModelVariant variant;
        private final boolean kept;
        private @Nullable ModFile parsed;
        private @Nullable RuntimeException fault;

        Reading(String model, String scenario, ModelVariant variant, boolean kept) {
            this.model = model;
            this.scenario = scenario;
            this.variant = variant;
            this.kept = kept;
        }

        boolean read(ModelFolder files) {
            try {
                ModFile read = ModelCache.parse(
                        files.main(), files, variant.define(), Extent.FIRST_COMPUTATION, variant.edits());
                parsed = kept ? read : null;
            } catch (ModFileException | InvalidInputException e) {
                fault = e;
            }
            return fault == null;
        }

        void offer(ModelSource source, ModelFolder files) {
            if (fault != null) {
                throw fault instanceof ModFileException e
                        ? new InvalidInputException(root.locate(files.locate(variant.problem(model, scenario, e))))
                        : fault;
            }
            if (parsed != null) {
                cache.offer(source.hash(), variant, parsed);
            }
        }
    }

    private void findModels() {
        Map<String, String> keys = new LinkedHashMap<>();
        study.models().forEach((name, entry) -> keys.putIfAbsent(entry.model(), "models." + name + ".model"));
        study.scenarios()
                .forEach((name, scenario) -> Optional.ofNullable(scenario.model())
                        .ifPresent(own -> keys.putIfAbsent(own, "scenarios." + name + ".model")));
        keys.putIfAbsent(study.model(), "model");
        keys.forEach((reference, key) ->
                local(file, key, reference).ifPresent(path -> folders.put(reference, new ModelFolder(path))));
    }

    public Study study() {
        return study;
    }

    /** What was assumed or passed over in reading the study and its calibration, and once it has run its data. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    public Optional<ModelSource> localModel() {
        return localModel(study.model());
    }

    /** The model that a reference means, if it is a file. */
    public Optional<ModelSource> localModel(String reference) {
        return Optional.ofNullable(models.get(reference)).map(PinnedModel::source);
    }

    /** The data of the study's history, if they are a file that planning has read. */
    public Optional<DataSet> localData() {
        return Optional.ofNullable(data);
    }

    public Optional<CalibrationFile> localCalibration() {
        return Optional.ofNullable(calibration);
    }

    @Override
    public PinnedModel model(String reference) {
        return Objects.requireNonNullElseGet(
                models.get(reference), () -> registry(reference).model(reference));
    }

    @Override
    public PinnedData data(String reference, List<String> series) {
        Optional<Path> path = local(file, "history.data", reference);
        if (path.isEmpty()) {
            return registry(reference).data(reference, series);
        }
        if (data == null) {
            DataSetFile read = DataSetFile.read(
                    path.get().toString(), UserFiles.bytes(path.get()), series, DataSetFile.Part.WHOLE);
            read.notices().forEach(notice -> notices.add(notice.describe()));
            data = read.data();
        }
        return new PinnedData(reference, data);
    }

    @Override
    public PinnedCalibration calibration(String reference) {
        return calibration != null
                ? new PinnedCalibration(reference, calibration.numbers())
                : registry(reference).calibration(reference);
    }

    private Catalog registry(String reference) {
        if (registry == null) {
            throw new InvalidInputException("'" + reference
                    + "' is in a registry, and none is known. Run './saddlepath up', or set SADDLEPATH_REGISTRY_URL");
        }
        return registry;
    }

    /** Runs the study in this process, on all its processors. */
    public Comparison compare() {
        return compare(Runtime.getRuntime().availableProcessors(), (done, total) -> {});
    }

    /** Runs the study in this process. The number of threads changes no result. */
    public Comparison compare(int threads, InProcess.Progress progress) {
        StudyResult result;
        try {
            result = InProcess.run(study, this, cache, threads, progress);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(locate(e.problem()));
        }
        return comparisonOf(result);
    }

    /** The comparison of a study that completed, here or remotely. Any other end is thrown. */
    public Comparison comparisonOf(StudyResult result) {
        if (result.comparison() != null) {
            return result.comparison();
        }
        Problem problem = Objects.requireNonNullElse(
                result.problem(), Problem.of("the study was " + result.state().label()));
        if (result.state() == StudyState.REJECTED) {
            throw new InvalidInputException(locate(problem));
        }
        throw new StudyFailedException(problem.describe());
    }

    /** A problem with the study or its model, placed in the user's own files. */
    public Problem locate(Problem problem) {
        if (calibration != null && problem.file() == null) {
            for (CalibrationFile.Value value : calibration.values()) {
                if (("calibration." + value.name()).equals(problem.field())) {
                    return new Problem(problem.message(), String.valueOf(calibrationPath), value.line(), null, null);
                }
            }
        }
        return root.locate(folders.values().stream()
                .map(folder -> folder.locate(problem))
                .filter(located -> !located.equals(problem))
                .findFirst()
                .orElse(problem));
    }
}
