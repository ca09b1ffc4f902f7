package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.contracts.estimation.EstimationJob;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.estimation.EstimatedModel;
import io.saddlepath.inputs.data.DataSetFile;
import io.saddlepath.inputs.file.ModelFolder;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.study.command.Commands;
import io.saddlepath.study.estimation.ChainLog;
import io.saddlepath.study.estimation.EstimationFailedException;
import io.saddlepath.study.estimation.Estimator;
import io.saddlepath.study.estimation.FileOptions;
import io.saddlepath.study.estimation.InProcessEstimation;
import io.saddlepath.study.estimation.NamedFiles;
import io.saddlepath.study.solution.Failure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A model file's estimation, with the data and mode files that it names. Every failure is an {@link EstimationFailedException}. */
public final class LocalEstimation {
    private final Path file;
    private final ModelFolder folder;
    private final ModelSolver solver;
    private final List<String> notices = new ArrayList<>();
    private final EstimationJob job;
    private final Estimator estimator;
    private final boolean registeredData;
    private final String identity;

    /** Data under the name by which a report cites them. */
    public record Data(String source, DataSet values) {}

    /** Where data come from in place of the file's {@code datafile}. */
    public interface DataChoice {
        /** Nothing, if the name is no registered data set but a path. */
        Optional<Data> registered(String name);
    }

    private interface Work<T> {
        T run() throws NoSolutionException;
    }

    /**
     * Reads the file and checks all that can be checked at the starting values.
     *
     * @param data a path or a registered data set, in place of {@code datafile}
     */
    public LocalEstimation(
            Path file, Map<String, MacroValue> define, Estimation asked, @Nullable String data, DataChoice registry) {
        this.file = file;
        folder = new ModelFolder(file);
        solver = attempt(
                folder, () -> Commands.compile(ModelCache.parse(folder.main(), folder, define, Extent.ESTIMATION)));
        EstimatedModel model = attempt(folder, () -> EstimatedModel.of(solver));
        FileOptions options = attempt(folder, () -> new FileOptions(model));
        Optional<Data> registered = Optional.ofNullable(data).flatMap(registry::registered);
        registeredData = registered.isPresent();
        NamedFiles files = new NamedFiles(file);
        job = attempt(folder, () -> {
            Estimation chosen = files.withModeFile(asked, model, options);
            if (data == null) {
                return files.job(model, options, chosen, notices::add);
            }
            Data read = registered.orElseGet(() -> new Data(
                    String.valueOf(Path.of(data).getFileName()),
                    new NamedFiles(Path.of(data))
                            .series(
                                    String.valueOf(Path.of(data).getFileName()),
                                    model.observedNames(),
                                    DataSetFile.Part.WHOLE,
                                    notices::add)));
            return new EstimationJob(read.source(), read.values(), chosen);
        });
        Provenance provenance =
                new Provenance(folder.main(), folder.source().hash(), null, null, Release.VERSION, null);

        identity =
                Ids.of(job, provenance) + " " + new TreeMap<>(define).toString().hashCode();
        estimator = attempt(folder, () -> {
            Estimator checked = new Estimator(solver, job, provenance);
            checked.check();
            return checked;
        });
    }

    private static <T> T attempt(ModelFolder folder, Work<T> work) {
        try {
            return work.run();
        } catch (NoSolutionException | ModFileException | InvalidInputException e) {
            throw located(folder, Failure.of(e));
        }
    }

    private static EstimationFailedException located(ModelFolder folder, Failure failure) {
        return new EstimationFailedException(new Failure(failure.status(), folder.locate(failure.problem())));
    }

    /** A failure of this estimation elsewhere, placed in the user's own files. */
    public EstimationFailedException failed(Failure failure) {
        return located(folder, failure);
    }

    public Estimator estimator() {
        return estimator;
    }

    public Path file() {
        return file;
    }

    public ModelSource source() {
        return folder.source();
    }

    public EstimationJob job() {
        return job;
    }

    /** Whether the data came from the registry, and not from a file. */
    public boolean hasRegisteredData() {
        return registeredData;
    }

    /** What was passed over or assumed in reading the data. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    /** Runs the estimation in this process. The number of threads changes no result. */
    public EstimationReport run(int threads, InProcessEstimation.Progress progress) {
        return run(threads, progress, new ChainLog());
    }

    /** The log of this estimation in a report's folder. */
    public ChainLog logIn(Path reportFolder) {
        return new ChainLog(reportFolder.resolve("chains.jsonl"), identity);
    }

    /** The same, with each step kept in a log. */
    public EstimationReport run(int threads, InProcessEstimation.Progress progress, ChainLog log) {

        try {
            return attempt(folder, () -> new InProcessEstimation(estimator, job, threads, progress).run(log));
        } catch (CancellationException e) {
            EstimationFailedException failure = failed(Failure.of(e));
            failure.initCause(e);
            throw failure;
        }
    }
}
