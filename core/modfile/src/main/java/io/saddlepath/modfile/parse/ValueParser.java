package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.matlab.Unevaluable;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.SourceText;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.stream.Collectors;

/** The statements that give values to parameters and variables. */
record ValueParser(Context context) {
    /** {@code name = expression;} for a declared name. */
    void assignment(Token name, Symbol target) {
        Lexer lexer = context.lexer();
        if (target.kind() != Symbol.Kind.PARAMETER) {
            throw lexer.error(
                    name,
                    name.quoted() + " is " + context.symbols().role(target).description()
                            + ", not a parameter; it belongs in a model, initval or steady_state_model block");
        }
        lexer.expect("=");
        WorkspaceScope scope = new WorkspaceScope(context);
        Expr value = scope.expression();
        lexer.endStatement();
        UnknownCause doubt = scope.doubt();
        if (doubt == null) {
            context.session().setParameter(target, value, true, lexer.locate(name));
        } else {
            context.session().loseParameter(target, doubt, lexer.locate(name));
        }
    }

    /** {@code initval}, and also {@code endval}: both set the point from which the steady state is sought. */
    void initialValues(Token keyword) {
        Lexer lexer = context.lexer();
        List<Statement.Option> options = new OptionParser(lexer).options(keyword, BlockOptions.INITVAL);
        boolean allRequired = options.stream().anyMatch(option -> option.name().equals("all_values_required"));
        lexer.endStatement();
        if (BlockOptions.learntIn(options) > 1) {
            laterValues(keyword, BlockOptions.learntIn(options));
            return;
        }
        WorkspaceScope scope = new WorkspaceScope(context);
        List<Statement.Assignment> assignments = new ArrayList<>();
        while (!context.endsBlock(keyword)) {
            Location location = lexer.locate(lexer.peek());
            Symbol target = context.declared("a variable or a shock", Symbol.Kind.ENDOGENOUS, Symbol.Kind.EXOGENOUS);
            lexer.expect("=");
            Statement.Assignment line = new Statement.Assignment(target, scope.expression(), location);
            assignments.add(line);
            scope.follow(line);
            lexer.endStatement();
        }
        if (allRequired) {
            requireAll(assignments, keyword);
        }
        scope.add(
                new Statement.InitialValues(assignments, keyword.isWord("endval"), lexer.locate(keyword)),
                keyword.lowerCase());
    }

    /** The lines of {@code endval(learnt_in=...)}, which may also be {@code e += x;} or {@code e *= x;}. */
    private void laterValues(Token keyword, int learntIn) {
        Lexer lexer = context.lexer();
        WorkspaceScope scope = new WorkspaceScope(context);
        List<Statement.Assignment> values = new ArrayList<>();
        while (!context.endsBlock(keyword)) {
            Location location = lexer.locate(lexer.peek());
            Symbol shock = context.declared("a shock", Symbol.Kind.EXOGENOUS);
            String sign =
                    lexer.peek().is("+") || lexer.peek().is("*") ? lexer.next().text() : "";
            lexer.expect("=");
            Expr value = context.hold("this value", scope.expression(), location);
            values.add(new Statement.Assignment(
                    shock,
                    sign.isEmpty()
                            ? value
                            : Exprs.binary(Exprs.operator(sign), new Expr.Reference(shock, 0, location), value),
                    location));
            lexer.endStatement();
        }
        scope.add(new Statement.News(learntIn, false, List.of(), List.of(), values, lexer.locate(keyword)), "endval");
    }

    private void requireAll(List<Statement.Assignment> assignments, Token keyword) {
        Set<Symbol> given =
                assignments.stream().map(Statement.Assignment::target).collect(Collectors.toSet());
        for (Symbol.Kind kind : List.of(Symbol.Kind.ENDOGENOUS, Symbol.Kind.EXOGENOUS)) {
            for (Declaration declaration : context.symbols().declarations(kind)) {
                if (!given.contains(declaration.symbol())) {
                    throw context.lexer()
                            .error(
                                    keyword,
                                    "all_values_required is set, but '" + declaration.name() + "' gets no value");
                }
            }
        }
    }

    /** {@code homotopy_setup}, whose lines are {@code name, to;} or {@code name, from, to;}. */
    void homotopy(Token keyword) {
        Lexer lexer = context.lexer();
        new OptionParser(lexer).options(keyword, OptionTable.NONE);
        lexer.endStatement();
        WorkspaceScope scope = new WorkspaceScope(context);
        List<Statement.Assignment> from = new ArrayList<>();
        List<Statement.Assignment> to = new ArrayList<>();
        while (!context.endsBlock(keyword)) {
            Location location = lexer.locate(lexer.peek());
            Symbol target = context.declared("a parameter or a shock", Symbol.Kind.PARAMETER, Symbol.Kind.EXOGENOUS);
            lexer.expect(",");
            Expr value = context.hold("this value", scope.expression(), location);
            if (lexer.accept(",")) {
                from.add(new Statement.Assignment(target, value, location));
                value = context.hold("this value", scope.expression(), location);
            }
            to.add(new Statement.Assignment(target, value, location));
            lexer.endStatement();
        }
        scope.add(new Statement.Homotopy(from, to, lexer.locate(keyword)), "homotopy_setup");
    }

    /** {@code load_params_and_steady_state}, whose file has a name and a number on each line. */
    void savedValues(Token keyword) {
        Location location = context.lexer().locate(keyword);
        String name = fileName();
        try {
            load(context.session().dataFile(name, location), location);
        } catch (Unevaluable e) {
            context.session().obstruct(e.doubt());
        }
    }

    /** Takes {@code (name);}. */
    String fileName() {
        Lexer lexer = context.lexer();
        lexer.expect("(");
        StringBuilder name = new StringBuilder();
        while (!lexer.peek().is(")") && !lexer.peek().is(";") && !lexer.atEnd()) {
            name.append(lexer.next().text());
        }
        lexer.expect(")");
        lexer.endStatement();
        return name.toString();
    }

    private void load(SourceText file, Location location) {
        List<Statement.Assignment> values = new ArrayList<>();
        StringTokenizer words = new StringTokenizer(file.text());
        while (words.hasMoreTokens()) {
            String name = words.nextToken();
            String text = words.hasMoreTokens() ? words.nextToken() : "";
            Expr value = Exprs.number(Scanning.signedNumber(text)
                    .orElseThrow(() -> new Unevaluable(
                            new UnknownCause(file.name() + " has no number after " + Scanning.quote(name), location))));
            // The file also lists Dynare's auxiliary variables.
            Symbol symbol = context.symbols().find(name);
            if (symbol != null && symbol.kind() == Symbol.Kind.PARAMETER) {
                context.session().setParameter(symbol, value, false, location);
            } else if (symbol != null && symbol.kind() != Symbol.Kind.TREND) {
                values.add(new Statement.Assignment(symbol, value, location));
            }
        }
        context.session().add(new Statement.InitialValues(values, false, location));
    }
}
