package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.diagnosis.Cancellation;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.diagnosis.Phrases;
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
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Rewrites leads and lags of any length as at most one of each. The added variable for x(-1) equals last period's x,
 * so that x(-2) is its lag; likewise for leads, and for lagged shocks. A shock's lead has expectation zero and drops out.
 */
public final class CompanionForm {
    private final CompiledModel model;
    private final List<DatedName> variables = new ArrayList<>();
    private final Map<Input, Integer> added = new HashMap<>();
    /** What each added variable equals. Its equation has the variable's own number. */
    private final List<Slot> definitions = new ArrayList<>();
    /** The slot of each partial that does not drop out, then two for each definition. */
    private final List<Slot> slots = new ArrayList<>();
    /** The index of the partial in each of those first slots. */
    private final int[] partialOf;

    private final Columns columns;
    private final List<DatedName> states;
    private final Map<Wanted, RelevantPart> parts = new ConcurrentHashMap<>();

    private record Wanted(List<Integer> shocks, List<Integer> variables) {}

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
        columns = new Columns(variables.size(), model.layout().shocks(), slots);
        states = Arrays.stream(backward()).mapToObj(variables::get).toList();
    }

    private Slot slot(int equation, Input input) {
        boolean shock = input.kind() == Input.Kind.EXOGENOUS;
        if (input.lead() == 0) {
            return new Slot(equation, input.index(), shock ? Slot.SHOCK : 0);
        }
        int direction = Integer.signum(input.lead());
        int column = shock ? add(input, 0, input.index(), Slot.SHOCK) : input.index();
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

    public CompiledModel model() {
        return model;
    }

    /** The model's variables, then the added ones. */
    public List<DatedName> variables() {
        return variables;
    }

    /** The variables that appear with a lag: the states. */
    public int[] backward() {
        return columns.backward();
    }

    /** The variables that appear with a lead. */
    public int[] forward() {
        return columns.forward();
    }

    List<DatedName> states() {
        return states;
    }

    /** The model's derivatives at a steady state. */
    public LinearModel linearise(double[] point) throws NoSolutionException {
        return new LinearModel(this, columns, coefficients(point));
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
        return columns.matrix(values(point));
    }

    /**
     * These variables' responses to these shocks alone, if the solution is plainly unique. It is quicker than the
     * whole decision rule, and says nothing if it cannot tell.
     */
    public Optional<StateSpace> responses(double[] point, List<Integer> shocks, List<Integer> observed)
            throws NoSolutionException {
        return parts.computeIfAbsent(
                        new Wanted(shocks, observed),
                        wanted -> new RelevantPart(this, slots, wanted.shocks(), wanted.variables()))
                .responses(values(point));
    }

    /** The coefficient in each slot. */
    private double[] values(double[] point) throws NoSolutionException {
        Cancellation.check();
        double[] derivatives = model.dynamic().derivatives(point);
        double[] values = new double[slots.size()];
        for (int k = 0; k < values.length; k++) {
            values[k] = k < partialOf.length ? derivatives[partialOf[k]] : (k - partialOf.length) % 2 == 0 ? 1 : -1;
            if (!Double.isFinite(values[k])) {
                throw undefined(model.dynamic().partials().get(partialOf[k]), values[k], point);
            }
        }
        return values;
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
