package io.saddlepath.study.command;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.run.PathStep;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.foresight.ForesightSolver;
import io.saddlepath.engine.foresight.StackedPath;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.analysis.SolutionAnalysis;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** What happens when agents solve again each time that they learn something: the first periods of each solution in turn. */
final class RealisedPath {
    private final RunState run;
    private final DMatrixRMaj variables;
    private final DMatrixRMaj shocks;

    RealisedPath(RunState run, int periods) {
        this.run = run;
        Model model = run.model().file().model();
        if ((long) periods * model.endogenous().size() > SolutionAnalysis.MAX_NUMBERS) {
            throw new InvalidInputException(
                    "the path would hold more than " + SolutionAnalysis.MAX_NUMBERS + " numbers");
        }
        variables = new DMatrixRMaj(model.endogenous().size(), periods);
        shocks = new DMatrixRMaj(model.exogenous().size(), periods);
    }

    /** Solves a problem that starts in this period, and takes so many of its periods for what happens. */
    StackedPath solve(ForesightSolver solver, StackedPath problem, int period, int lasting) throws NoSolutionException {
        StackedPath course;
        try {
            course = solver.solve(problem).course();
        } catch (NoSolutionException e) {
            throw new NoSolutionException(
                    e.kind(), () -> "with what is known in period " + period + ", " + e.getMessage());
        }
        for (int t = 0; t < lasting; t++) {
            for (int i = 0; i < variables.numRows; i++) {
                variables.set(i, period - 1 + t, course.variable(i, t + 1));
            }
            for (int j = 0; j < shocks.numRows; j++) {
                shocks.set(j, period - 1 + t, course.shock(j, t + 1));
            }
        }
        return course;
    }

    /** The course is the first one, whose period 0 heads Dynare's own arrays. */
    void report(Statement.Command command, StackedPath first) {
        DMatrixRMaj before = Matrices.column(IntStream.range(0, variables.numRows)
                .mapToDouble(i -> first.covers(0) ? first.variable(i, 0) : first.terminal(i))
                .toArray());
        run.setResult("endo_simul", () -> Matrix.of(Matrices.sideBySide(before, variables)));
        run.setResult(
                "exo_simul",
                () -> Matrix.of(Matrices.transposed(
                        command.name().equals("extended_path")
                                ? shocks
                                : Matrices.sideBySide(new DMatrixRMaj(shocks.numRows, 1), shocks))));
        run.add(PathStep.of(
                command.name(),
                command.location().line(),
                PathStep.numbered(variables.numCols),
                run.byVariable(variables, List.of()),
                run.byShock(shocks)));
    }
}
