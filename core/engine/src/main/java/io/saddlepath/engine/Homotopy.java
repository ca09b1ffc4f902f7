package io.saddlepath.engine;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import java.util.List;

/** Finds a steady state by moving parameters and shocks in steps, each search starting from the last answer. */
final class Homotopy {
    private static final double SMALLEST_STEP = 1e-6;

    private Homotopy() {}

    /** Leaves the state at the final values. Steps are halved where a search fails, whichever mode the file asks for. */
    static void follow(ModelState state, Statement.Homotopy block, int steps) throws NoSolutionException {
        for (Statement.Assignment start : block.from()) {
            state.execute(start);
        }
        List<Statement.Assignment> targets = block.to();
        double[] from = targets.stream()
                .mapToDouble(each -> state.workspace().evaluate(new Expr.Reference(each.target(), 0, each.location())))
                .toArray();
        state.workspace().setVariables(state.steadyState().variables());
        double step = 1.0 / steps;
        for (double done = 0; done < 1; ) {
            double share = done + step > 1 - SMALLEST_STEP / 2 ? 1 : done + step;
            for (int i = 0; i < from.length; i++) {
                Statement.Assignment target = targets.get(i);
                state.execute(new Statement.Assignment(
                        target.target(),
                        Exprs.number((1 - share) * from[i] + share * state.valueOf(target.value())),
                        target.location()));
            }
            try {
                state.workspace().setVariables(state.steadyState().variables());
                done = share;
                step = Math.min(1.0 / steps, 2 * step);
            } catch (NoSolutionException e) {
                step /= 2;
                int percent = (int) (100 * done);
                if (step < SMALLEST_STEP) {
                    throw new NoSolutionException(
                            e.kind(),
                            () -> "the homotopy got " + percent + "% of the way; beyond that, " + e.getMessage());
                }
            }
        }
    }
}
