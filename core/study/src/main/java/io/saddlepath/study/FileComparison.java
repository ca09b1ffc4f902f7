package io.saddlepath.study;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.inputs.file.ModelFolder;
import io.saddlepath.inputs.file.StudyFile;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.study.ranking.StatedLoss;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.task.ModelCache;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** The study that compares model files with one another, each as a scenario named after it. */
@API(status = API.Status.INTERNAL)
public final class FileComparison {
    private static final int MOST_LISTED = 60;

    private final Map<String, Path> scenarios = new LinkedHashMap<>();
    private final Map<String, Double> weights;

    /** Without weights, the files' own are taken. Throws {@link InvalidInputException} if they have none, or disagree. */
    public FileComparison(List<Path> files, Map<String, Double> given, Map<String, String> define) {
        for (Path file : files) {
            boolean shared = files.stream()
                            .filter(other -> stem(other).equals(stem(file)))
                            .count()
                    > 1;
            if (scenarios.put(shared ? file.normalize().toString().replaceFirst("\\.[^.]*$", "") : stem(file), file)
                    != null) {
                throw new InvalidInputException(file + " is given twice");
            }
        }
        Map<String, ModFile> read = new LinkedHashMap<>();
        scenarios.forEach((name, file) -> read.put(name, read(file, define)));
        List<String> shared = new ArrayList<>(
                Solutions.names(read.values().iterator().next().model().endogenous()));
        read.values()
                .forEach(file -> shared.retainAll(Solutions.names(file.model().endogenous())));
        String choices = shared.isEmpty()
                ? "The files share no variable; a study file can give theirs common names under 'models'"
                : "The files share " + String.join(", ", shared.subList(0, Math.min(MOST_LISTED, shared.size())))
                        + (shared.size() > MOST_LISTED ? " and others" : "");
        weights = given.isEmpty() ? stated(read, choices) : given;
        for (String name : weights.keySet()) {
            if (!shared.contains(name)) {
                throw new InvalidInputException(
                        "the loss weighs '" + name + "', which is not a variable of every file. " + choices);
            }
        }
    }

    /** Such as float-peg. */
    public String name() {
        return String.join("-", scenarios.keySet().stream().limit(4).toList());
    }

    /** The study file, for saving in the given folder. */
    public String text(Path folder, Map<String, String> define) {
        String macros = define.isEmpty()
                ? ""
                : define.entrySet().stream()
                        .map(macro -> macro.getKey() + ": " + macro.getValue())
                        .collect(Collectors.joining(", ", ", define: {", "}"));
        StringBuilder text = new StringBuilder("name: " + quoted(name()) + "\nscenarios:\n");
        scenarios.forEach((name, file) -> text.append("  " + quoted(name) + ": {model: "
                + quoted(folder.toAbsolutePath()
                        .normalize()
                        .relativize(file.toAbsolutePath().normalize())
                        .toString()) + macros + "}\n"));
        return text
                + weights.entrySet().stream()
                        .map(weight -> weight.getKey() + ": " + weight.getValue())
                        .collect(Collectors.joining(", ", "loss:\n  weights: {", "}\n"));
    }

    private static Map<String, Double> stated(Map<String, ModFile> files, String choices) {
        Map<Map<String, Double>, String> stated = new LinkedHashMap<>();
        files.forEach((name, file) -> Optional.of(StatedLoss.of(
                        file.matlab().script() == null
                                ? file
                                : new ModelSolver(file).model().file()))
                .filter(found -> !found.isEmpty())
                .ifPresent(found -> stated.putIfAbsent(found, name)));
        if (stated.size() == 1) {
            return stated.keySet().iterator().next();
        }
        String cause = stated.isEmpty()
                ? "no file has optim_weights or a planner_objective that is a weighted sum of squares"
                : "the files state different losses: "
                        + stated.entrySet().stream()
                                .map(each -> each.getValue() + " has " + each.getKey())
                                .collect(Collectors.joining(", and "));
        throw new InvalidInputException(
                cause + ". Give the weights of the variances, as in --loss infl=1,y=0.25. " + choices);
    }

    private static ModFile read(Path file, Map<String, String> define) {
        ModelFolder folder = new ModelFolder(file);
        try {
            return ModelCache.parse(folder.main(), folder, StudyFile.macros(define));
        } catch (ModFileException e) {
            throw new InvalidInputException(folder.locate(Failure.problem(e)));
        }
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private static String quoted(String text) {
        return text.matches("[A-Za-z_./][\\w./-]*") && !text.equalsIgnoreCase("null")
                ? text
                : "'" + text.replace("'", "''") + "'";
    }
}
