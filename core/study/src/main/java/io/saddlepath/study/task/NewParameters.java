package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.study.Scenario;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.modfile.ModelEdits;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.text.Suggestions;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The names that a replaced equation brings into a model. */
final class NewParameters {
    private NewParameters() {}

    /** One without a value is a slip of the pen more often than a parameter. */
    static void requireValues(Study study, String scenario, ModelSolver solver, Set<String> calibrated) {
        Scenario own = Objects.requireNonNull(study.scenarios().get(scenario));
        if (own.replace().isEmpty()) {
            return;
        }
        Model model = solver.model().file().model();
        for (Declaration parameter : model.parameters()) {
            String name = parameter.name();
            String source = parameter.location().file();
            boolean isNew = own.replace().keySet().stream().anyMatch(key -> source.equals(ModelEdits.REPLACE + key));
            if (isNew
                    && !calibrated.contains(name)
                    && !own.parameters().containsKey(name)
                    && !study.searchedIn(scenario).containsKey(name)) {
                List<String> known = Stream.of(model.endogenous(), model.exogenous(), model.parameters())
                        .flatMap(List::stream)
                        .map(Declaration::name)
                        .toList();
                throw new InvalidInputException(
                        "scenarios." + scenario + "." + source,
                        "the model has no '" + name + "'" + Suggestions.hint(name, known)
                                + (Suggestions.nearest(name, known).isPresent() ? "" : ".")
                                + " If it is a new parameter, give it a value under 'parameters' or 'calibration'");
            }
        }
    }
}
