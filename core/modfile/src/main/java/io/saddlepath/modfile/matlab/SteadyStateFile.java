package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.matlab.Value.Numbers;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.Helpers;
import io.saddlepath.modfile.semantics.Role;
import io.saddlepath.modfile.semantics.SymbolTable;
import io.saddlepath.modfile.semantics.Timeline;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.SourceText;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Translates {@code function [ys, params, check] = model_steadystate(ys, exo, M_, options_)} into the assignments of a
 * {@code steady_state_model} block, where it is plain enough to follow with certainty.
 */
public final class SteadyStateFile {
    /** How to do without the file. */
    public static final String REMEDY = "; move its assignments into a steady_state_model block, one 'name = value;' "
            + "each, or give starting values in initval, and then remove the file";

    private static final Expr UNSET = Exprs.number(Double.NaN);

    private final SourceText file;
    private final SymbolTable symbols;
    private final Timeline timeline;
    private final Workspace workspace;
    private final Arithmetic arithmetic;

    private SteadyStateFile(SourceText file, SymbolTable symbols, Helpers helpers) {
        this.file = file;
        this.symbols = symbols;
        this.timeline = new Timeline(helpers);
        this.workspace = new Workspace(symbols, timeline, true);
        this.arithmetic = new Arithmetic(workspace, file.locate(0));
    }

    public static List<Statement.Assignment> translate(
            SourceText file, SymbolTable symbols, Helpers helpers, SourceFiles files) {
        try {
            return new SteadyStateFile(file, symbols, helpers).run(files);
        } catch (Unevaluable e) {
            throw new ModFileException(
                    e.doubt().location(),
                    "cannot run this steady-state file: " + e.doubt().reason() + REMEDY);
        }
    }

    /** The line that opens a function file; nothing for a script. */
    static Optional<Code.Sentence> header(SourceText file) {
        Code code = new Code(file, file.text().length(), false);
        try {
            Code.Sentence sentence = code.sentenceAt(0);
            while (sentence.tokens().isEmpty() && sentence.next() < code.limit()) {
                sentence = code.sentenceAt(sentence.next());
            }
            return Optional.of(sentence)
                    .filter(first -> !first.tokens().isEmpty()
                            && first.tokens().get(0).text().equals("function"));
        } catch (ModFileException e) {
            throw new Unevaluable(e.reason(), e.location());
        }
    }

    private List<Statement.Assignment> run(SourceFiles files) {
        Code.Sentence header = header(file).orElseThrow(() -> arithmetic.cannot("it is not a function"));
        List<String> names =
                header.tokens().stream().filter(Token::isName).map(Token::text).toList();
        boolean threeResults = header.tokens().stream()
                        .takeWhile(token -> !token.is("="))
                        .filter(Token::isName)
                        .count()
                == 4;
        if (!threeResults || names.size() < 8 || !names.get(7).equals("M_")) {
            throw arithmetic.cannot("it does not start 'function [ys, params, check] = name(ys, exo, M_, options_)'");
        }
        List<Declaration> variables = symbols.declarations(Symbol.Kind.ENDOGENOUS);
        workspace.put(names.get(5), Numbers.column(Collections.nCopies(variables.size(), UNSET)));
        workspace.put(names.get(6), shocks());
        Session session = new Session(symbols, timeline, files, Extent.FIRST_COMPUTATION, workspace);
        session.runAll(file, header.next(), file.text().length());
        session.requireBlocksClosed();
        requirePlain();
        if (!result(names.get(3), 1).equals(List.of(Exprs.ZERO))) {
            throw arithmetic.cannot("its '" + names.get(3) + "' is not simply 0");
        }
        List<Statement.Assignment> results = new ArrayList<>();
        collect(
                workspace.parameters(),
                result(names.get(2), workspace.parameters().size()),
                results);
        collect(variables, result(names.get(1), variables.size()), results);
        results.forEach(timeline::add);
        return timeline.finish(Set.of(), true).stream()
                .map(Statement.Assignment.class::cast)
                .toList();
    }

    private Numbers shocks() {
        return Numbers.column(symbols.declarations(Symbol.Kind.EXOGENOUS).stream()
                .filter(shock -> symbols.role(shock.symbol()) == Role.EXOGENOUS)
                .<Expr>map(shock -> new Expr.Reference(shock.symbol(), 0, arithmetic.location()))
                .toList());
    }

    /** So far the file may only have computed values of its own. */
    private void requirePlain() {
        for (Declaration parameter : workspace.parameters()) {
            if (timeline.isAssigned(parameter.symbol()) || timeline.doubtAbout(parameter.symbol()) != null) {
                throw arithmetic.cannot("it edits M_.params, where it should return 'params'");
            }
        }
        for (Statement statement : timeline.finish(Set.of(), true)) {
            if (statement instanceof Statement.Unsupported obstacle) {
                throw new ModFileException(
                        obstacle.location(), obstacle.reason() + ". To do without the file," + REMEDY.substring(1));
            }
            if (!(statement instanceof Statement.Assignment)) {
                throw new Unevaluable("it calls a Dynare command", statement.location());
            }
        }
    }

    private List<Expr> result(String name, int size) {
        Numbers values = arithmetic.numbers(Evaluator.named(name, List.of(), arithmetic));
        if (values.size() != size) {
            throw arithmetic.cannot("'" + name + "' has " + values.size() + " elements, not " + size);
        }
        return values.elements();
    }

    /** Every value is held before any is assigned, since the results take effect together. */
    private void collect(List<Declaration> targets, List<Expr> values, List<Statement.Assignment> results) {
        for (int i = 0; i < targets.size(); i++) {
            Symbol target = targets.get(i).symbol();
            Expr value = values.get(i);
            if (value.equals(UNSET)) {
                throw arithmetic.cannot("it gives '" + target.name() + "' no value");
            }
            if (!(value instanceof Expr.Reference same && same.symbol().equals(target))) {
                results.add(new Statement.Assignment(target, arithmetic.hold(value), arithmetic.location()));
            }
        }
    }
}
