package io.saddlepath.modfile.macro;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Evaluates macro expressions. */
final class TermEvaluator {
    private static final Set<String> COMPARISONS = Set.of("==", "!=", "in");

    /** Deep enough for any expression that parses; it is recursive functions that meet it. */
    private static final int DEEPEST = 4 * Limits.NESTING;

    private final Variables variables;
    private final Budget budget;

    /** The arguments of the function being evaluated, or null outside any. */
    private @Nullable Map<String, MacroLiteral> arguments;

    private int depth;

    TermEvaluator(Variables variables, Budget budget) {
        this.variables = variables;
        this.budget = budget;
    }

    MacroLiteral evaluate(Term term) {
        budget.tick();
        depth++;
        MacroLiteral value = dispatch(term);
        depth--;
        return value;
    }

    boolean holds(Term condition, Location location) {
        return Operators.truth(evaluate(condition), location);
    }

    /** Binds the names to each element that passes the filter. As in Dynare, they keep their last values. */
    void iterate(Term.Iteration iteration, Consumer<MacroLiteral> body) {
        Location location = iteration.location();
        MacroLiteral array = evaluate(iteration.array());
        if (!(array instanceof MacroLiteral.Sequence sequence)) {
            throw new ModFileException(location, "a macro loop runs over an array or a range, not " + array.type());
        }
        for (MacroLiteral element : sequence.elements()) {
            budget.spend(iteration.names().size(), location);
            bind(iteration.names(), element, location);
            if (iteration.filter() == null || holds(iteration.filter(), location)) {
                body.accept(element);
            }
        }
    }

    private void bind(List<String> names, MacroLiteral element, Location location) {
        List<MacroLiteral> parts = names.size() != 1 && element instanceof MacroLiteral.Sequence tuple
                ? tuple.elements()
                : List.of(element);
        if (parts.size() != names.size()) {
            throw new ModFileException(
                    location, Scanning.quote(element.show()) + " is not a tuple of " + names.size() + " elements");
        }
        for (int i = 0; i < names.size(); i++) {
            if (arguments != null) {
                arguments.put(names.get(i), parts.get(i));
            } else {
                variables.set(names.get(i), parts.get(i), location);
            }
        }
    }

    private MacroLiteral dispatch(Term term) {
        if (term instanceof Term.Literal literal) {
            return literal.value();
        }
        if (term instanceof Term.Variable variable) {
            MacroLiteral argument = arguments == null ? null : arguments.get(variable.name());
            return argument != null ? argument : variables.value(variable.name(), variable.location());
        }
        if (term instanceof Term.Defined test) {
            return new MacroLiteral.Flag(
                    (arguments != null && arguments.containsKey(test.name())) || variables.isDefined(test.name()));
        }
        if (term instanceof Term.Chain chain) {
            return chain(chain);
        }
        if (term instanceof Term.Call call) {
            return call(call);
        }
        if (term instanceof Term.Range range) {
            Location at = range.location();
            double from = Operators.number(evaluate(range.from()), at);
            double step = Operators.number(evaluate(range.step()), at);
            return budget.made(Operators.range(from, step, Operators.number(evaluate(range.to()), at), at), at);
        }
        if (term instanceof Term.Listing listing) {
            Location at = listing.location();
            return budget.made(MacroLiteral.Sequence.of(listing.tuple(), all(listing.elements(), at)), at);
        }
        if (term instanceof Term.Index index) {
            Location at = index.location();
            return budget.made(Operators.index(evaluate(index.target()), all(index.indices(), at), at), at);
        }
        return comprehension((Term.Comprehension) term);
    }

    private List<MacroLiteral> all(List<Term> terms, Location location) {
        List<MacroLiteral> values = new ArrayList<>(terms.size());
        long size = 0;
        for (Term term : terms) {
            MacroLiteral value = evaluate(term);
            size += value.size();
            Budget.requireRoom((double) size, location);
            values.add(value);
        }
        return values;
    }

    private MacroLiteral comprehension(Term.Comprehension comprehension) {
        Location location = comprehension.iteration().location();
        Term result = comprehension.result();
        List<MacroLiteral> elements = new ArrayList<>();
        long[] size = {0};
        iterate(comprehension.iteration(), element -> {
            MacroLiteral value = result == null ? element : evaluate(result);
            size[0] += value.size();
            Budget.requireRoom((double) size[0], location);
            elements.add(value);
        });
        return budget.made(MacroLiteral.Sequence.array(elements), location);
    }

    private MacroLiteral chain(Term.Chain chain) {
        MacroLiteral left = evaluate(chain.first());
        for (Term.Link link : chain.links()) {
            Location at = link.location();
            boolean or = link.operator().equals("||");
            if (or || link.operator().equals("&&")) {
                left = new MacroLiteral.Flag(Operators.truth(left, at) == or ? or : holds(link.operand(), at));
            } else {
                MacroLiteral right = evaluate(link.operand());
                budget.spend(left.size() + right.size(), at);
                if (COMPARISONS.contains(link.operator())) {
                    variables.givenStrings().compared(left, right, at);
                }
                left = budget.made(Operators.apply(link.operator(), left, right, at), at);
            }
        }
        return left;
    }

    private MacroLiteral call(Term.Call call) {
        Location at = call.location();
        List<MacroLiteral> values = all(call.arguments(), at);
        MacroNode.Define function = variables.function(call.name());
        if (function != null) {
            return invoke(function, values, at);
        }
        String name = call.name().toLowerCase(Locale.ROOT);
        if (name.equals("(string)")) {
            return budget.made(new MacroLiteral.Text(budget.show(values.get(0), at)), at);
        }
        if (!name.equals("length")) {
            values.forEach(value -> budget.spend(value.size(), at));
        }
        MacroLiteral result = MacroFunctions.apply(name, values, at);
        if (result == null) {
            throw new ModFileException(
                    at,
                    "there is no macro function " + Scanning.quote(call.name()) + " of " + values.size()
                            + " argument(s)"
                            + Suggestions.hint(call.name(), variables.functionNames(), "an array is indexed as v[1]"));
        }
        return budget.made(result, at);
    }

    private MacroLiteral invoke(MacroNode.Define function, List<MacroLiteral> values, Location location) {
        List<String> parameters = Objects.requireNonNull(function.parameters());
        if (parameters.size() != values.size()) {
            throw new ModFileException(
                    location,
                    "the macro function '" + function.name() + "' takes " + parameters.size() + " argument(s), not "
                            + values.size());
        }
        if (depth > DEEPEST) {
            throw Limits.exceeded(location, "macro functions call each other too deeply", DEEPEST);
        }
        budget.spend(1L + values.size(), location);
        Map<String, MacroLiteral> outer = arguments;
        Map<String, MacroLiteral> inner = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            inner.put(parameters.get(i), values.get(i));
        }
        arguments = inner;
        MacroLiteral result = evaluate(function.value());
        arguments = outer;
        return result;
    }
}
