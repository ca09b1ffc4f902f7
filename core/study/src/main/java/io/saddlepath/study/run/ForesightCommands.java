package io.saddlepath.study.run;

import io.saddlepath.contracts.run.Step;
import io.saddlepath.engine.Session;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.foresight.Course;
import io.saddlepath.engine.foresight.ForesightPath;
import io.saddlepath.engine.foresight.ForesightSession;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Carries out a file's perfect-foresight commands. */
final class ForesightCommands {
    static final String SOLVER = "perfect_foresight_solver";

    private final CompiledModel model;
    private final ForesightSession session;

    ForesightCommands(CompiledModel model, Session session) {
        this.model = model;
        this.session = new ForesightSession(model, session);
    }

    void follow(Statement statement) throws NoSolutionException {
        session.follow(statement);
    }

    Step.Foresight solve(Statement.Command command, Consumer<String> notices) throws NoSolutionException {
        for (Equation equation : model.file().model().equations()) {
            if (equation.tags().containsKey("mcp")) {
                notices.accept(
                        equation.location() + ": as in Dynare without lmmcp, the bound in this mcp tag is not imposed");
            }
        }
        ForesightPath path = session.solve();
        path.cautions().forEach(caution -> notices.accept(command.location() + ": " + caution));
        Course course = path.course();
        Map<String, List<Double>> paths = new LinkedHashMap<>();
        Map<String, Double> terminal = new LinkedHashMap<>();
        for (Declaration variable : model.file().model().endogenous()) {
            int index = variable.symbol().index();
            paths.put(variable.name(), series(course, period -> course.variable(index, period)));
            terminal.put(variable.name(), course.terminal(index));
        }
        Map<String, List<Double>> shocks = new LinkedHashMap<>();
        for (Declaration shock : model.file().model().exogenous()) {
            shocks.put(
                    shock.name(),
                    series(course, period -> course.shock(shock.symbol().index(), period)));
        }
        return new Step.Foresight(
                command.location().line(),
                course.periods(),
                paths,
                shocks,
                terminal,
                path.residual(),
                path.homotopySteps());
    }

    private static List<Double> series(Course course, IntToDoubleFunction value) {
        return IntStream.rangeClosed(1, course.periods())
                .mapToDouble(value)
                .boxed()
                .toList();
    }
}
