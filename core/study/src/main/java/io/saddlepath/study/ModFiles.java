package io.saddlepath.study;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.SolveReport;
import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.ModFileReader;
import io.saddlepath.modfile.Notice;
import io.saddlepath.study.analysis.Analyst;
import io.saddlepath.study.file.ModelFolder;
import io.saddlepath.study.run.RunSettings;
import io.saddlepath.study.run.Runner;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.task.Release;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Solves and runs Dynare model files in this process. A file that cannot be read throws {@link InvalidInputException};
 * whatever goes wrong after that is the report's status.
 *
 * <p>Macro variables are given as after Dynare's {@code -D}, except that a bare word is a string.
 */
public final class ModFiles {
    private static final Analysis SOLVE =
            new Analysis(List.of(), Map.of(), 1.0, Analysis.DEFAULT_HORIZON, true, false, null, null);

    private ModFiles() {}

    /** The model as it stands at its first computing command, solved to first order. */
    public static SolveReport solve(Path file, Map<String, String> define) {
        ModelFolder folder = new ModelFolder(file);
        ModelSolver solver = compile(folder, define, Extent.FIRST_COMPUTATION);
        List<String> notices = new ArrayList<>(
                solver.model().notices().stream().map(Notice::toString).toList());
        try {
            SolvedModel solved = solver.solve(Map.of());
            Analyst analyst = new Analyst(Solutions.of(solver.model(), solved), SOLVE);
            Map<String, @Nullable Double> variances = analyst.variances();
            notices.addAll(solved.steadyState().cautions());
            Analyst.unitRootNotice(variances).ifPresent(notices::add);
            return new SolveReport(
                    Status.SOLVED,
                    null,
                    Solutions.steadyState(solver.model(), solved.steadyState()),
                    variances,
                    analyst.responses(),
                    Solutions.determinacy(solved.rule()),
                    notices,
                    provenance(folder));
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
                    notices,
                    provenance(folder));
        }
    }

    /** The results of the file's own commands, in order. */
    public static RunReport run(Path file, Map<String, String> define) {
        return run(file, define, new RunSettings(false, null));
    }

    @API(status = API.Status.INTERNAL)
    public static RunReport run(Path file, Map<String, String> define, RunSettings settings) {
        ModelFolder folder = new ModelFolder(file);
        RunReport report = Runner.run(compile(folder, define, Extent.WHOLE_FILE), settings, provenance(folder));
        Problem problem = report.problem();
        return problem == null
                ? report
                : new RunReport(
                        report.status(),
                        folder.locate(problem),
                        report.steps(),
                        report.longNames(),
                        report.notices(),
                        report.provenance());
    }

    private static ModelSolver compile(ModelFolder folder, Map<String, String> define, Extent extent) {
        try {
            return new ModelSolver(ModFileReader.read(folder.main(), folder, define, extent));
        } catch (ModFileException e) {
            throw new InvalidInputException(folder.locate(Failure.problem(e)));
        }
    }

    private static Provenance provenance(ModelFolder folder) {
        return new Provenance(folder.main(), folder.source().hash(), null, null, Release.VERSION, null);
    }
}
