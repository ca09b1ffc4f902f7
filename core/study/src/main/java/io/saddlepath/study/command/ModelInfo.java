package io.saddlepath.study.command;

import io.saddlepath.contracts.run.ResultTable;
import io.saddlepath.contracts.run.ResultTable.Value;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.engine.model.EquationSet;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** {@code model_info}: which variables are states, look forward, do both, or are static. */
final class ModelInfo implements Command {
    @Override
    public List<String> names() {
        return List.of("model_info");
    }

    @Override
    public OptionTable options() {
        return OptionTable.NONE.noted(
                "the model is not split into Dynare's blocks", "static incidence block_static block_dynamic");
    }

    @Override
    public void run(Statement.Command command, RunState run) {
        Map<Integer, IntSummaryStatistics> dates = run.model().dynamic().partials().stream()
                .map(EquationSet.Partial::input)
                .filter(input -> input.kind() == Input.Kind.ENDOGENOUS)
                .collect(Collectors.groupingBy(Input::index, Collectors.summarizingInt(Input::lead)));
        List<ResultTable.Row> rows = new ArrayList<>();
        for (Declaration variable : run.model().file().model().endogenous()) {
            IntSummaryStatistics used = dates.getOrDefault(variable.symbol().index(), new IntSummaryStatistics());
            int lag = -Math.min(0, used.getMin());
            int lead = Math.max(0, used.getMax());
            rows.add(ResultTable.Row.of(variable.name(), Value.of(type(lag, lead)), Value.of(lag), Value.of(lead)));
        }
        ResultTable table = new ResultTable(
                "variables",
                "Timing of the variables",
                "variable",
                List.of("type", "longest lag", "longest lead"),
                rows);
        run.add(new Step.Tables(command.name(), command.location().line(), List.of(table)));
    }

    private static String type(int lag, int lead) {
        if (lag > 0) {
            return lead > 0 ? "mixed" : "state";
        }
        return lead > 0 ? "forward" : "static";
    }
}
