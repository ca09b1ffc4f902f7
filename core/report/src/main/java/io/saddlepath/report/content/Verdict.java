package io.saddlepath.report.content;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Grid;
import io.saddlepath.contracts.study.History;
import io.saddlepath.contracts.study.Robustness;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.Vary;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A comparison's answer in words. Each sentence must hold with ties, failures and any number of rankings. */
public final class Verdict {
    private static final int MOST_CLAUSES = 4;
    private static final String NO_LOSS = "The study has no loss, so it ranks nothing.";

    private final Comparison comparison;
    private final Study study;
    private final Map<Contest, List<Cell>> contests;

    /** Who is first in a ranking, and whether anyone else had a loss to compare with. */
    private record Outcome(List<String> winners, boolean opposed) {
        static Outcome of(List<Cell> cells) {
            return new Outcome(
                    Rankings.winners(cells),
                    cells.stream().filter(cell -> cell.loss() != null).count() > 1);
        }

        String words(boolean first) {
            if (winners.isEmpty()) {
                return "no scenario can be ranked";
            }
            if (!opposed) {
                return "only " + winners.get(0) + " can be ranked";
            }
            if (winners.size() > 1) {
                return Descriptions.list(winners) + " tie for the lowest loss";
            }
            return winners.get(0) + (first ? " has the lowest loss" : " has the lowest");
        }
    }

    private Verdict(Comparison comparison) {
        this.comparison = comparison;
        study = comparison.study();
        contests = comparison.byContest();
    }

    /** The answer, then what qualifies it. */
    public static List<String> of(Comparison comparison) {
        Verdict verdict = new Verdict(comparison);
        return Stream.of(
                        Optional.of(verdict.answer()),
                        BasisSentences.constraints(comparison),
                        Optional.of(NO_LOSS)
                                .filter(sentence -> comparison.study().loss() == null),
                        WelfareSection.agreement(comparison),
                        verdict.failures(),
                        verdict.draws(),
                        verdict.grid())
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    private String answer() {
        String opening = study.vary() == null ? "" : "At the baseline calibration, ";
        if (comparison.cells().stream().noneMatch(cell -> cell.status() == Status.SOLVED)) {
            return (opening.isEmpty() ? "No" : opening + "no") + " scenario can be "
                    + (study.loss() == null ? "solved." : "ranked.");
        }
        if (study.loss() == null) {
            String under = opening.isEmpty() ? "Under " : opening + "under ";
            return peak().map(words -> under + words).orElse(NO_LOSS);
        }
        if (study.scenarios().size() == 1) {
            return opening + alone();
        }
        if (study.scenarios().keySet().stream()
                .anyMatch(scenario -> !study.searchedIn(scenario).isEmpty())) {
            opening += (opening.isEmpty() ? "With" : "with") + " the best rules found, ";
        }
        Map<Outcome, List<Contest>> outcomes = grouped(contest -> Outcome.of(cellsOf(contest)));
        if (outcomes.size() == 1) {
            Outcome outcome = outcomes.keySet().iterator().next();
            String words = outcome.words(true);
            return (opening.isEmpty() && !outcome.opposed() ? words.replaceFirst("only", "Only") : opening + words)
                    + " " + where(List.copyOf(contests.keySet())) + margin(outcome) + ".";
        }
        List<String> clauses = new ArrayList<>();
        outcomes.forEach((outcome, own) ->
                clauses.add(outcome.words(clauses.stream().noneMatch(clause -> clause.contains(" lowest loss"))) + " "
                        + where(own)));
        return (opening.isEmpty() ? "The" : opening + "the") + " result depends on the " + dependence() + ": "
                + joined(clauses) + ".";
    }

    private List<Cell> cellsOf(Contest contest) {
        return contests.getOrDefault(contest, List.of());
    }

    /** The contests by what happens in them, the commonest first. */
    private <T> Map<T, List<Contest>> grouped(Function<Contest, T> outcome) {
        Map<T, List<Contest>> sorted = new LinkedHashMap<>();
        contests.keySet().stream()
                .collect(Collectors.groupingBy(outcome, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
                .forEach(group -> sorted.put(group.getKey(), group.getValue()));
        return sorted;
    }

    private static String joined(List<String> clauses) {
        return String.join("; ", clauses.subList(0, Math.min(MOST_CLAUSES, clauses.size())))
                + (clauses.size() > MOST_CLAUSES ? "; the tables give the rest" : "");
    }

    /** Without a loss: how far the study's first variable moves under its first shock. */
    private Optional<String> peak() {
        String variable = study.variables().get(0);
        List<Cell> moving = comparison.cells().stream()
                .filter(cell -> !cell.irfs().getOrDefault(variable, List.of()).isEmpty())
                .toList();
        if (moving.isEmpty()) {
            return Optional.empty();
        }
        List<String> peaks = new ArrayList<>();
        cellsOf(moving.get(0).contest()).stream().filter(moving::contains).forEach(cell -> {
            List<Double> path = cell.irfs().getOrDefault(variable, List.of());
            double largest = Collections.max(path, Comparator.comparingDouble(Math::abs));
            peaks.add(NumberText.significant(largest, 3).replaceFirst("^-", "−") + " in period "
                    + (path.indexOf(largest) + 1) + (study.scenarios().size() > 1 ? " (" + cell.scenario() + ")" : ""));
        });
        return Optional.of(named(List.of(moving.get(0).shock())) + ", the largest response of "
                + comparison.longNames().getOrDefault(variable, variable)
                + (study.scale() == 1 ? "" : " × " + NumberText.shortest(study.scale()))
                + " within " + Descriptions.count(study.horizon(), "period") + " is " + Descriptions.list(peaks) + ".");
    }

    private String alone() {
        List<Cell> solved =
                comparison.cells().stream().filter(cell -> cell.loss() != null).toList();
        List<Double> losses = Rankings.losses(solved);
        String least = NumberText.significant(Collections.min(losses), 4);
        String most = NumberText.significant(Collections.max(losses), 4);
        return solved.get(0).scenario() + ", the only scenario, has "
                + (study.searchedIn(solved.get(0).scenario()).isEmpty() ? "" : "at its best rule ") + "a loss of "
                + (least.equals(most) ? least : "between " + least + " and " + most) + " "
                + where(solved.stream().map(Cell::contest).toList())
                        .replace(" with every set of weights", ", by set of weights")
                + ".";
    }

    /** How far ahead a sole winner is of whoever comes second. */
    private String margin(Outcome outcome) {
        // A welfare cost can be negative, and a percentage of that would mislead.
        if (!outcome.opposed()
                || outcome.winners().size() > 1
                || Collections.min(Rankings.losses(comparison.cells())) < 0) {
            return "";
        }
        List<Double> margins = contests.values().stream()
                .map(cells -> Rankings.losses(cells).stream().sorted().toList())
                .map(losses -> 100 * (1 - losses.get(0) / losses.get(1)))
                .toList();
        String least = percent(Collections.min(margins));
        String most = percent(Collections.max(margins));
        return ", " + (least.equals(most) ? least : least + " to " + most) + " below the next best";
    }

    private static String percent(double value) {
        return (value > 99 && value < 100 ? "over 99" : NumberText.significant(value, 2)) + "%";
    }

    private String dependence() {
        Function<Function<Contest, String>, Boolean> settles = by -> contests.keySet().stream()
                .collect(Collectors.groupingBy(
                        by, Collectors.mapping(contest -> Outcome.of(cellsOf(contest)), Collectors.toSet())))
                .values()
                .stream()
                .allMatch(outcomes -> outcomes.size() == 1);
        if (settles.apply(Contest::shock)) {
            return "shock";
        }
        return settles.apply(contest -> String.valueOf(contest.weightSet())) ? "weights" : "shock and the weights";
    }

    /** "under oil and trade", "with the weights equal", or a count where a list would be long. */
    private String where(List<Contest> some) {
        List<String> shocks = some.stream().map(Contest::shock).distinct().toList();
        List<String> sets = some.stream()
                .flatMap(contest -> Stream.ofNullable(contest.weightSet()))
                .distinct()
                .toList();
        if (some.size() != shocks.size() * Math.max(1, sets.size())) {
            return some.size() > 2
                    ? "in " + some.size() + " of the " + contests.size() + " rankings"
                    : Descriptions.list(some.stream()
                            .map(contest -> where(List.of(contest)))
                            .toList());
        }
        boolean everyShock = shocks.size() > 1
                && shocks.size()
                        == contests.keySet().stream()
                                .map(Contest::shock)
                                .distinct()
                                .count();
        boolean everySet = sets.size() > 1 && sets.size() == study.weightSets().size();
        if (everyShock && everySet) {
            return "in all " + contests.size() + " rankings";
        }
        return "under " + (everyShock ? "every shock" : named(shocks))
                + (sets.isEmpty()
                        ? ""
                        : everySet ? " with every set of weights" : " with the weights " + Descriptions.list(sets));
    }

    /** "the oil and trade shocks", unless a name already says what it is. */
    private String named(List<String> shocks) {
        String names = Descriptions.list(
                shocks.stream().map(shock -> Rankings.shock(study, shock)).toList());
        return names.contains("shock")
                        || (study.history() != null && shocks.contains(History.SHOCK))
                        || shocks.size() > 5
                ? names
                : "the " + names + (shocks.size() > 1 ? " shocks" : " shock");
    }

    private Optional<String> failures() {
        Map<String, List<Cell>> failed = comparison.cells().stream()
                .filter(cell -> cell.status() != Status.SOLVED)
                .collect(Collectors.groupingBy(Cell::scenario, LinkedHashMap::new, Collectors.toList()));
        List<String> names = failed.entrySet().stream()
                .map(scenario -> scenario.getKey() + " ("
                        + scenario.getValue().stream()
                                .map(cell -> cell.status().label())
                                .distinct()
                                .collect(Collectors.joining(" or "))
                        + (scenario.getValue().size() == contests.size()
                                ? ""
                                : " "
                                        + where(scenario.getValue().stream()
                                                .map(Cell::contest)
                                                .toList()))
                        + ")")
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("There is no " + (study.loss() == null ? "result" : "loss") + " for "
                        + Descriptions.list(names) + ".");
    }

    private Optional<String> draws() {
        Vary vary = study.vary();
        if (vary == null || comparison.robustness().isEmpty()) {
            return Optional.empty();
        }
        String across = "Across " + Descriptions.count(vary.size(), "random calibration") + ", ";
        if (study.loss() == null || study.scenarios().size() == 1) {
            double worst = comparison.robustness().stream()
                    .mapToDouble(Robustness::failed)
                    .max()
                    .orElse(0);
            return Optional.of(across
                    + (worst == 0
                            ? "none fails."
                            : (comparison.robustness().size() > 1 ? "up to " : "") + NumberText.percent(worst)
                                    + " fail."));
        }
        Map<Contest, List<Robustness>> rows = comparison.robustness().stream()
                .collect(Collectors.groupingBy(row -> new Contest(row.shock(), row.weightSet())));
        Function<Contest, Double> top = contest -> rows.getOrDefault(contest, List.of()).stream()
                .mapToDouble(Robustness::best)
                .max()
                .orElse(0);
        List<String> clauses = new ArrayList<>();
        grouped(contest -> rows.getOrDefault(contest, List.of()).stream()
                        .filter(row -> row.best() > 0 && row.best() > top.apply(contest) - 1e-12)
                        .map(Robustness::scenario)
                        .toList())
                .forEach((leaders, own) ->
                        clauses.add(leading(leaders, own.stream().map(top).toList())
                                + (contests.size() > 1 ? " " + where(own) : "")));
        boolean ties = comparison.orderings().stream()
                .anyMatch(ordering -> Collections.frequency(ordering.ranks().values(), 1) > 1);
        return Optional.of(across + joined(clauses) + (ties ? ", with ties split evenly." : "."));
    }

    private static String leading(List<String> leaders, List<Double> shares) {
        if (leaders.isEmpty()) {
            return "no scenario can be ranked";
        }
        String least = NumberText.percent(Collections.min(shares));
        String most = NumberText.percent(Collections.max(shares));
        return Descriptions.list(leaders) + (leaders.size() > 1 ? " are each" : " is") + " best in "
                + (least.equals(most) ? least : least + " to " + most);
    }

    /** A winner that others only draw level with has not lost its place. */
    private static boolean holds(List<String> before, List<String> winners) {
        return !before.isEmpty() && winners.containsAll(before);
    }

    private Optional<String> grid() {
        Grid grid = comparison.grid();
        if (grid == null) {
            return Optional.empty();
        }
        List<String> findings = new ArrayList<>();
        if (study.loss() != null && study.scenarios().size() > 1) {
            List<Contest> changed = contests.keySet().stream()
                    .filter(contest -> grid.points().stream()
                            .map(point -> Rankings.winners(Rankings.in(contest, point)))
                            .anyMatch(winners ->
                                    !winners.isEmpty() && !holds(Rankings.winners(cellsOf(contest)), winners)))
                    .toList();
            findings.add(
                    changed.isEmpty() ? "no other scenario takes the lead" : "first place changes " + where(changed));
        }
        long failing = grid.points().stream()
                .filter(point -> point.cells().stream().anyMatch(cell -> cell.status() != Status.SOLVED))
                .count();
        findings.add(
                failing == 0
                        ? "every point is solved"
                        : (study.scenarios().size() > 1 ? "some scenario" : "the scenario") + " fails at "
                                + Descriptions.count(failing, "point"));
        return Optional.of("On a grid of " + Descriptions.count(grid.points().size(), "point") + " over "
                + Descriptions.list(List.copyOf(grid.points().get(0).values().keySet())) + ", "
                + String.join(", and ", findings) + ".");
    }
}
