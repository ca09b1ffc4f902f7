package io.saddlepath.study.ranking;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.study.Basis;
import io.saddlepath.contracts.study.Household;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.calibration.ShockMomentName;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.study.command.FirstCommand;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what the files of a study's scenarios ask for, and what the ranking leaves out of them. The solvers are by scenario. */
public final class StudyBasis {
    private StudyBasis() {}

    /** The names are those that the study's calibration or posterior gives values to. */
    public static Basis of(
            Study study,
            Set<String> calibrated,
            Map<String, ModelSolver> solvers,
            Map<String, String> hashes,
            List<Basis.Difference> differences,
            Basis.@Nullable Episode episode) {
        Household household = study.welfare();
        String baseline = household == null
                ? null
                : Objects.requireNonNullElse(
                        household.baseline(), solvers.keySet().iterator().next());
        boolean byWelfare =
                study.loss() == null ? household != null : study.loss().welfare() != null;
        boolean sized = Stream.concat(
                        calibrated.stream(),
                        Stream.ofNullable(study.vary()).flatMap(vary -> vary.parameters().stream()))
                .anyMatch(name -> ShockMomentName.parse(name).isPresent());
        return new Basis(
                inLogs(solvers) ? Basis.Units.LOGS : Basis.Units.LEVELS,
                byWelfare ? 2 : 1,
                !study.shocks().isEmpty() || !study.announced().isEmpty()
                        ? Basis.ShockSizes.STUDY
                        : sized ? Basis.ShockSizes.CALIBRATION : Basis.ShockSizes.MODEL,
                solvers.values().stream()
                        .flatMap(solver -> constraints(solver.model().file()))
                        .distinct()
                        .toList(),
                where(solvers, solver -> !solver.optimisedByFile().isEmpty()),
                baseline,
                household == null
                        ? null
                        : new HouseholdFormulas(
                                        Objects.requireNonNull(solvers.get(baseline))
                                                .model()
                                                .file()
                                                .model(),
                                        household)
                                .consumption(),
                hashes,
                differences,
                episode);
    }

    /** Whether the files' commands say {@code loglinear}. Throws {@link InvalidInputException} if only some do. */
    public static boolean inLogs(Map<String, ModelSolver> solvers) {
        List<String> inLogs =
                where(solvers, solver -> FirstCommand.of(solver.model().file()).inLogs());
        if (!inLogs.isEmpty() && inLogs.size() < solvers.size()) {
            throw new InvalidInputException(
                    "scenarios",
                    "the file's command says loglinear only in " + Phrases.list(inLogs)
                            + ", and variances in logs cannot be ranked against variances in levels. Give every scenario the option, or none");
        }
        return !inLogs.isEmpty();
    }

    /** The options of the files' commands that a study does not follow. */
    public static List<String> caveats(Study study, Map<String, ModelSolver> solvers) {
        Map<String, Set<String>> scenariosOf = new LinkedHashMap<>();
        solvers.forEach((scenario, solver) -> FirstCommand.of(solver.model().file(), study.welfare() == null ? 1 : 2)
                .caveats()
                .forEach(caveat -> scenariosOf
                        .computeIfAbsent(caveat.toString(), unused -> new LinkedHashSet<>())
                        .add(scenario)));
        return Notices.byScenario(scenariosOf, solvers.keySet());
    }

    private static Stream<String> constraints(ModFile file) {
        return Stream.concat(
                file.bounds().onPlanner().stream()
                        .map(limit ->
                                "ramsey_constraints on " + limit.variable().name()),
                file.model().equations().stream()
                        .filter(equation -> equation.tags().containsKey("mcp"))
                        .map(equation -> "the mcp tag" + at(equation.location())));
    }

    private static String at(Location location) {
        return " at " + location.file() + ":" + location.line();
    }

    private static List<String> where(Map<String, ModelSolver> solvers, Predicate<ModelSolver> holds) {
        return solvers.entrySet().stream()
                .filter(scenario -> holds.test(scenario.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
