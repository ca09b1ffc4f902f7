package io.saddlepath.study.command;

import io.saddlepath.contracts.run.Step;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Cholesky;
import io.saddlepath.engine.policy.Welfare;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.PlannerProblem;
import io.saddlepath.modfile.syntax.Statement;
import java.util.List;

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
        Welfare welfare = Welfare.of(
                solved, Cholesky.lower(solved.shockCovariance()).orElseThrow(), discount, run.plannerStart());
        run.add(new Step.PlannerObjective(
                command.location().line(),
                Double.isNaN(welfare.unconditional()) ? null : welfare.unconditional(),
                welfare.conditional(),
                welfare.withoutPromises()));
    }
}
