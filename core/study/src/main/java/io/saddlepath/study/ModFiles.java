package io.saddlepath.study;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.run.ForesightReport;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.SolveReport;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.Solution;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.inputs.file.ModelFolder;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.ModelEdits;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.parse.ModFileReader;
import io.saddlepath.study.analysis.SolutionAnalysis;
import io.saddlepath.study.command.Commands;
import io.saddlepath.study.command.FirstCommand;
import io.saddlepath.study.command.RunSettings;
import io.saddlepath.study.estimation.InProcessEstimation;
import io.saddlepath.study.estimation.ModelSurroundings;
import io.saddlepath.study.run.Runner;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.task.LocalEstimation;
import io.saddlepath.study.task.Release;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Solves and runs Dynare model files in this process. A file that cannot be read throws {@link InvalidInputException};
 * whatever goes wrong after that is the report's status.
 *
 * <p>Macro variables are given as after Dynare's {@code -D}, except that a bare word is a string.
 */
public final class ModFiles {

    private ModFiles() {}

    /** The model as it stands at its first computing command, solved to first order. */
    public static SolveReport solve(Path file, Map<String, String> define) {
        return solve(file, define, 1);
    }

    /** The same, with the second-order means too if the order is 2. */
    public static SolveReport solve(Path file, Map<String, String> define, int order) {
        Analysis asked = responses(order);
        ModelFolder folder = new ModelFolder(file);
        ModelSolver solver = compile(folder, define, Extent.FIRST_COMPUTATION, RunSettings.MATLAB_STEPS);
        List<String> notices = new ArrayList<>(
                solver.model().notices().stream().map(Notice::toString).toList());
        try {
            SolvedModel solved =
                    solver.holding(Set.copyOf(solver.optimisedByFile())).solve(Map.of());
            FirstCommand command = FirstCommand.of(solver.model().file(), order);
            command.caveats().forEach(caveat -> notices.add(caveat.toString()));
            if (!solver.optimisedByFile().isEmpty()) {
                notices.add("solve does not carry out osr, so " + Phrases.list(solver.optimisedByFile())
                        + " stay at their starting values. Use run or compare for the optimal rule");
            }
            Solution solution = Solutions.of(solver.model(), solved, order);
            SolutionAnalysis analyst = new SolutionAnalysis(solution, responses(1));
            Map<String, @Nullable Double> variances = analyst.variances();
            notices.addAll(solved.steadyState().cautions());
            SolutionAnalysis.unitRootNotice(variances).ifPresent(notices::add);
            return new SolveReport(
                    Status.SOLVED,
                    null,
                    Solutions.steadyState(solver.model(), solved.steadyState()),
                    variances,
                    analyst.responses(),
                    order == 1 ? null : new SolutionAnalysis(solution, asked).means(),
                    Solutions.determinacy(solved.rule()),
                    notices,
                    provenance(folder),
                    command.inLogs() ? inLogs(solution) : null);
        } catch (NoSolutionException | ModFileException | InvalidInputException e) {
            Failure failure = Failure.of(e);
            Problem problem = failure.problem().file() != null
                    ? failure.problem()
                    : new Problem(failure.problem().describe(), folder.main(), null, null, null);
            return new SolveReport(
                    failure.status(),
                    folder.locate(problem),
                    Map.of(),
                    Map.of(),
                    Map.of(),
                    null,
                    null,
                    notices,
                    provenance(folder));
        }
    }

    /** The results of the file's own commands, in order. */
    public static RunReport run(Path file, Map<String, String> define) {
        return run(file, define, new RunSettings(null, null));
    }

    @API(status = API.Status.INTERNAL)
    public static RunReport run(Path file, Map<String, String> define, RunSettings settings) {
        ModelFolder folder = new ModelFolder(file);
        return located(
                Runner.run(
                        compile(folder, define, Extent.WHOLE_FILE, settings.matlabSteps()),
                        settings,
                        new ModelSurroundings.OnDisk(file),
                        (other, asked) -> new LocalEstimation(other, Map.of(), asked, null, name -> Optional.empty())
                                .run(Runtime.getRuntime().availableProcessors(), InProcessEstimation.Progress.SILENT),
                        () -> provenance(folder)),
                folder);
    }

    /** The file's first perfect-foresight simulation. {@link ForesightReport#of} gives it in a flatter form. */
    public static RunReport foresight(Path file, Map<String, String> define) {
        ModelFolder folder = new ModelFolder(file);
        return located(
                Runner.foresight(
                        compile(folder, define, Extent.FORESIGHT, RunSettings.MATLAB_STEPS),
                        file,
                        () -> provenance(folder)),
                folder);
    }

    /** The report with its problem in the user's own files. */
    @API(status = API.Status.INTERNAL)
    public static RunReport located(RunReport report, ModelFolder folder) {
        Problem problem = report.problem();
        return problem == null
                ? report
                : new RunReport(
                        report.status(),
                        folder.locate(problem),
                        report.steps(),
                        report.longNames(),
                        report.notices(),
                        report.provenance(),
                        report.output(),
                        report.figures());
    }

    private static Analysis responses(int order) {
        return new Analysis(List.of(), Map.of(), 1.0, Analysis.DEFAULT_HORIZON, true, false, null, null, null, order);
    }

    private static ModelSolver compile(
            ModelFolder folder, Map<String, String> define, Extent extent, long matlabSteps) {
        try {
            ModFile file = ModFileReader.read(folder.main(), folder, define, extent, ModelEdits.NONE, matlabSteps);
            // A run checks each command when it gets there, so that the results before a refusal stand.
            return extent == Extent.FIRST_COMPUTATION ? Commands.compile(file) : new ModelSolver(file);
        } catch (ModFileException e) {
            throw new InvalidInputException(folder.locate(Failure.problem(e)));
        }
    }

    private static Provenance provenance(ModelFolder folder) {
        return new Provenance(folder.main(), folder.source().hash(), null, null, Release.VERSION, null);
    }

    private static SolveReport.InLogs inLogs(Solution solution) {
        SolutionAnalysis analyst = new SolutionAnalysis(Solutions.inLogs(solution), responses(1));
        return new SolveReport.InLogs(analyst.variances(), analyst.responses());
    }
}
