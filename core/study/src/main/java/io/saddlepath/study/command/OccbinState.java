package io.saddlepath.study.command;

import io.saddlepath.contracts.run.PathStep;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.SteadyState;
import io.saddlepath.engine.bounds.PiecewiseSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.syntax.Statement;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one OccBin command leaves for the next. */
final class OccbinState {
    private final Map<String, Statement.Option> options = new LinkedHashMap<>();
    private @Nullable PathStep lastPath;
    private @Nullable PiecewiseSolver solver;
    private double[] solvedAt = {};
    private int solvedAhead;

    /** The options of all OccBin commands so far, with this one's in place of their namesakes. */
    Options optionsWith(Statement.Command command) {
        command.options().forEach(option -> options.put(option.name(), option));
        return new Options(
                new Statement.Command(command.name(), List.copyOf(options.values()), List.of(), command.location()));
    }

    /** The regimes' decision rules do not depend on the shocks, so they serve until a parameter or the steady state changes. */
    PiecewiseSolver solver(ModelSolver model, SteadyState steadyState, int lookAhead) throws NoSolutionException {
        double[] point = steadyState.point();
        if (solver == null || lookAhead != solvedAhead || !Arrays.equals(point, solvedAt)) {
            solver = model.piecewise(steadyState, lookAhead);
            solvedAt = point;
            solvedAhead = lookAhead;
        }
        return solver;
    }

    Optional<PathStep> lastPath() {
        return Optional.ofNullable(lastPath);
    }

    void keep(PathStep path) {
        lastPath = path;
    }
}
