package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.estimation.EstimationJob;
import io.saddlepath.contracts.estimation.EstimationRequest;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.RunRequest;
import io.saddlepath.contracts.run.RunResult;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.contracts.task.Query;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.inputs.data.DataSetFile;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.ModelEdits;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.parse.ModFileReader;
import io.saddlepath.study.command.RunSettings;
import io.saddlepath.study.estimation.Estimator;
import io.saddlepath.study.estimation.ModelSurroundings;
import io.saddlepath.study.ranking.StudyAnalyses;
import io.saddlepath.study.run.Runner;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Does what the report service asks of a model. Wrong input is thrown. */
record QueryAnswers(Catalog catalog, ModelCache models) {
    /** The inputs are those that the request names. */
    Answer to(Query query, @Nullable PinnedInputs named) throws NoSolutionException {
        if (query instanceof Query.Inspect asked) {
            return new ModelOutline(asked, catalog).outline();
        }
        if (query instanceof Query.ReadData asked) {
            DataSetFile read = DataSetFile.read(
                    asked.file(),
                    Base64.getDecoder().decode(asked.content()),
                    asked.columns(),
                    new DataSetFile.Part(asked.sheet(), null));
            return new Answer.Data(
                    read.data(), read.notices().stream().map(Problem::describe).toList());
        }
        PinnedInputs inputs = Objects.requireNonNull(named);
        if (query instanceof Query.PlanStudy asked) {
            return new Answer.PlannedStudy(new Planner(catalog, models).plan(asked.job()));
        }
        if (query instanceof Query.PlanEstimation asked) {
            return new Answer.PlannedEstimation(checked(asked.job(), inputs));
        }
        if (query instanceof Query.PlanRun asked) {
            read(asked.job(), inputs);
            return new Answer.PlannedRun(inputs.model().reference());
        }
        if (query instanceof Query.Run asked) {
            return new Answer.Ran(run(asked.job(), inputs));
        }
        if (query instanceof Query.Explore asked) {
            return explored(asked.study());
        }
        if (query instanceof Query.Scan asked) {
            return DeterminacyScan.of(asked, catalog, models);
        }
        return new Answer.Parameters(parameters(((Query.Parameters) query).study()));
    }

    /** Whether the query brings its own files, so that the request's model means nothing. */
    static boolean standsAlone(@Nullable Query query) {
        return query instanceof Query.Inspect || query instanceof Query.ReadData;
    }

    private Answer explored(Study study) {
        StudyResult result = InProcess.run(study, catalog, models, 1, (done, total) -> {});
        Comparison comparison = result.comparison();
        if (comparison == null) {
            throw new InvalidInputException(
                    Objects.requireNonNullElse(result.problem(), Problem.of("it took too long")));
        }
        return new Answer.Explored(comparison.cells(), comparison.longNames());
    }

    /** There must be a posterior at the starting values. */
    private EstimationJob checked(EstimationRequest asked, PinnedInputs inputs) throws NoSolutionException {
        Catalog.PinnedData data = PinnedInputs.inField("data", () -> catalog.data(asked.data(), List.of()));
        EstimationJob job = new EstimationJob(data.reference(), data.values(), asked.options());
        new Estimator(models.get(inputs.model(), asked.define(), Extent.ESTIMATION), job, inputs.provenance()).check();
        return job;
    }

    private static ModFile read(RunRequest asked, PinnedInputs inputs) {
        ModelSource source = inputs.model().source();
        return ModFileReader.read(
                source.main(),
                SourceFiles.of(source.files()),
                ModelCache.literals(asked.define()),
                Extent.WHOLE_FILE,
                ModelEdits.NONE,
                steps(asked));
    }

    private static long steps(RunRequest asked) {
        return Objects.requireNonNullElse(asked.matlabSteps(), RunSettings.MATLAB_STEPS);
    }

    private static RunResult run(RunRequest asked, PinnedInputs inputs) {
        Map<String, String> files = new LinkedHashMap<>();
        RunSettings settings = new RunSettings(
                asked.order(),
                asked.seed(),
                steps(asked),
                asked.files()
                        ? (name, content) -> files.put(name, Base64.getEncoder().encodeToString(content))
                        : null,
                asked.draws());
        RunReport report = Runner.run(
                new ModelSolver(read(asked, inputs)),
                settings,
                new ModelSurroundings.Registered(inputs.model().source().files()),
                Runner.OtherFiles.NONE,
                inputs::provenance);
        return new RunResult(
                Message.SCHEMA_VERSION,
                Objects.requireNonNullElse(asked.runId(), ""),
                StudyState.COMPLETED,
                report,
                files,
                null);
    }

    /** In order of declaration. */
    private List<Answer.Parameter> parameters(Study study) {
        StudyModels compiled = StudyModels.of(study, catalog, models);
        Map<String, Double> calibration =
                Pinning.inputs(study, compiled.pinned(), catalog).values(StudyAnalyses.ownCalibration(study));
        List<ModelSolver> solvers = compiled.all();
        List<Map<String, Double>> values =
                solvers.stream().map(solver -> solver.calibration(calibration)).toList();
        return solvers.get(0).model().file().model().parameters().stream()
                .filter(declared -> solvers.stream()
                        .allMatch(solver -> solver.objectionTo(declared.name()).isEmpty()))
                .map(declared -> new Answer.Parameter(
                        declared.name(),
                        declared.longName(),
                        values.stream()
                                .flatMap(own -> Stream.ofNullable(own.get(declared.name())))
                                .distinct()
                                .toList()))
                .toList();
    }
}
