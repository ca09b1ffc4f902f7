package io.saddlepath.engine.model;

import io.saddlepath.engine.symbolic.Graph;
import io.saddlepath.engine.symbolic.Input;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Operation;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Turns a model's syntax into graph nodes, in standard timing and with trends removed. */
final class Lowering {
    private static final int MAX_NODES = 3_000_000;

    private final Model model;
    private final Graph graph;
    private final List<Integer> locals = new ArrayList<>();
    private final Map<Symbol, Integer> deflators = new HashMap<>();
    private final Set<Symbol> deflating = new HashSet<>();
    /** The index of the variable that stands for each expected expression, in order of appearance. */
    private final Map<Integer, Integer> expectations = new LinkedHashMap<>();

    private final Map<Integer, Expr.Reference> parameterUses = new HashMap<>();

    private boolean shiftsPredetermined = true;

    Lowering(Model model, Graph graph) {
        this.model = model;
        this.graph = graph;
        model.locals().forEach(local -> locals.add(lower(local)));
    }

    /** Left side less right side. */
    int value(Expr left, Expr right) {
        return detrend(graph.subtract(lower(left), lower(right)));
    }

    int value(Expr expr) {
        return detrend(lower(expr));
    }

    /** A planner's objective, in which Dynare leaves a predetermined variable at the date written. */
    int objective(Expr expr) {
        shiftsPredetermined = false;
        int node = value(expr);
        shiftsPredetermined = true;
        return node;
    }

    /** The log of a trend's growth factor from today to tomorrow. */
    int logGrowth(int trend) {
        Model.Trend declared = model.trends().get(trend);
        int growth = shift(lower(declared.expression()), 1);
        return declared.inLogs() ? growth : graph.apply(Operation.LOG, growth);
    }

    /** The expression with every variable and shock at its steady state. */
    int atSteadyState(int node) {
        return graph.substitute(node, input -> graph.input(atSteadyState(input)));
    }

    /** The expressions whose expectations have become variables, after the declared ones. Complete once all equations are. */
    List<Integer> expectedExpressions() {
        return List.copyOf(expectations.keySet()).stream().map(this::detrend).toList();
    }

    /** Where the model first reads a parameter. */
    Expr.Reference firstUse(int parameter) {
        return Objects.requireNonNull(parameterUses.get(parameter));
    }

    private int lower(Expr expr) {
        if (graph.size() > MAX_NODES) {
            throw new ModFileException(model.location(), "the model expands to more than " + MAX_NODES + " operations");
        }
        if (expr instanceof Expr.Constant constant) {
            return graph.constant(constant.value());
        }
        if (expr instanceof Expr.Reference reference) {
            return reference(reference);
        }
        if (expr instanceof Expr.Chain chain) {
            int node = lower(chain.first());
            for (Expr.Link link : chain.links()) {
                int operand = lower(link.operand());
                node = link.operation() == Operation.SUBTRACT
                        ? graph.difference(node, operand)
                        : graph.apply(link.operation(), node, operand);
            }
            return node;
        }
        if (expr instanceof Expr.Call call) {
            int first = lower(call.arguments().get(0));
            return graph.apply(
                    call.operation(),
                    first,
                    call.arguments().size() > 1 ? lower(call.arguments().get(1)) : first);
        }
        if (expr instanceof Expr.External call) {
            return graph.external(
                    call.function(), call.arguments().stream().map(this::lower).toList(), List.of());
        }
        if (expr instanceof Expr.SteadyState steady) {
            return atSteadyState(detrend(lower(steady.argument())));
        }
        // E(t+k) f(t) is x(t+k), where x(t) = E(t) f(t-k).
        Expr.Expectation expectation = (Expr.Expectation) expr;
        int expected = shift(lower(expectation.argument()), -expectation.informationDate());
        expectations.putIfAbsent(expected, model.endogenous().size() + expectations.size());
        int variable = Objects.requireNonNull(expectations.get(expected));
        return graph.input(new Input(Input.Kind.ENDOGENOUS, variable, expectation.informationDate()));
    }

    private int reference(Expr.Reference reference) {
        Symbol symbol = reference.symbol();
        return switch (symbol.kind()) {
            case ENDOGENOUS -> variable(reference);
            case EXOGENOUS -> graph.input(new Input(Input.Kind.EXOGENOUS, symbol.index(), reference.lead()));
            case TREND -> graph.input(new Input(Input.Kind.TREND, symbol.index(), reference.lead()));
            case LOCAL -> shift(locals.get(symbol.index()), reference.lead());
            case PARAMETER -> {
                parameterUses.putIfAbsent(symbol.index(), reference);
                yield graph.input(new Input(Input.Kind.PARAMETER, symbol.index(), 0));
            }
            case HELPER ->
                throw new ModFileException(
                        reference.location(), "declare '" + symbol.name() + "' as a parameter to use it in the model");
        };
    }

    private int variable(Expr.Reference reference) {
        Symbol symbol = reference.symbol();
        int lead =
                reference.lead() - (shiftsPredetermined && model.predetermined().contains(symbol) ? 1 : 0);
        int node = graph.input(new Input(Input.Kind.ENDOGENOUS, symbol.index(), lead));
        Model.Trend deflator = model.deflators().get(symbol);
        if (deflator == null) {
            return node;
        }
        Integer level = deflators.get(symbol);
        if (level == null) {
            if (!deflating.add(symbol)) {
                throw new ModFileException(
                        reference.location(), "the deflator of '" + symbol.name() + "' depends on itself");
            }
            level = lower(deflator.expression());
            deflators.put(symbol, level);
        }
        return graph.apply(deflator.inLogs() ? Operation.ADD : Operation.MULTIPLY, node, shift(level, lead));
    }

    /** The same expression some periods later. */
    int shift(int node, int periods) {
        if (periods == 0) {
            return node;
        }
        return graph.substitute(node, input -> {
            boolean dated = input.moves() || input.kind() == Input.Kind.TREND;
            return graph.input(dated ? new Input(input.kind(), input.index(), input.lead() + periods) : input);
        });
    }

    /** Writes each lead or lag of a trend as today's level and the growth factors in between. */
    private int detrend(int node) {
        if (model.trends().isEmpty()) {
            return node;
        }
        return graph.substitute(node, input -> input.kind() == Input.Kind.TREND ? trend(input) : graph.input(input));
    }

    private int trend(Input input) {
        Model.Trend trend = model.trends().get(input.index());
        int growth = lower(trend.expression());
        if (graph.inputs(growth).stream().anyMatch(used -> used.kind() == Input.Kind.TREND)) {
            throw new ModFileException(
                    model.location(), "a growth factor must be stationary, but one depends on a trend");
        }
        int level = graph.input(new Input(Input.Kind.TREND, input.index(), 0));
        for (int t = 1; t <= input.lead(); t++) {
            level = graph.apply(trend.inLogs() ? Operation.ADD : Operation.MULTIPLY, level, shift(growth, t));
        }
        for (int t = 0; t > input.lead(); t--) {
            level = graph.apply(trend.inLogs() ? Operation.SUBTRACT : Operation.DIVIDE, level, shift(growth, t));
        }
        return level;
    }

    private static Input atSteadyState(Input input) {
        return switch (input.kind()) {
            case ENDOGENOUS -> new Input(Input.Kind.STEADY_ENDOGENOUS, input.index(), 0);
            case EXOGENOUS -> new Input(Input.Kind.STEADY_EXOGENOUS, input.index(), 0);
            default -> input;
        };
    }
}
