package io.saddlepath.study.sweep;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Grid;
import io.saddlepath.contracts.study.Vary;
import io.saddlepath.study.ranking.Cells;
import io.saddlepath.study.ranking.StudyAnalyses;
import io.saddlepath.study.solution.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.jspecify.annotations.Nullable;

/** Solves some points of a grid, and looks for flips and boundaries between each and its next neighbours. */
public final class GridSweep {
    /** Flips and boundaries are located to this share of the grid's step. */
    private static final double PRECISION = 1e-8;

    private static final int MOST_EVALUATIONS = 200;

    private final CellSource evaluator;
    private final List<String> parameters;
    private final List<List<Double>> axes;
    private final Map<Integer, List<Cell>> solved = new HashMap<>();
    private final List<Grid.Flip> flips = new ArrayList<>();
    private final List<Grid.Boundary> boundaries = new ArrayList<>();

    private GridSweep(CellSource evaluator, Vary vary) {
        this.evaluator = evaluator;
        parameters = List.copyOf(vary.grid().keySet());
        axes = List.copyOf(vary.grid().values());
    }

    public static Grid run(CellSource evaluator, Vary vary, int from, int to) {
        GridSweep sweep = new GridSweep(evaluator, vary);
        List<Grid.Point> points = new ArrayList<>();
        for (int index = from; index < to; index++) {
            Map<String, Double> values = sweep.values(index);
            points.add(new Grid.Point(values, evaluator.cells(values, vary.size() <= Grid.MOST_POINTS_IN_FULL)));
            sweep.solved.put(index, points.get(index - from).cells());
        }
        for (int index = from; index < to; index++) {
            for (int axis = 0; axis < sweep.axes.size(); axis++) {
                sweep.compareWithNext(index, axis);
            }
        }
        return new Grid(points, sweep.flips, sweep.boundaries);
    }

    private int stride(int axis) {
        return axes.subList(axis + 1, axes.size()).stream().mapToInt(List::size).reduce(1, (a, b) -> a * b);
    }

    private int position(int index, int axis) {
        return index / stride(axis) % axes.get(axis).size();
    }

    private Map<String, Double> values(int index) {
        return Tables.named(parameters, axis -> axes.get(axis).get(position(index, axis)));
    }

    private List<Cell> cellsAt(int index) {
        return solved.computeIfAbsent(index, unsolved -> evaluator.cells(values(index), false));
    }

    /** The segment between two neighbouring points. */
    private record Edge(String parameter, Map<String, Double> others, double from, double to) {
        Map<String, Double> at(double value) {
            return StudyAnalyses.overlay(others, Map.of(parameter, value));
        }
    }

    private void compareWithNext(int index, int axis) {
        int position = position(index, axis);
        if (position + 1 == axes.get(axis).size()) {
            return;
        }
        Map<String, Double> others = values(index);
        others.remove(parameters.get(axis));
        Edge edge = new Edge(
                parameters.get(axis),
                others,
                axes.get(axis).get(position),
                axes.get(axis).get(position + 1));
        List<Cell> here = cellsAt(index);
        List<Cell> next = cellsAt(index + stride(axis));
        for (String scenario : evaluator.study().scenarios().keySet()) {
            Status below = determinacy(here, scenario);
            Status above = determinacy(next, scenario);
            if ((below == Status.SOLVED) != (above == Status.SOLVED)) {
                boundaries.add(boundary(edge, scenario, below, above));
            }
        }
        for (Cell better : here) {
            for (Cell worse : here) {
                if (better.contest().equals(worse.contest())
                        && overtakes(worse, better, next)
                        && led(better, worse, index, axis)) {
                    flips.add(new Grid.Flip(
                            better.shock(),
                            better.weightSet(),
                            edge.parameter(),
                            others,
                            edge.from(),
                            edge.to(),
                            crossing(edge, better, worse),
                            better.scenario(),
                            worse.scenario()));
                }
            }
        }
    }

    private static boolean overtakes(Cell winner, Cell loser, List<Cell> cells) {
        return Cells.isLower(loss(cells, winner), loss(cells, loser));
    }

    /** Whether the first is ahead at this point; or, if they tie exactly on it, at the one before. */
    private boolean led(Cell better, Cell worse, int index, int axis) {
        List<Cell> here = cellsAt(index);
        boolean tie = better.rank() != null && better.rank().equals(worse.rank());
        return overtakes(better, worse, tie && position(index, axis) > 0 ? cellsAt(index - stride(axis)) : here);
    }

    /** The loss, or NaN, of the cell among these that has the same scenario and contest as the given one. */
    private static double loss(List<Cell> cells, Cell like) {
        return cells.stream()
                .filter(cell -> cell.scenario().equals(like.scenario())
                        && cell.contest().equals(like.contest()))
                .flatMap(cell -> Stream.ofNullable(cell.loss()))
                .findFirst()
                .orElse(Double.NaN);
    }

    private @Nullable Double crossing(Edge edge, Cell first, Cell second) {
        if (Objects.equals(first.rank(), second.rank())) {
            return edge.from();
        }
        ToDoubleFunction<Double> gap = value -> lossAt(first, edge.at(value)) - lossAt(second, edge.at(value));
        // Each evaluation of an optimised scenario is a whole search, so its flip is located more coarsely.
        double precision =
                first.optimized().isEmpty() && second.optimized().isEmpty() ? PRECISION : Math.sqrt(PRECISION);
        try {
            return new BrentSolver(0, precision * (edge.to() - edge.from()), 0)
                    .solve(MOST_EVALUATIONS, value -> finite(gap.applyAsDouble(value)), edge.from(), edge.to());
        } catch (ArithmeticException | MathRuntimeException noLossInBetween) {
            return null;
        }
    }

    private static double finite(double gap) {
        if (Double.isNaN(gap)) {
            throw new ArithmeticException("A scenario has no loss here");
        }
        return gap;
    }

    private double lossAt(Cell like, Map<String, Double> values) {
        return loss(evaluator.cells(like.scenario(), List.of(like.contest()), values, false), like);
    }

    private Grid.Boundary boundary(Edge edge, String scenario, Status atFrom, Status atTo) {
        double low = edge.from();
        double high = edge.to();
        Status below = atFrom;
        Status above = atTo;
        List<Contest> any = evaluator.contests().subList(0, 1);
        double precision = evaluator.study().searchedIn(scenario).isEmpty() ? PRECISION : 1e-2;
        for (double width = 1; width > precision; width /= 2) {
            double middle = (low + high) / 2;
            Status status = determinacy(evaluator.cells(scenario, any, edge.at(middle), false), scenario);
            if ((status == Status.SOLVED) == (atFrom == Status.SOLVED)) {
                low = middle;
                below = status;
            } else {
                high = middle;
                above = status;
            }
        }
        return new Grid.Boundary(scenario, edge.parameter(), edge.others(), (low + high) / 2, below, above);
    }

    /** Whether the scenario has a unique solution, whether or not its loss is finite. */
    private static Status determinacy(List<Cell> cells, String scenario) {
        return cells.stream()
                .filter(cell -> cell.scenario().equals(scenario))
                .map(Cell::status)
                .findFirst()
                .filter(status -> status != Status.NON_STATIONARY)
                .orElse(Status.SOLVED);
    }
}
