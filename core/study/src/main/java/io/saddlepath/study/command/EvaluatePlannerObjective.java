package io.saddlepath.study.command;

import io.saddlepath.contracts.run.Step;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.policy.InitialState;
import io.saddlepath.engine.policy.Welfare;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.PlannerProblem;
import io.saddlepath.modfile.syntax.Statement;
import java.util.List;
import java.util.OptionalDouble;

/** {@code evaluate_planner_objective}: the expected discounted sum of the planner's objective. */
final class EvaluatePlannerObjective implements Command {
    @Override
    public List<String> names() {
        return List.of("evaluate_planner_objective");
    }

    @Override
    public OptionTable options() {
        return OptionTable.NONE;
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        PlannerProblem planner = run.model().file().model().planner();
        double discount = planner == null ? Double.NaN : run.session().valueOf(planner.discount());
        if (!(discount > 0 && discount < 1)) {
            throw new ModFileException(
                    command.location(), "evaluate_planner_objective needs a planner whose planner_discount is below 1");
        }
        SolvedModel solved = run.session().solve();
        InitialState start = run.startingPoint();
        List<String> atZero = solved.rule().states().stream()
                .filter(state -> start.past().apply(state).equals(OptionalDouble.of(0))
                        && solved.steadyState().level(state.name()).orElse(0) != 0)
                .map(state -> state.name() + "(" + state.lead() + ")")
                .toList();
        if (!atZero.isEmpty()) {
            run.note(command.location() + ": the conditional value starts with " + Phrases.list(atZero)
                    + " at 0, away from the steady state. As in Dynare, what histval leaves out is 0");
        }
        Welfare welfare =
                Welfare.of(solved, Cholesky.lower(solved.shockCovariance()).orElseThrow(), discount, start);
        run.add(new Step.PlannerObjective(
                command.location().line(),
                Double.isNaN(welfare.unconditional()) ? null : welfare.unconditional(),
                welfare.conditional(),
                welfare.withoutPromises()));
    }
}
