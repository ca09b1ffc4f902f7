package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.matlab.MatlabValue.Numbers;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Operation;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Token;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Evaluates a MATLAB expression as it reads it, or throws {@link Unevaluable}. */
final class MatlabEvaluator {
    /** The binary operators but for powers, loosest first. */
    private static final List<Set<String>> LEVELS = List.of(
            Set.of("||"),
            Set.of("&&"),
            Set.of("|"),
            Set.of("&"),
            Set.of("==", "~=", "!=", "<", ">", "<=", ">="),
            Set.of(":"),
            Set.of("+", "-"),
            Set.of("*", "/", ".*", "./"));

    private static final Token END = Token.endAt(0);

    private final List<Token> tokens;
    private final Arithmetic arithmetic;
    private final MatlabWorkspace workspace;
    private int position;
    private int depth;

    /** Between square brackets a blank can separate two elements. */
    private boolean inList;

    /** What {@code end} stands for in the index being read, or -1. */
    private int lastIndex = -1;

    MatlabEvaluator(List<Token> tokens, Arithmetic arithmetic) {
        this.tokens = tokens;
        this.arithmetic = arithmetic;
        this.workspace = arithmetic.workspace();
    }

    /** The value of all the tokens. */
    MatlabValue value() {
        return finished(binary(0));
    }

    /** The values of tokens that are one list in parentheses. */
    List<MatlabValue> argumentList() {
        expect("(");
        return finished(arguments(")", null));
    }

    /** A variable, or a function, with its arguments if it has any. */
    static MatlabValue named(String name, List<MatlabValue> arguments, Arithmetic arithmetic) {
        MatlabValue variable = arithmetic.workspace().find(name);
        if (variable != null) {
            return arguments.isEmpty()
                    ? Arithmetic.known(variable)
                    : arithmetic.index(arithmetic.numbers(variable), arguments);
        }
        MatlabValue result = new Library(arithmetic).call(name, arguments);
        if (result != null) {
            return result;
        }
        UnknownCause fog = arithmetic.workspace().fog();
        throw fog != null ? new Unevaluable(fog) : unknown(name, !arguments.isEmpty(), arithmetic);
    }

    private static Unevaluable unknown(String name, boolean called, Arithmetic arithmetic) {
        if (Effects.isDynareState(name)) {
            return arithmetic.cannot(name + " is internal to Dynare");
        }
        return arithmetic.cannot(
                called
                        ? "the MATLAB function " + Scanning.quote(name) + " is not available"
                        : Scanning.quote(name) + " has no value here");
    }

    private <T> T finished(T result) {
        if (position < tokens.size()) {
            throw unexpected();
        }
        return result;
    }

    private MatlabValue binary(int lowest) {
        MatlabValue left = unary();
        for (int level = level(); level >= lowest; level = level()) {
            String operator = tokens.get(position++).text();
            MatlabValue right = binary(level + 1);
            if (!operator.equals(":")) {
                left = arithmetic.binary(operator, left, right);
            } else if (accept(":")) {
                double to = arithmetic.constant(binary(level + 1));
                left = arithmetic.range(arithmetic.constant(left), arithmetic.constant(right), to);
            } else {
                left = arithmetic.range(arithmetic.constant(left), 1, arithmetic.constant(right));
            }
        }
        return left;
    }

    private int level() {
        Token token = peek(0);
        boolean signsNextElement = inList && (token.is("-") || token.is("+")) && spaced(0) && !spaced(1);
        for (int level = 0; token.kind() == Token.Kind.SIGN && !signsNextElement && level < LEVELS.size(); level++) {
            if (LEVELS.get(level).contains(token.text())) {
                return level;
            }
        }
        return -1;
    }

    private MatlabValue unary() {
        return prefixed(true);
    }

    /** A sign binds more loosely than a power, except in an exponent: 2^-3^2 is (2^-3)^2. */
    private MatlabValue prefixed(boolean withPowers) {
        if (++depth > Limits.NESTING) {
            throw arithmetic.cannot("the expression is nested more than " + Limits.NESTING + " deep");
        }
        MatlabValue value;
        if (accept("-")) {
            value = arithmetic.map(List.of(prefixed(withPowers)), x -> Exprs.unary(Operation.NEGATE, x.get(0)));
        } else if (accept("+")) {
            value = arithmetic.numbers(prefixed(withPowers));
        } else if (accept("~") || accept("!")) {
            value = arithmetic.map(List.of(prefixed(withPowers)), x -> Arithmetic.isFalse(x.get(0)));
        } else {
            value = withPowers ? powers() : primary();
        }
        depth--;
        return value;
    }

    private MatlabValue powers() {
        MatlabValue value = primary();
        while (true) {
            if (peek(0).is("^") || peek(0).is(".^")) {
                value = arithmetic.binary(tokens.get(position++).text(), value, prefixed(false));
            } else if (accept("'") || accept(".'")) {
                workspace.make(arithmetic.numbers(value).size(), arithmetic.location());
                value = arithmetic.numbers(value).transposed();
            } else {
                return value;
            }
        }
    }

    private MatlabValue primary() {
        Token token = peek(0);
        if (token.kind() == Token.Kind.NUMBER || token.kind() == Token.Kind.STRING) {
            position++;
            return token.kind() == Token.Kind.STRING
                    ? new MatlabValue.Text(token.text())
                    : Numbers.scalar(Scanning.number(token.text()));
        }
        if (token.isName()) {
            position++;
            return selections(name(token.text()));
        }
        if (accept("(")) {
            List<MatlabValue> inner = arguments(")", null);
            if (inner.size() == 1) {
                return inner.get(0);
            }
        } else if (accept("[")) {
            return arithmetic.concatenate(rows("]"));
        } else if (accept("{")) {
            return new MatlabValue.Names(rows("}").stream()
                    .flatMap(List::stream)
                    .map(arithmetic::text)
                    .toList());
        }
        throw unexpected();
    }

    private MatlabValue name(String name) {
        if (name.equals("end") && lastIndex >= 0) {
            return Numbers.scalar(lastIndex);
        }
        if (name.equals("M_") && accept(".")) {
            return modelField(field());
        }
        if (workspace.find(name) != null || !opens("(")) {
            return named(name, List.of(), arithmetic);
        }
        List<MatlabValue> arguments;
        try {
            arguments = arguments(")", null);
        } catch (Unevaluable e) {
            // Of a solver and the function handle that it is given, the solver is the one to name.
            throw peek(0).is("@") ? unknown(name, true, arithmetic) : e;
        }
        return named(name, arguments, arithmetic);
    }

    private MatlabValue modelField(String field) {
        if (!field.equals("params") || !opens("(")) {
            return workspace.modelField(field, arithmetic.location());
        }
        // Only the parameters asked for are read: another may be unknown.
        List<Declaration> parameters = workspace.parameters();
        Numbers all = Numbers.column(new AbstractList<>() {
            @Override
            public Expr get(int index) {
                return workspace.parameter(parameters.get(index).symbol(), arithmetic.location());
            }

            @Override
            public int size() {
                return parameters.size();
            }
        });
        return arithmetic.index(all, arguments(")", all));
    }

    /** Indices and fields after a name. */
    private MatlabValue selections(MatlabValue start) {
        MatlabValue value = start;
        while (true) {
            if (value instanceof Numbers numbers && opens("(")) {
                boolean all = peek(0).is(":") && peek(1).is(")");
                List<MatlabValue> indices = arguments(")", numbers);
                value = all ? Numbers.column(numbers.elements()) : arithmetic.index(numbers, indices);
            } else if (value instanceof MatlabValue.Names list && opens("{")) {
                value = oneOf(list, "}");
            } else if (value instanceof MatlabValue.Names list && opens("(")) {
                value = oneOf(list, ")");
            } else if (value instanceof MatlabValue.Fields structure && accept(".")) {
                String field = field();
                value = Arithmetic.known(Optional.ofNullable(structure.fields().get(field))
                        .orElseThrow(() -> arithmetic.cannot("there is no field " + Scanning.quote(field))));
            } else {
                return value;
            }
        }
    }

    /** {@code names{i}}, or {@code names(i, :)} from the time when Dynare kept names as rows of characters. */
    private MatlabValue oneOf(MatlabValue.Names list, String close) {
        List<MatlabValue> indices =
                arguments(close, Numbers.column(Collections.nCopies(list.names().size(), Exprs.ZERO)));
        if (indices.isEmpty()
                || indices.size() > 2
                || (indices.size() == 2 && arithmetic.constant(indices.get(1)) != 1)) {
            throw arithmetic.cannot("a list of names takes one index");
        }
        return new MatlabValue.Text(list.names()
                .get(arithmetic.offset(
                        arithmetic.scalar(indices.get(0)), list.names().size())));
    }

    private String field() {
        if (!peek(0).isName()) {
            throw unexpected();
        }
        return tokens.get(position++).text();
    }

    private List<MatlabValue> arguments(String close, @Nullable Numbers indexed) {
        boolean wasInList = inList;
        int outerLast = lastIndex;
        inList = false;
        List<MatlabValue> values = new ArrayList<>();
        while (!accept(close)) {
            if (!values.isEmpty()) {
                expect(",");
            }
            if (indexed != null) {
                lastIndex = !values.isEmpty() ? indexed.columns() : commaFollows() ? indexed.rows() : indexed.size();
            }
            values.add(indexed != null && accept(":") ? arithmetic.range(1, 1, lastIndex) : binary(0));
        }
        inList = wasInList;
        lastIndex = outerLast;
        return values;
    }

    private boolean commaFollows() {
        int open = 0;
        for (int i = position; i < tokens.size() && open >= 0; i++) {
            if (open == 0 && tokens.get(i).is(",")) {
                return true;
            }
            open += Code.nesting(tokens.get(i));
        }
        return false;
    }

    private List<List<MatlabValue>> rows(String close) {
        boolean wasInList = inList;
        inList = true;
        List<List<MatlabValue>> rows = new ArrayList<>();
        List<MatlabValue> row = new ArrayList<>();
        while (!accept(close)) {
            if (accept(";")) {
                row = new ArrayList<>();
                continue;
            }
            if (row.isEmpty()) {
                rows.add(row);
            }
            row.add(binary(0));
            if (!accept(",") && !peek(0).is(";") && !peek(0).is(close) && !spaced(0)) {
                throw unexpected();
            }
        }
        inList = wasInList;
        return rows;
    }

    private boolean opens(String bracket) {
        return !(inList && spaced(0)) && accept(bracket);
    }

    private boolean spaced(int ahead) {
        return peek(ahead).start() > peek(ahead - 1).end();
    }

    private Token peek(int ahead) {
        int at = position + ahead;
        return at >= 0 && at < tokens.size() ? tokens.get(at) : END;
    }

    private boolean accept(String sign) {
        boolean found = peek(0).is(sign);
        position += found ? 1 : 0;
        return found;
    }

    private void expect(String sign) {
        if (!accept(sign)) {
            throw unexpected();
        }
    }

    private Unevaluable unexpected() {
        if (peek(0).is("@")) {
            return arithmetic.cannot("function handles are not supported");
        }
        return arithmetic.cannot(
                position < tokens.size()
                        ? "this MATLAB expression cannot be read at " + peek(0).quoted()
                        : "this MATLAB expression is incomplete; to continue it on the next line, end this one with ...");
    }
}
