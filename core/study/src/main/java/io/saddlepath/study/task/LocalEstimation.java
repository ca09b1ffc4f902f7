package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.contracts.estimation.EstimationJob;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.EstimationTask;
import io.saddlepath.contracts.estimation.Mode;
import io.saddlepath.contracts.estimation.Schedule;
import io.saddlepath.contracts.estimation.Segment;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.estimation.EstimatedModel;
import io.saddlepath.inputs.data.DataSetFile;
import io.saddlepath.inputs.file.ModelFolder;
import io.saddlepath.inputs.file.UserFiles;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.study.command.Commands;
import io.saddlepath.study.estimation.EstimationFailedException;
import io.saddlepath.study.estimation.EstimationSteps;
import io.saddlepath.study.estimation.Estimator;
import io.saddlepath.study.estimation.FileOptions;
import io.saddlepath.study.estimation.ModeFile;
import io.saddlepath.study.solution.Failure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.function.Function;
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

    /** Data under the name by which a report cites them. */
    public record Data(String source, DataSet values) {}

    /** Where data come from in place of the file's {@code datafile}. */
    public interface DataChoice {
        /** Nothing, if the name is no registered data set but a path. */
        Optional<Data> registered(String name);
    }

    /** Told how the work goes, from any thread. */
    public interface Progress {
        Progress SILENT = new Progress() {};

        default void searching(double logDensity) {}

        /** Before any sampling. */
        default void found(Mode mode) {}

        default void sampled(int draws, int total) {}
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
        EstimatedModel model = attempt(folder, () -> new EstimatedModel(solver));
        FileOptions options = attempt(folder, () -> new FileOptions(model));
        Optional<Data> registered = Optional.ofNullable(data).flatMap(registry::registered);
        registeredData = registered.isPresent();
        Data read = registered.isPresent()
                ? registered.get()
                : attempt(folder, () -> read(file, data, model, options, notices));
        job = attempt(
                folder,
                () -> new EstimationJob(read.source(), read.values(), withModeFile(file, asked, model, options)));
        Provenance provenance =
                new Provenance(folder.main(), folder.source().hash(), null, null, Release.VERSION, null);

        estimator = attempt(folder, () -> {
            Estimator checked = new Estimator(solver, job, provenance);
            checked.check();
            return checked;
        });
    }

    private static Data read(
            Path file, @Nullable String chosen, EstimatedModel model, FileOptions options, List<String> notices) {
        Path path = chosen != null ? Path.of(chosen) : named(file, options, "datafile", DataSetFile.EXTENSIONS);
        DataSetFile.Part part = chosen != null
                ? DataSetFile.Part.WHOLE
                : new DataSetFile.Part(
                        options.text("xls_sheet").orElse(null),
                        options.text("xls_range").orElse(null));
        DataSetFile read = DataSetFile.read(
                path.toString(),
                UserFiles.bytes(path),
                model.observedNames(),
                part,
                name -> ModelFolder.bytesWithin(path, name));
        read.notices().forEach(notice -> notices.add(notice.describe()));
        return new Data(String.valueOf(path.getFileName()), read.data());
    }

    private static Estimation withModeFile(Path file, Estimation asked, EstimatedModel model, FileOptions options) {
        if (!options.has("mode_file")) {
            return asked;
        }
        Path path = named(file, options, "mode_file", List.of("mat"));
        ModeFile mode = ModeFile.read(path.toString(), UserFiles.bytes(path), model.unknowns());
        return new Estimation(
                asked.transforms(),
                mode.values(),
                mode.hessian(),
                asked.draws(),
                asked.chains(),
                asked.seed(),
                asked.evaluate());
    }

    /** The file that an option names beside the model, with or without its extension. */
    private static Path named(Path file, FileOptions options, String option, List<String> extensions) {
        String name = options.text(option)
                .orElseThrow(() -> options.refusal(option, "estimation needs the option " + option + ", or --data"));
        List<Path> found = UserFiles.beside(file, name)
                .map(List::of)
                .orElseGet(() -> extensions.stream()
                        .flatMap(extension -> UserFiles.beside(file, name + "." + extension).stream())
                        .toList());
        if (found.size() != 1) {
            throw options.refusal(
                    option,
                    found.isEmpty()
                            ? "there is no file '" + name + "' beside the model, with or without the extension ."
                                    + String.join(", .", extensions)
                            : "'" + name + "' could be " + found.get(0).getFileName() + " or "
                                    + found.get(1).getFileName() + "; write its extension, in quotes");
        }
        return found.get(0);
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
    public EstimationReport run(int threads, Progress progress) {
        // Parallel streams run in the pool that they are started from, so this bounds them too.
        ExecutorService pool = new ForkJoinPool(threads);
        try {
            Mode mode = pool.submit(() -> attempt(folder, () -> estimator.findMode(progress::searching)))
                    .get();
            progress.found(mode);
            List<Segment> segments =
                    sample(new EstimationSteps(job, mode), new ExecutorCompletionService<>(pool), progress);
            return pool.submit(() -> attempt(folder, () -> estimator.report(mode, segments)))
                    .get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failed(new Failure(Status.FAILED, Problem.of("the estimation was cancelled")));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }

    private List<Segment> sample(EstimationSteps course, CompletionService<Segment> running, Progress progress)
            throws InterruptedException, ExecutionException {
        Schedule schedule = course.mode().schedule();
        List<Segment> segments = new ArrayList<>();
        int[] done = new int[schedule.chains()];
        Function<EstimationTask, Future<Segment>> start = task -> running.submit(() ->
                attempt(folder, () -> estimator.sample(course.mode(), Objects.requireNonNull(task.from()))));
        List<Future<Segment>> started =
                new ArrayList<>(course.starts().stream().map(start).toList());
        while (segments.size() < started.size()) {
            Segment segment = running.take().get();
            segments.add(segment);
            course.after(segment).map(start).ifPresent(started::add);
            done[segment.end().chain()] = segment.end().iteration();
            progress.sampled(Arrays.stream(done).sum(), schedule.chains() * schedule.draws());
        }
        return segments;
    }
}
