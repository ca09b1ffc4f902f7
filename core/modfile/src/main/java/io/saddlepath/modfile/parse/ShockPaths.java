package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.matlab.MatlabSession;
import io.saddlepath.modfile.matlab.Unevaluable;
import io.saddlepath.modfile.semantics.Computation;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.StatementSequence;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The entries with {@code periods} and {@code values} in all {@code shocks} and {@code mshocks} blocks so far. */
final class ShockPaths {
    private static final int LAST_PERIOD = 10_000_000;

    private record Span(int first, int last) {}

    private final Context context;
    private final Lexer lexer;
    private final Symbol.Kind kind;
    private final MatlabSession session;
    private final List<Statement.ShockPath> paths = new ArrayList<>();
    private final List<Location> unread = new ArrayList<>();
    private @Nullable UnknownCause doubt;

    /** Only in a block of news, whose entries may add to or multiply what was expected. */
    private @Nullable List<Statement.ShockPath> added;

    ShockPaths(Context context) {
        this(context, Symbol.Kind.EXOGENOUS);
    }

    private ShockPaths(Context context, Symbol.Kind kind) {
        this.kind = kind;
        this.context = context;
        this.lexer = context.lexer();
        this.session = context.session();
    }

    /** An {@code mshocks} block. */
    void multiplying(Token keyword) {
        for (Statement.Option option : new OptionParser(lexer).options(keyword, BlockOptions.SHOCKS)) {
            option(option);
        }
        lexer.endStatement();
        entries(keyword, true);
    }

    /** A {@code conditional_forecast_paths} block. */
    static void conditions(Context context, Token keyword) {
        ShockPaths block = new ShockPaths(context, Symbol.Kind.ENDOGENOUS);
        context.lexer().endStatement();
        block.entries(keyword, false);
        context.session()
                .add(new Statement.Conditions(block.read(), context.lexer().locate(keyword)));
    }

    private void entries(Token keyword, boolean multiplies) {
        while (!context.endsBlock(keyword)) {
            Token start = lexer.peek();
            expectWord("var");
            Symbol shock = context.declared(kind == Symbol.Kind.EXOGENOUS ? "a shock" : "an endogenous variable", kind);
            lexer.endStatement();
            expectWord("periods");
            entry(start, shock, multiplies);
        }
    }

    /** An option of either block. */
    void option(Statement.Option option) {
        if (option.name().equals("overwrite")) {
            paths.clear();
            doubt = null;
        } else if (doubt == null) {
            doubt = new UnknownCause(
                    "the option '" + option.name() + "' is not supported in mshocks; use 'multiply' in a shocks block",
                    option.location());
        }
    }

    /** The rest of a {@code shocks} block with {@code surprise} or {@code learnt_in}. */
    static void news(Context context, Token keyword, int learntIn, boolean overwrite) {
        ShockPaths block = new ShockPaths(context);
        block.added = new ArrayList<>();
        block.entries(keyword, false);
        Optional.ofNullable(block.doubt)
                .ifPresent(cause -> context.session().obstruct(cause, Set.of(Computation.OTHER)));
        context.session()
                .add(new Statement.News(
                        learntIn,
                        overwrite,
                        block.paths,
                        block.added,
                        List.of(),
                        context.lexer().locate(keyword)));
    }

    /** The rest of an entry, after the word {@code periods}. */
    void entry(Token start, Symbol shock, boolean multiplies) {
        if (shock.kind() != kind) {
            throw lexer.error(start, "'" + shock.name() + "' is endogenous; only a shock can be given values");
        }
        List<Span> spans = list(this::span);
        String verb =
                added != null && (lexer.peek().isWord("add") || lexer.peek().isWord("multiply"))
                        ? lexer.peek().lowerCase()
                        : "values";
        expectWord(verb);
        List<List<Expr>> values = list(this::values);
        if (spans.size() != values.size()) {
            throw lexer.error(
                    start,
                    "'" + shock.name() + "' has " + spans.size() + " period(s) or range(s) and " + values.size()
                            + " value(s); give one value for each");
        }

        Location location = lexer.locate(start);

        unread.add(location);
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            int count = values.get(i).size();
            if (count != 1 && count != span.last() - span.first() + 1 && doubt == null) {
                doubt = new UnknownCause(
                        "'" + shock.name() + "' has " + count + " values for periods " + span.first() + " to "
                                + span.last() + "; give one value, or one for each period",
                        location);
            }
            (verb.equals("add") ? Objects.requireNonNull(added) : paths)
                    .add(new Statement.ShockPath(
                            shock,
                            span.first(),
                            span.last(),
                            values.get(i),
                            multiplies || verb.equals("multiply"),
                            location));
        }
    }

    /** The paths for a setup, which cannot run if one of them is in doubt. */
    List<Statement.ShockPath> read() {
        Optional.ofNullable(doubt).ifPresent(session::obstruct);
        unread.clear();
        context.expressions()
                .count(
                        lexer.peek(),
                        paths.stream().mapToInt(path -> path.values().size()).sum());
        return List.copyOf(paths);
    }

    /** Notes the entries that no setup has read. */
    void finish() {
        unread.forEach(session::passOver);
    }

    private <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            context.expressions().count(lexer.peek());
            items.add(item.get());
        } while (lexer.accept(",") || !(lexer.peek().is(";") || lexer.peek().isName() || lexer.atEnd()));
        lexer.endStatement();
        return items;
    }

    private Span span() {
        Token start = lexer.peek();
        int first = lexer.integer("a period", LAST_PERIOD);
        int last = lexer.accept(":") ? lexer.integer("the end of the range", LAST_PERIOD) : first;
        if (last < first) {
            throw lexer.error(start, "the range " + first + ":" + last + " ends before it starts");
        }
        return new Span(first, last);
    }

    /** A signed number, or an expression in parentheses, which may give a vector. */
    private List<Expr> values() {
        Token start = lexer.peek();
        if (!start.is("(")) {
            double sign = lexer.accept("-") ? -1 : 1;
            lexer.accept("+");
            Token number = lexer.expect(Token.Kind.NUMBER, "a number, or an expression in parentheses");
            return List.of(Exprs.number(sign * Scanning.number(number.text())));
        }
        WorkspaceScope scope = new WorkspaceScope(context);
        Expr value = context.expressions().parenthesised(scope);
        if (scope.doubt() == null) {
            return List.of(context.hold("this value", value, lexer.locate(start)));
        }
        try {
            return session.workspace()
                    .evaluateVector(
                            lexer.source().text().substring(start.start(), lexer.position()), lexer.locate(start));
        } catch (Unevaluable e) {
            suspect(e.doubt());
            return List.of(value);
        }
    }

    private void suspect(@Nullable UnknownCause cause) {
        if (doubt == null && cause != null) {
            doubt = StatementSequence.needs("the shocks block", cause);
        }
    }

    private void expectWord(String word) {
        if (!lexer.acceptWord(word)) {
            throw lexer.expected("'" + word + "'");
        }
    }
}
