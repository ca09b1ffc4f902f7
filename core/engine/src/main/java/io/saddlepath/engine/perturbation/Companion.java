package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.model.EquationSet;
import io.saddlepath.engine.symbolic.Input;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/**
 * Rewrites leads and lags of any length as at most one of each. The added variable for x(-1) equals last period's x,
 * so that x(-2) is its lag; likewise for leads, and for lagged shocks. A shock's lead has expectation zero and drops out.
 */
public final class Companion {
    /** Where a coefficient goes: the timing is -1, 0 or 1, or {@link #SHOCK}. */
    private record Slot(int equation, int column, int timing) {}

    private static final int SHOCK = 2;

    private final CompiledModel model;
    private final List<Dated> variables = new ArrayList<>();
    private final Map<Input, Integer> added = new HashMap<>();
    /** The slot of each partial that does not drop out, by its index. */
    private final Map<Integer, Slot> slots = new LinkedHashMap<>();
    /** What each added variable equals. Its equation has the variable's own number. */
    private final List<Slot> definitions = new ArrayList<>();

    private final int[] backward;
    private final int[] forward;

    public Companion(CompiledModel model) {
        this.model = model;
        for (int i = 0; i < model.layout().variables(); i++) {
            variables.add(new Dated(model.variableName(i), 0));
        }
        List<EquationSet.Partial> partials = model.dynamic().partials();
        for (int k = 0; k < partials.size(); k++) {
            Input input = partials.get(k).input();
            if (input.kind() == Input.Kind.ENDOGENOUS || input.lead() <= 0) {
                slots.put(k, slot(partials.get(k).equation(), input));
            }
        }
        backward = columnsAt(-1);
        forward = columnsAt(1);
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
            variables.add(new Dated(name(input), lead));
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
        return Stream.concat(slots.values().stream(), definitions.stream())
                .filter(slot -> slot.timing() == timing)
                .mapToInt(Slot::column)
                .distinct()
                .sorted()
                .toArray();
    }

    CompiledModel model() {
        return model;
    }

    /** The model's variables, then the added ones. */
    List<Dated> variables() {
        return variables;
    }

    /** The variables that appear with a lag: the states. */
    int[] backward() {
        return backward;
    }

    /** The variables that appear with a lead. */
    int[] forward() {
        return forward;
    }

    /** The model's derivatives at a steady state. */
    public LinearModel linearise(double[] point) throws NoSolutionException {
        int size = variables.size();
        List<DMatrixRMaj> byTiming = List.of(
                new DMatrixRMaj(size, backward.length),
                new DMatrixRMaj(size, size),
                new DMatrixRMaj(size, forward.length),
                new DMatrixRMaj(size, model.layout().shocks()));
        double[] derivatives = model.dynamic().derivatives(point);
        for (Map.Entry<Integer, Slot> entry : slots.entrySet()) {
            double derivative = derivatives[entry.getKey()];
            if (!Double.isFinite(derivative)) {
                throw undefined(model.dynamic().partials().get(entry.getKey()), derivative, point);
            }
            put(byTiming, entry.getValue(), derivative);
        }
        for (Slot definition : definitions) {
            put(byTiming, new Slot(definition.equation(), definition.equation(), 0), 1);
            put(byTiming, definition, -1);
        }
        return LinearModel.equilibrated(this, byTiming.get(0), byTiming.get(1), byTiming.get(2), byTiming.get(3));
    }

    private void put(List<DMatrixRMaj> byTiming, Slot slot, double value) {
        int column = switch (slot.timing()) {
            case -1 -> Arrays.binarySearch(backward, slot.column());
            case 1 -> Arrays.binarySearch(forward, slot.column());
            default -> slot.column();
        };
        byTiming.get(slot.timing() + 1).add(slot.equation(), column, value);
    }

    private NoSolutionException undefined(EquationSet.Partial partial, double derivative, double[] point) {
        Input input = partial.input();
        return new NoSolutionException(
                NoSolutionException.Kind.NO_STEADY_STATE,
                () -> "the model cannot be linearised at its steady state: the derivative of "
                        + model.dynamic().label(partial.equation()) + " by " + new Dated(name(input), input.lead())
                        + " is " + derivative + " at "
                        + name(input) + " = "
                        + Phrases.number(point[model.layout().position(input)])
                        + ". Look for a root, log or division at zero");
    }
}
