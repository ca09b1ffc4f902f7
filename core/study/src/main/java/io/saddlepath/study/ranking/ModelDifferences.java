package io.saddlepath.study.ranking;

import io.saddlepath.contracts.study.Basis;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Equation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/** Finds what differs between the models of scenarios that have their own files or replace equations. */
public final class ModelDifferences {
    private static final int MOST_OF_A_KIND = 100;

    private final Study study;
    private final Map<String, ModelSolver> solvers;
    private final Map<String, Double> calibration;

    private ModelDifferences(Study study, Map<String, ModelSolver> solvers, Map<String, Double> calibration) {
        this.study = study;
        this.solvers = solvers;
        this.calibration = calibration;
    }

    /** The solvers are by scenario. */
    public static List<Basis.Difference> of(
            Study study, Map<String, ModelSolver> solvers, Map<String, Double> calibration) {
        if (study.scenarios().values().stream()
                .allMatch(scenario ->
                        scenario.model() == null && scenario.replace().isEmpty())) {
            return List.of();
        }
        ModelDifferences all = new ModelDifferences(study, solvers, calibration);
        boolean severalFiles = study.scenarios().keySet().stream()
                        .map(study::modelOf)
                        .distinct()
                        .count()
                > 1;
        return Stream.of(
                        all.equations(),
                        severalFiles
                                ? all.values(Basis.Difference.Kind.PARAMETER, solver -> solver.calibration(calibration))
                                : List.<Basis.Difference>of(),
                        severalFiles && study.shocks().isEmpty()
                                ? all.values(Basis.Difference.Kind.SHOCK_SIZE, all::shockSizes)
                                : List.<Basis.Difference>of())
                .flatMap(kind -> kind.stream().limit(MOST_OF_A_KIND))
                .toList();
    }

    /** A difference in a value is usually a slip, so it gets a notice. */
    public static Optional<String> notice(List<Basis.Difference> differences) {
        List<String> names = differences.stream()
                .filter(each -> each.kind() != Basis.Difference.Kind.EQUATION)
                .map(each -> (each.kind() == Basis.Difference.Kind.SHOCK_SIZE ? "the size of " : "") + each.name())
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("the files differ in " + Phrases.list(names)
                        + ". Unless that is part of the regimes, give one value under 'calibration' in the study");
    }

    /** The equations that not all scenarios have, paired in their order. */
    private List<Basis.Difference> equations() {
        if (!study.models().isEmpty()) {
            return List.of();
        }
        Set<String> shared = new HashSet<>(texts(solvers.values().iterator().next()));
        solvers.values().forEach(solver -> shared.retainAll(texts(solver)));
        List<Basis.Difference> rows = new ArrayList<>();
        solvers.forEach((scenario, solver) -> {
            List<Equation> equations = solver.model().file().model().equations();
            int[] own = IntStream.range(0, equations.size())
                    .filter(i -> !shared.contains(bare(equations.get(i))))
                    .toArray();
            for (int k = 0; k < own.length; k++) {
                Equation equation = equations.get(own[k]);
                if (k == rows.size()) {
                    rows.add(new Basis.Difference(
                            Basis.Difference.Kind.EQUATION,
                            equation.tags().getOrDefault("name", Integer.toString(own[k] + 1)),
                            new LinkedHashMap<>()));
                }
                rows.get(k).scenarios().put(scenario, equation.text());
            }
        });
        return rows;
    }

    private static Set<String> texts(ModelSolver solver) {
        return solver.model().file().model().equations().stream()
                .map(ModelDifferences::bare)
                .collect(Collectors.toSet());
    }

    private static String bare(Equation equation) {
        return equation.text().replace(" ", "");
    }

    /** A shock that only some files have is a difference too, but such a parameter is not. */
    private List<Basis.Difference> values(Basis.Difference.Kind kind, Function<ModelSolver, Map<String, Double>> read) {
        Map<String, Map<String, String>> byName = new LinkedHashMap<>();
        solvers.forEach((scenario, solver) -> read.apply(solver).forEach((name, value) -> {
            if (!Objects.requireNonNull(study.scenarios().get(scenario))
                            .parameters()
                            .containsKey(name)
                    && !study.searchedIn(scenario).containsKey(name)) {
                byName.computeIfAbsent(name, unused -> new LinkedHashMap<>())
                        .put(
                                scenario,
                                new BigDecimal(value)
                                        .round(new MathContext(10))
                                        .stripTrailingZeros()
                                        .toPlainString());
            }
        }));
        return byName.entrySet().stream()
                .filter(named -> Set.copyOf(named.getValue().values()).size() > 1
                        || (kind == Basis.Difference.Kind.SHOCK_SIZE
                                && named.getValue().size() < solvers.size()))
                .map(named -> new Basis.Difference(kind, named.getKey(), named.getValue()))
                .toList();
    }

    private Map<String, Double> shockSizes(ModelSolver solver) {
        List<Declaration> shocks = solver.model().file().model().exogenous();
        try {
            DMatrixRMaj covariance =
                    solver.covariance(shocks.stream().map(Declaration::symbol).toList(), calibration);
            Map<String, Double> sizes = new LinkedHashMap<>();
            for (int i = 0; i < shocks.size(); i++) {
                for (int j = 0; j <= i; j++) {
                    String name = i == j
                            ? shocks.get(i).name()
                            : Stream.of(i, j)
                                    .map(k -> shocks.get(k).name())
                                    .sorted()
                                    .collect(Collectors.joining(",", "corr ", ""));
                    if (covariance.get(i, j) != 0 && !calibration.containsKey(i == j ? "stderr " + name : name)) {
                        sizes.put(
                                name,
                                i == j
                                        ? Math.sqrt(covariance.get(i, i))
                                        : covariance.get(i, j)
                                                / Math.sqrt(covariance.get(i, i) * covariance.get(j, j)));
                    }
                }
            }
            return sizes;
        } catch (NoSolutionException | ModFileException reportedByTheCells) {
            return Map.of();
        }
    }
}
