package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.matlab.MatlabSession;
import io.saddlepath.modfile.semantics.Computation;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.Role;
import io.saddlepath.modfile.semantics.StatementSequence;
import io.saddlepath.modfile.syntax.EstimationSetup;
import io.saddlepath.modfile.syntax.EstimationSetup.Line;
import io.saddlepath.modfile.syntax.EstimationSetup.Target;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.PriorShape;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code estimation}, and the statements that prepare for it. */
final class EstimationParser {
    private static final Expr ABSENT = Exprs.number(Double.NaN);
    private static final int PRIOR_NUMBERS = 5;

    private final Context context;

    private final Lexer lexer;
    private final MatlabSession session;
    private final List<Symbol> observed = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final Map<Symbol, Expr> trends = new LinkedHashMap<>();
    private final List<EstimationSetup.Volatility> volatilities = new ArrayList<>();
    private boolean useCalibration;
    private boolean unitRoots;

    private boolean complete;

    /** Where these blocks start, since a loop may come to one again. */
    private int observedAt = -1;

    private int estimatedAt = -1;

    EstimationParser(Context context) {
        this.context = context;
        lexer = context.lexer();
        session = context.session();
    }

    /** Reads the statement that a keyword starts, if it is one of these and is carried out. */
    boolean statement(Token keyword) {

        switch (keyword.lowerCase()) {
            case "varobs" -> observed(keyword);
            case "estimated_params" -> estimated(keyword);
            case "estimated_params_init" -> amendments(keyword, 1);
            case "estimated_params_bounds" -> amendments(keyword, 2);
            case "observation_trends" -> trends(keyword);
            case "heteroskedastic_shocks" -> {
                if (flag("overwrite")) {
                    volatilities.clear();
                }
                volatilities.addAll(new VolatilityParser(context, this::expression).block(keyword));
            }
            case "unit_root_vars" -> {
                context.declaredList("an endogenous variable", Symbol.Kind.ENDOGENOUS);
                unitRoots = true;
            }
            case "estimation" -> command(keyword, session.withPendingOptions(options()));
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Whether the command has been read. */
    boolean isComplete() {
        return complete;
    }

    /** Adds the parameters that trends read to those that need a value. */
    void adjust(Set<Symbol> needed) {
        trends.values().forEach(trend -> Exprs.collectSymbols(trend, needed));
    }

    private void observed(Token keyword) {
        if (observedAt == keyword.start()) {
            observed.clear();
        }
        observedAt = keyword.start();
        if (!observed.isEmpty()) {
            throw lexer.error(keyword, "varobs is given twice; list all the observed variables in one statement");
        }
        for (Symbol variable : context.declaredList("an endogenous variable", Symbol.Kind.ENDOGENOUS)) {
            if (observed.contains(variable)) {
                throw lexer.error(keyword, "'" + variable.name() + "' is listed twice in varobs");
            }
            observed.add(variable);
        }
    }

    private void estimated(Token keyword) {
        if (!flag("overwrite") && !lines.isEmpty() && estimatedAt != keyword.start()) {
            throw lexer.error(
                    keyword,
                    "Dynare's versions differ on whether a second estimated_params replaces the first; join them, or write estimated_params(overwrite)");
        }
        lines.clear();
        estimatedAt = keyword.start();
        while (!context.endsBlock(keyword)) {
            Token first = lexer.peek();
            Target target = target();
            if (indexOf(target) >= 0) {
                throw lexer.error(first, target.name() + " is estimated twice; remove one line");
            }
            Line line = line(first, target);
            if (!lines.isEmpty() && (line.shape() == null) != (lines.get(0).shape() == null)) {
                throw lexer.error(
                        first,
                        "either every line has a prior or none has, but " + target.name() + " and "
                                + lines.get(0).target().name() + " differ");
            }
            lines.add(line);
        }
    }

    private Line line(Token first, Target target) {
        List<Expr> before = new ArrayList<>();
        List<Expr> after = new ArrayList<>();
        PriorShape shape = null;
        while (lexer.accept(",")) {
            Token token = lexer.peek();
            if (shape == null && token.isName() && token.lowerCase().endsWith("_pdf")) {
                shape = PriorShape.named(lexer.next().text())
                        .orElseThrow(() -> lexer.error(
                                token,
                                "unknown prior " + token.quoted() + "; the shapes are "
                                        + Arrays.stream(PriorShape.values())
                                                .map(known -> known.label() + "_pdf")
                                                .collect(Collectors.joining(", "))));
            } else {
                (shape == null ? before : after).add(number());
            }
        }
        lexer.endStatement();
        if (before.size() == 2
                || before.size() > 3
                || (shape != null && (after.size() < 2 || after.size() > PRIOR_NUMBERS))) {
            throw lexer.error(
                    first,
                    "expected NAME [, START [, LOWER, UPPER]] [, SHAPE, MEAN, DEVIATION [, THIRD [, FOURTH [, SCALE]]]]");
        }
        before.addAll(Collections.nCopies(3 - before.size(), ABSENT));
        after.addAll(Collections.nCopies(PRIOR_NUMBERS - after.size(), ABSENT));
        return new Line(target, before.get(0), before.get(1), before.get(2), shape, after, lexer.locate(first));
    }

    /** Lines that replace a starting value, with one number, or the bounds, with two. */
    private void amendments(Token keyword, int count) {
        useCalibration |= flag(count == 1 ? "use_calibration" : "");
        while (!context.endsBlock(keyword)) {
            Token first = lexer.peek();
            Target target = target();
            int index = indexOf(target);
            if (index < 0) {
                throw lexer.error(
                        first,
                        target.name()
                                + " is not in an estimated_params block above; add it there, or remove this line");
            }
            List<Expr> numbers = new ArrayList<>();
            while (numbers.size() < count) {
                lexer.expect(",");
                numbers.add(number());
            }
            lexer.endStatement();
            Line old = lines.get(index);
            lines.set(
                    index,
                    count == 1
                            ? new Line(
                                    old.target(),
                                    numbers.get(0),
                                    old.lower(),
                                    old.upper(),
                                    old.shape(),
                                    old.prior(),
                                    old.location())
                            : new Line(
                                    old.target(),
                                    old.start(),
                                    numbers.get(0),
                                    numbers.get(1),
                                    old.shape(),
                                    old.prior(),
                                    old.location()));
        }
    }

    /** Takes the rest of a block's first line, and says whether it has the one option that it may. */
    private boolean flag(String name) {
        List<Statement.Option> options = new OptionParser(lexer).options();
        for (Statement.Option option : options) {
            if (!option.name().equals(name)) {
                throw new ModFileException(
                        option.location(), "the option " + Scanning.quote(option.name()) + " is not supported here");
            }
        }
        lexer.endStatement();
        return !options.isEmpty();
    }

    private Target target() {
        Token first = lexer.peek();
        if (first.isWord("dsge_prior_weight")) {
            throw lexer.error(first, "DSGE-VAR models are not supported");
        }
        if (lexer.acceptWord("stderr")) {
            Symbol shock = disturbed();
            return new Target(Target.Kind.DEVIATION, shock, shock);
        }
        if (lexer.acceptWord("corr")) {
            Symbol one = disturbed();
            lexer.expect(",");
            Symbol other = disturbed();
            if (one.equals(other) || one.kind() != other.kind()) {
                throw lexer.error(
                        first, "a correlation is between two shocks, or between two observed variables' errors");
            }
            return new Target(Target.Kind.CORRELATION, one, other);
        }
        Symbol parameter = context.declared("a parameter, 'stderr' or 'corr'", Symbol.Kind.PARAMETER);
        return new Target(Target.Kind.PARAMETER, parameter, parameter);
    }

    private Symbol disturbed() {
        Token name = lexer.peek();
        Symbol symbol =
                context.declared("a shock or an observed variable", Symbol.Kind.EXOGENOUS, Symbol.Kind.ENDOGENOUS);
        if (context.symbols().role(symbol) == Role.DETERMINISTIC) {
            throw lexer.error(name, name.quoted() + " is deterministic; declare it with varexo to give it a variance");
        }
        return symbol;
    }

    private int indexOf(Target target) {
        List<Target> known = lines.stream().map(Line::target).toList();
        return Math.max(
                known.indexOf(target),
                known.indexOf(new Target(target.kind(), /* first= */ target.second(), /* second= */ target.first())));
    }

    /** A field, which may be empty. Its value is the one that it has at this point of the file. */
    private Expr number() {
        Token first = lexer.peek();
        return first.is(",") || first.is(";")
                ? ABSENT
                : context.hold("estimated_params", expression(), lexer.locate(first));
    }

    private Expr expression() {
        WorkspaceScope scope = new WorkspaceScope(context);
        Expr value = scope.expression();
        Optional.ofNullable(scope.doubt())
                .ifPresent(doubt -> session.obstruct(
                        StatementSequence.needs("the estimation", doubt), Set.of(Computation.ESTIMATION)));
        return value;
    }

    private void trends(Token keyword) {
        lexer.endStatement();
        trends.clear();
        while (!context.endsBlock(keyword)) {
            Token name = lexer.peek();
            Symbol variable = context.declared("an observed variable", Symbol.Kind.ENDOGENOUS);
            lexer.expect("(");
            if (trends.put(variable, expression()) != null) {
                throw lexer.error(name, "the trend of " + name.quoted() + " is given twice");
            }
            lexer.expect(")");
            lexer.endStatement();
        }
    }

    private void command(Token keyword, List<Statement.Option> written) {
        List<Statement.Option> options = new ArrayList<>(written);
        if (unitRoots) {
            // Before Dynare 4.3 this statement asked for the diffuse filter.
            options.add(new Statement.Option("diffuse_filter", List.of(), lexer.locate(keyword)));
        }

        List<Symbol> variables = context.declaredList("an endogenous variable", Symbol.Kind.ENDOGENOUS);
        if (observed.isEmpty() || lines.isEmpty()) {
            throw lexer.error(
                    keyword,
                    "estimation needs " + (observed.isEmpty() ? "varobs" : "an estimated_params block") + " above it");
        }
        for (Line line : lines) {
            Stream.of(line.target().first(), line.target().second())
                    .forEach(symbol -> requireObserved(symbol, "a measurement error", line.location()));
        }
        trends.keySet().forEach(symbol -> requireObserved(symbol, "a trend", lexer.locate(keyword)));
        session.add(new Statement.Estimation(
                new EstimationSetup(observed, lines, trends, useCalibration, volatilities),
                options,
                variables,
                lexer.locate(keyword)));
        complete = true;
        if (!session.readsEstimation()) {
            session.add(new Statement.Command("estimation", options, variables, lexer.locate(keyword)));
        }
    }

    /** A command whose options may name files and dates, and which may read the observed variables. */
    void otherCommand(Token keyword) {
        List<Statement.Option> options = options();
        List<Symbol> variables = context.declaredList("an endogenous variable", Symbol.Kind.ENDOGENOUS);
        if (!observed.isEmpty()) {
            session.add(new Statement.Estimation(
                    new EstimationSetup(observed, lines, trends, useCalibration, volatilities),
                    List.of(),
                    List.of(),
                    lexer.locate(keyword)));
        }
        session.add(new Statement.Command(keyword.lowerCase(), options, variables, lexer.locate(keyword)));
    }

    /** {@code model_comparison}. Each file becomes a value of the option {@code models}, followed by its prior weight. */
    void comparison(Token keyword) {
        List<Statement.Option> options = options();
        List<String> models = new ArrayList<>();
        while (!lexer.accept(";")) {
            StringBuilder name = new StringBuilder(
                    lexer.expect(Token.Kind.NAME, "the name of a model file").text());
            if (lexer.accept(".")) {
                name.append('.').append(lexer.expect(Token.Kind.NAME, "mod").text());
            }
            models.add(name.toString());
            boolean weighted = lexer.accept("(");
            models.add(weighted ? lexer.next().text() : "1");
            if (weighted) {
                lexer.expect(")");
            }
            lexer.accept(",");
        }
        options.add(new Statement.Option("models", models, lexer.locate(keyword)));
        session.add(new Statement.Command(keyword.lowerCase(), options, List.of(), lexer.locate(keyword)));
    }

    private void requireObserved(Symbol symbol, String what, Location location) {
        if (symbol.kind() == Symbol.Kind.ENDOGENOUS && !observed.contains(symbol)) {
            throw new ModFileException(location, "'" + symbol.name() + "' has " + what + " but is not in varobs");
        }
    }

    /** Values here include file names, ranges of cells and nested lists, so each is kept as the text of its tokens. */
    private List<Statement.Option> options() {
        List<Statement.Option> options = new ArrayList<>();
        boolean open = lexer.accept("(");
        while (open && !lexer.accept(")")) {
            Token name = lexer.expect(Token.Kind.NAME, "an option");
            options.add(new Statement.Option(
                    name.lowerCase(), lexer.accept("=") ? List.of(value()) : List.of(), lexer.locate(name)));
            if (!lexer.accept(",") && !lexer.peek().is(")")) {
                throw lexer.expected("',' or ')'");
            }
        }
        return options;
    }

    private String value() {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        int end = -1;
        while (depth > 0 || !(lexer.peek().is(",") || lexer.peek().is(")"))) {
            if (lexer.atEnd() || (depth == 0 && lexer.peek().is(";"))) {
                throw lexer.expected("',' or ')'");
            }
            Token token = lexer.next();
            context.expressions().count(token);
            depth += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
            text.append(end >= 0 && token.start() > end ? " " : "").append(token.text());
            end = token.end();
        }
        return text.toString();
    }
}
