package io.saddlepath.study.command;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.engine.ModelState;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Root;
import io.saddlepath.engine.perturbation.FirstOrder;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.solution.Failure;
import java.util.List;

/** {@code check} and {@code model_diagnostics}: the eigenvalues, and the conditions of Blanchard and Kahn (1980). */
final class Check implements Command {
    @Override
    public List<String> names() {
        return List.of("check", "model_diagnostics");
    }

    @Override
    public OptionTable options() {
        return StochSimul.SOLVER_OPTIONS;
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        // As in Dynare, later statements do not see the parameters that steady_state_model sets here.
        ModelState session = run.session().branch();
        session.steadyState().cautions().forEach(run::note);
        FirstOrder firstOrder = session.firstOrder();
        List<Root> roots;
        Status verdict = Status.SOLVED;
        String reason = null;
        try {
            roots = firstOrder.solve().roots();
        } catch (NoSolutionException e) {
            roots = firstOrder.roots();
            verdict = Failure.status(e);
            reason = e.getMessage();
        }
        List<Step.Eigenvalue> finite = roots.stream()
                .filter(root -> Double.isFinite(root.modulus()))
                .map(root -> new Step.Eigenvalue(root.modulus(), root.real(), root.imaginary()))
                .toList();
        int unstable = (int) roots.stream()
                .filter(root -> root.modulus() > FirstOrder.STABILITY_LIMIT)
                .count();
        run.add(new Step.Check(
                command.location().line(),
                finite,
                roots.size() - finite.size(),
                unstable,
                firstOrder.forwardVariables(),
                verdict,
                reason));
    }
}
