package io.saddlepath.report.text;

import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.FrontierPoint;
import io.saddlepath.contracts.study.Grid;
import io.saddlepath.contracts.study.Loss;
import io.saddlepath.contracts.study.Ordering;
import io.saddlepath.contracts.study.PublishedFigure;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.task.Optimum;
import io.saddlepath.contracts.task.Solution;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sentences about a study and its results, for any format. */
public final class Descriptions {
    private Descriptions() {}

    /** The loss's formula, and how its variances are measured. */
    public static String loss(Study study) {
        Loss loss = Objects.requireNonNull(study.loss());
        if (loss.welfare() != null) {
            return "Loss = the cost in " + loss.welfare().label()
                    + " welfare, as a percentage of the baseline's steady-state consumption";
        }
        List<String> measures = new ArrayList<>();
        if (study.scale() != 1) {
            measures.add("variables times " + NumberText.shortest(study.scale()));
        }
        Optional.ofNullable(loss.discount())
                .ifPresent(
                        discount -> measures.add("squared responses discounted by " + NumberText.shortest(discount)));
        Optional.ofNullable(loss.window())
                .ifPresent(window -> measures.add("squared responses summed over " + window + " periods"));
        if (!study.announced().isEmpty()) {
            measures.add("the sum of squared responses as the variance under an announced path");
        }
        return "Loss = " + (loss.sets().isEmpty() ? formula(loss.weights()) : "a weighted sum of variances")
                + (measures.isEmpty() ? "" : ", with " + String.join(" and ", measures));
    }

    public static String formula(Map<String, Double> weights) {
        return weights.entrySet().stream()
                .map(weight -> NumberText.shortest(weight.getValue()) + " var(" + weight.getKey() + ")")
                .collect(Collectors.joining(" + "));
    }

    /** "e_oil = -0.1", or "announced path of e_oil to period 12". Empty where the model gives the size. */
    public static String sizes(Study study, String shock) {
        Map<String, List<Double>> paths = study.announced().get(shock);
        if (paths == null) {
            return values(study.shocks().getOrDefault(shock, Map.of()));
        }
        return "announced path of " + list(List.copyOf(paths.keySet())) + " to period "
                + paths.values().stream().mapToInt(List::size).max().orElse(0);
    }

    /** "a = 1, b = 0.5". */
    public static String values(Map<String, Double> values) {
        return values.entrySet().stream()
                .map(value -> value.getKey() + " = " + NumberText.shortest(value.getValue()))
                .collect(Collectors.joining(", "));
    }

    public static String binding(Map<String, Optimum.Constraint> binding) {
        return binding.entrySet().stream()
                .map(limit -> limit.getKey()
                        + (limit.getValue() == Optimum.Constraint.DETERMINACY
                                ? " is at the edge of determinacy"
                                : " is at its " + limit.getValue().label() + " bound"))
                .collect(Collectors.joining("; "));
    }

    /** A sentence for each set of limits that some of a table's rows meet, naming those rows unless all do. */
    public static <T> List<String> bindings(
            List<T> rows, Function<T, Map<String, Optimum.Constraint>> binding, Function<T, String> label) {
        List<String> sentences = new ArrayList<>();
        rows.stream()
                .filter(row -> !binding.apply(row).isEmpty())
                .collect(Collectors.groupingBy(
                        row -> binding(binding.apply(row)),
                        LinkedHashMap::new,
                        Collectors.mapping(label, Collectors.toList())))
                .forEach((limits, labels) -> sentences.add(
                        (labels.size() == rows.size() ? "Throughout" : "Under " + String.join("; ", labels)) + ", "
                                + limits + "."));
        return sentences;
    }

    public static List<String> bindings(List<FrontierPoint> points) {
        boolean several =
                points.stream().map(FrontierPoint::scenario).distinct().count() > 1;
        return bindings(
                points,
                FrontierPoint::binding,
                point -> point.shock() + (several ? " in " + point.scenario() : "") + " at weight "
                        + NumberText.shortest(point.weight()));
    }

    public static String flip(Grid.Flip flip) {
        String where = flip.value() == null
                ? " somewhere between " + NumberText.shortest(flip.from()) + " and " + NumberText.shortest(flip.to())
                : " = " + NumberText.significant(flip.value(), 6);
        return "Under " + new Contest(flip.shock(), flip.weightSet()).label() + ", " + flip.betterBelow() + " beats "
                + flip.betterAbove() + " below " + flip.parameter() + where + holding(flip.at())
                + ", and loses to it above.";
    }

    public static String boundary(Grid.Boundary boundary) {
        return boundary.scenario() + " goes from " + boundary.below().label() + " to "
                + boundary.above().label() + " at " + boundary.parameter() + " = "
                + NumberText.significant(boundary.value(), 6) + holding(boundary.at()) + ".";
    }

    private static String holding(Map<String, Double> others) {
        return others.isEmpty() ? "" : " (with " + values(others) + ")";
    }

    /** "a < b = c", from the lowest loss up, and which scenarios have none. */
    public static String ordering(Ordering ordering, Collection<String> scenarios) {
        StringBuilder text = new StringBuilder();
        int last = 0;
        for (Map.Entry<String, Integer> rank : ordering.ranks().entrySet()) {
            text.append(last == 0 ? "" : rank.getValue() == last ? " = " : " < ")
                    .append(rank.getKey());
            last = rank.getValue();
        }
        List<String> unsolved = scenarios.stream()
                .filter(scenario -> !ordering.ranks().containsKey(scenario))
                .toList();
        return (text + (unsolved.isEmpty() ? "" : " (no loss: " + String.join(", ", unsolved) + ")")).strip();
    }

    /** What a published figure measures. */
    public static String quantity(PublishedFigure figure) {
        return switch (figure.quantity()) {
            case RANK, LOSS -> figure.quantity().label();
            case VARIANCE -> "var(" + figure.variable() + ")";
            case DEVIATION -> "sd(" + figure.variable() + ")";
            case COEFFICIENT -> String.valueOf(figure.variable());
            case RESPONSE -> figure.variable() + " in period " + figure.period();
            case CHANGE -> "sd(" + figure.variable() + ") ratio";
        };
    }

    /** What a decision rule's coefficients multiply: the states one period earlier, then the shocks. */
    public static List<String> ruleTerms(Solution solution) {
        return Stream.concat(solution.states().stream().map(Descriptions::lagged), solution.shocks().stream())
                .toList();
    }

    /** One variable's coefficients on those terms. */
    public static List<Double> rule(Solution solution, int variable) {
        return Stream.concat(solution.onStates().get(variable).stream(), solution.onShocks().get(variable).stream())
                .toList();
    }

    /** "k" one period earlier is "k(-1)", and "k(-1)" is "k(-2)". */
    static String lagged(String state) {
        int open = state.indexOf('(');
        return open < 0
                ? state + "(-1)"
                : state.substring(0, open + 1) + (Integer.parseInt(state.substring(open + 1, state.length() - 1)) - 1)
                        + ")";
    }

    /** "a, b and c"; beyond five, "a, b, c, d and 9 others". */
    public static String list(List<String> items) {
        if (items.size() < 2) {
            return String.join("", items);
        }
        int named = items.size() > 5 ? 4 : items.size() - 1;
        return String.join(", ", items.subList(0, named)) + " and "
                + (items.size() > 5 ? (items.size() - named) + " others" : items.get(named));
    }

    /** A parameter's value, or its values where they differ between scenarios. */
    public static String alternatives(List<Double> values) {
        return values.isEmpty()
                ? "no value"
                : values.stream().map(NumberText::shortest).collect(Collectors.joining(" or "));
    }

    /** "1 draw", "10,000 draws". */
    public static String count(long count, String noun) {
        StringBuilder text = new StringBuilder().append(count);
        for (int at = text.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text + " " + noun + (count == 1 ? "" : "s");
    }

    /** The periods at which a table samples a response. */
    public static List<Integer> periodsShown(int horizon) {
        return Stream.of(1, 2, 3, 4, 8, 12, 20, 40)
                .filter(period -> period <= horizon)
                .toList();
    }

    /** Such as "binds in periods 1 to 3 and 7". */
    public static String binds(List<Integer> periods) {
        List<String> spells = new ArrayList<>();
        for (int from = 0, to = 1; from < periods.size(); from = to++) {
            while (to < periods.size() && periods.get(to) == periods.get(to - 1) + 1) {
                to++;
            }
            spells.add(periods.get(from) + (to - from > 1 ? " to " + periods.get(to - 1) : ""));
        }
        return spells.isEmpty()
                ? "never binds"
                : spells.size() > 6
                        ? "binds in " + periods.size() + " periods, in " + spells.size() + " spells"
                        : "binds in period" + (periods.size() > 1 ? "s " : " ") + String.join(", ", spells);
    }
}
