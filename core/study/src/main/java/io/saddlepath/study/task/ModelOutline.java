package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.contracts.task.Determinacy;
import io.saddlepath.contracts.task.Query;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.estimation.EstimatedModel;
import io.saddlepath.engine.estimation.EstimatedParameter;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.ModelBounds;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.study.command.Commands;
import io.saddlepath.study.command.EquationTex;
import io.saddlepath.study.ranking.StatedLoss;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.solution.Solutions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/** Reads and solves a model for an editor or a form. Whatever is wrong with it is part of the outline. */
final class ModelOutline {
    private static final int MOST_EQUATIONS = 3000;

    private final Query.Inspect asked;
    private final Map<String, String> files = new LinkedHashMap<>();
    private final Map<String, String> read = new LinkedHashMap<>();
    private final List<String> notices = new ArrayList<>();

    ModelOutline(Query.Inspect asked, Catalog catalog) {
        this.asked = asked;
        if (asked.base() != null) {
            files.putAll(catalog.model(asked.base()).source().files());
        }
        files.putAll(asked.edited().files());
    }

    Answer.Outline outline() {
        ModelSolver solver;
        try {
            solver = Commands.compile(parse(Extent.FIRST_COMPUTATION));
        } catch (ModFileException | InvalidInputException e) {
            Failure failure = Failure.of(e);
            return new Answer.Outline(
                    failure.status(),
                    failure.problem(),
                    null,
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    MacroSwitches.in(read.values()),
                    List.of(),
                    List.of(),
                    List.of(),
                    Map.of(),
                    List.of());
        }
        ModFile file = solver.model().file();
        Model model = file.model();
        solver.model().notices().forEach(notice -> notices.add(notice.toString()));
        Map<String, Double> values = new HashMap<>();
        Failure failure = null;
        Determinacy determinacy = null;
        try {
            values.putAll(solver.calibration(Map.of()));
            ModelSolver fixed = solver.holding(Set.copyOf(solver.optimisedByFile()));
            values.putAll(Solutions.steadyState(solver.model(), fixed.steadyState(Map.of())));
            SolvedModel solved = fixed.solve(Map.of());
            notices.addAll(solved.cautions());
            determinacy = Solutions.determinacy(solved.rule());
            DMatrixRMaj covariance = solver.covariance(
                    model.exogenous().stream().map(Declaration::symbol).toList(), Map.of());
            IntStream.range(0, covariance.numRows)
                    .forEach(i -> values.put(model.exogenous().get(i).name(), Math.sqrt(covariance.get(i, i))));
        } catch (NoSolutionException | ModFileException | InvalidInputException e) {
            failure = Failure.of(e);
        }
        List<String> observed =
                file.defaults().observed().stream().map(Symbol::name).toList();
        List<String> estimated = estimated();
        return new Answer.Outline(
                failure == null ? Status.SOLVED : failure.status(),
                failure == null ? null : failure.problem(),
                determinacy,
                names(model.endogenous().stream(), values),
                names(model.exogenous().stream(), values),
                names(
                        model.parameters().stream()
                                .filter(each -> solver.objectionTo(each.name()).isEmpty()),
                        values),
                equations(file),
                MacroSwitches.in(read.values()),
                file.bounds().constraints().stream()
                        .map(ModelBounds.Constraint::name)
                        .toList(),
                observed,
                estimated,
                failure == null ? StatedLoss.of(file) : Map.of(),
                notices);
    }

    private ModFile parse(Extent extent) {
        SourceFiles all = SourceFiles.of(files);
        return ModelCache.parse(
                asked.edited().main(),
                path -> all.read(path).map(text -> read.computeIfAbsent(path, unused -> text)),
                asked.define(),
                extent);
    }

    /** A fault further down the file does not stop a study, so it is a notice. */
    private List<String> estimated() {
        try {
            return read.values().stream().noneMatch(text -> text.contains("estimated_params"))
                    ? List.of()
                    : EstimatedModel.of(Commands.compile(parse(Extent.ESTIMATION))).unknowns().stream()
                            .map(EstimatedParameter::name)
                            .toList();
        } catch (NoSolutionException | ModFileException | InvalidInputException e) {
            notices.add("it cannot be estimated: " + Failure.of(e).problem().describe());
            return List.of();
        }
    }

    private static List<Answer.Name> names(Stream<Declaration> declared, Map<String, Double> values) {
        return declared.map(each -> new Answer.Name(
                        each.name(),
                        each.longName(),
                        Optional.ofNullable(values.get(each.name()))
                                .filter(Double::isFinite)
                                .orElse(null)))
                .toList();
    }

    private static List<Answer.Equation> equations(ModFile file) {
        EquationTex tex = new EquationTex(file, true);
        List<Equation> dynamic = file.model().equations().stream()
                .filter(each -> each.scope() != Equation.Scope.STATIC)
                .limit(MOST_EQUATIONS)
                .toList();
        return IntStream.range(0, dynamic.size())
                .mapToObj(i -> {
                    Equation each = dynamic.get(i);
                    return new Answer.Equation(
                            each.tags().getOrDefault("name", Integer.toString(i + 1)),
                            each.text(),
                            tex.of(each),
                            each.location().file(),
                            each.location().line());
                })
                .toList();
    }
}
