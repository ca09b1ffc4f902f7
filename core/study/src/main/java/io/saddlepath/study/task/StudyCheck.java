package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.study.CalibrationChoice;
import io.saddlepath.contracts.study.Scenario;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.study.analysis.Analyst;
import io.saddlepath.study.solution.Names;
import io.saddlepath.study.solution.Solutions;
import java.util.List;
import java.util.Map;

/** Checks every name in a study against the model of each scenario, before any work is sent out. */
final class StudyCheck {
    private final Study study;
    private final Inputs inputs;
    private long numbers;

    StudyCheck(Study study, Inputs inputs) {
        this.study = study;
        this.inputs = inputs;
    }

    void scenario(String name, Scenario scenario, ModelSolver solver) {
        Model model = solver.model().file().model();
        inputs.parameters(solver, Map.of());
        if (study.calibration() instanceof CalibrationChoice.Values given) {
            Inputs.check(solver, "calibration", given.values().keySet());
        }
        Inputs.check(
                solver,
                "scenarios." + name + ".parameters",
                scenario.parameters().keySet());
        List<String> variables = Solutions.names(model.endogenous());
        study.loss()
                .weights()
                .keySet()
                .forEach(variable -> Names.indexOf(variable, variables, "variable", "loss.weights." + variable));
        study.variables().forEach(variable -> Names.indexOf(variable, variables, "variable", "variables"));
        List<String> innovations = Solutions.shockNames(model);
        study.shocks()
                .forEach((shock, sizes) -> sizes.keySet()
                        .forEach(innovation ->
                                Names.indexOf(innovation, innovations, "shock", "shocks." + shock + "." + innovation)));

        long reported = study.variables().isEmpty()
                ? variables.size()
                : study.variables().size();
        numbers += reported
                * study.horizon()
                * (study.shocks().isEmpty()
                        ? innovations.size()
                        : study.shocks().size());
        if (numbers > Analyst.MAX_NUMBERS) {
            throw new InvalidInputException(
                    "horizon",
                    "the responses would hold more than " + Analyst.MAX_NUMBERS
                            + " numbers. Shorten the horizon, or list the variables to report under 'variables'");
        }
    }
}
