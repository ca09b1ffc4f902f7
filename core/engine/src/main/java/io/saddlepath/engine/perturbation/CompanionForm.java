package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.linalg.BlockTriangularForm;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.linalg.Sparse;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.model.EquationSet;
import io.saddlepath.engine.symbolic.Input;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rewrites leads and lags of any length as at most one of each. The added variable for x(-1) equals last period's x,
 * so that x(-2) is its lag; likewise for leads, and for lagged shocks. A shock's lead has expectation zero and drops out.
 */
public final class CompanionForm {
    /** Where a coefficient goes: the timing is -1, 0 or 1, or {@link #SHOCK}. */
    private record Slot(int equation, int column, int timing) {}

    private static final int SHOCK = 2;

    private final CompiledModel model;
    private final List<DatedName> variables = new ArrayList<>();
    private final Map<Input, Integer> added = new HashMap<>();
    /** What each added variable equals. Its equation has the variable's own number. */
    private final List<Slot> definitions = new ArrayList<>();
    /** The slot of each partial that does not drop out, then two for each definition. */
    private final List<Slot> slots = new ArrayList<>();
    /** The index of the partial in each of those first slots. */
    private final int[] partialOf;
    /** Each equation's columns in the {@link LinearModel}, in increasing order. */
    private final int[][] pattern;
    /** Where in its equation's pattern each slot is. */
    private final int[] positions;

    private final int[] variableOfColumn;
    private final List<DatedName> states;
    private final Optional<List<BlockTriangularForm.Block>> currentBlocks;

    private final int[] backward;
    private final int[] forward;

    public CompanionForm(CompiledModel model) {
        this.model = model;
        for (int i = 0; i < model.layout().variables(); i++) {
            variables.add(new DatedName(model.variableName(i), 0));
        }
        List<EquationSet.Partial> partials = model.dynamic().partials();
        partialOf = IntStream.range(0, partials.size())
                .filter(k -> partials.get(k).input().kind() == Input.Kind.ENDOGENOUS
                        || partials.get(k).input().lead() <= 0)
                .toArray();
        for (int k : partialOf) {
            slots.add(slot(partials.get(k).equation(), partials.get(k).input()));
        }
        definitions.forEach(definition ->
                Collections.addAll(slots, new Slot(definition.equation(), definition.equation(), 0), definition));
        backward = columnsAt(-1);
        forward = columnsAt(1);
        int size = variables.size();
        variableOfColumn = Stream.of(Matrices.range(0, size), backward, forward)
                .flatMapToInt(Arrays::stream)
                .toArray();
        states = Arrays.stream(backward).mapToObj(variables::get).toList();
        Map<Integer, List<Slot>> byEquation = slots.stream().collect(Collectors.groupingBy(Slot::equation));
        pattern = IntStream.range(0, size)
                .mapToObj(i -> byEquation.getOrDefault(i, List.of()).stream()
                        .mapToInt(this::column)
                        .sorted()
                        .toArray())
                .toArray(int[][]::new);
        positions = slots.stream()
                .mapToInt(slot -> Arrays.binarySearch(pattern[slot.equation()], column(slot)))
                .toArray();
        currentBlocks = BlockTriangularForm.of(Arrays.stream(pattern)
                .map(row -> Arrays.stream(row).filter(column -> column < size).toArray())
                .toArray(int[][]::new));
    }

    private int column(Slot slot) {
        return switch (slot.timing()) {
            case 0 -> slot.column();
            case -1 -> variables.size() + Arrays.binarySearch(backward, slot.column());
            case 1 -> variables.size() + backward.length + Arrays.binarySearch(forward, slot.column());
            default -> variableOfColumn.length + slot.column();
        };
    }

    private Slot slot(int equation, Input input) {
        boolean shock = input.kind() == Input.Kind.EXOGENOUS;
        if (input.lead() == 0) {
            return new Slot(equation, input.index(), shock ? SHOCK : 0);
        }
        int direction = Integer.signum(input.lead());
        int column = shock ? add(input, 0, input.index(), SHOCK) : input.index();
        for (int lead = direction; lead != input.lead(); lead += direction) {
            column = add(input, lead, column, direction);
        }
        return new Slot(equation, column, direction);
    }

    private int add(Input of, int lead, int source, int timing) {
        return added.computeIfAbsent(new Input(of.kind(), of.index(), lead), input -> {
            variables.add(new DatedName(name(input), lead));
            model.checkSize(variables.size());
            definitions.add(new Slot(variables.size() - 1, source, timing));
            return variables.size() - 1;
        });
    }

    private String name(Input input) {
        return input.kind() == Input.Kind.EXOGENOUS
                ? model.shockName(input.index())
                : model.variableName(input.index());
    }

    private int[] columnsAt(int timing) {
        return slots.stream()
                .filter(slot -> slot.timing() == timing)
                .mapToInt(Slot::column)
                .distinct()
                .sorted()
                .toArray();
    }

    public CompiledModel model() {
        return model;
    }

    /** The model's variables, then the added ones. */
    public List<DatedName> variables() {
        return variables;
    }

    /** The variables that appear with a lag: the states. */
    public int[] backward() {
        return backward;
    }

    /** The variables that appear with a lead. */
    public int[] forward() {
        return forward;
    }

    List<DatedName> states() {
        return states;
    }

    /** The variable that each column of the linear model belongs to, up to the shocks' columns. */
    int[] variableOfColumn() {
        return variableOfColumn;
    }

    /** The recursive order in which today's variables can be solved for, given past and future, if there is one. */
    Optional<List<BlockTriangularForm.Block>> currentBlocks() {
        return currentBlocks;
    }

    /** The model's derivatives at a steady state. */
    public LinearModel linearise(double[] point) throws NoSolutionException {
        return new LinearModel(this, coefficients(point));
    }

    /** The variable whose lead or lag of one period is the given input, or which is that input if it is dated today. */
    int variableFor(Input input) {
        int lead = input.lead() - Integer.signum(input.lead());
        return lead == 0 && input.kind() == Input.Kind.ENDOGENOUS
                ? input.index()
                : Objects.requireNonNull(added.get(new Input(input.kind(), input.index(), lead)));
    }

    /** The derivatives in the layout of a {@link LinearModel}, in the model's own units. */
    public Sparse coefficients(double[] point) throws NoSolutionException {
        Cancellation.check();
        Sparse coefficients =
                new Sparse(pattern, variableOfColumn.length + model.layout().shocks());
        double[] derivatives = model.dynamic().derivatives(point);
        for (int k = 0; k < positions.length; k++) {
            double value = k < partialOf.length ? derivatives[partialOf[k]] : (k - partialOf.length) % 2 == 0 ? 1 : -1;
            if (!Double.isFinite(value)) {
                throw undefined(model.dynamic().partials().get(partialOf[k]), value, point);
            }
            coefficients.values(slots.get(k).equation())[positions[k]] = value;
        }
        return coefficients;
    }

    private NoSolutionException undefined(EquationSet.Partial partial, double derivative, double[] point) {
        Input input = partial.input();
        return new NoSolutionException(
                NoSolutionException.Kind.NO_STEADY_STATE,
                () -> "the model cannot be linearised at its steady state: the derivative of "
                        + model.dynamic().label(partial.equation()) + " by " + new DatedName(name(input), input.lead())
                        + " is " + derivative + " at "
                        + name(input) + " = "
                        + Phrases.number(point[model.layout().position(input)])
                        + ". Look for a root, log or division at zero");
    }
}
