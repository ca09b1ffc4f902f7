package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.matlab.MatlabValue.Numbers;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.Helpers;
import io.saddlepath.modfile.semantics.Role;
import io.saddlepath.modfile.semantics.StatementSequence;
import io.saddlepath.modfile.semantics.SymbolTable;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Operation;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.SourceText;
import io.saddlepath.modfile.text.Token;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Translates {@code function [ys, params, check] = model_steadystate(ys, exo, M_, options_)} into the assignments of a
 * {@code steady_state_model} block, where it is plain enough to follow with certainty. The older form, {@code
 * [ys, check]} with a global {@code M_}, is read too.
 */
public final class SteadyStateFile {
    /** How to do without the file. */
    public static final String REMEDY = "; move its assignments into a steady_state_model block, one 'name = value;' "
            + "each, or give starting values in initval, and then remove the file";

    private static final Expr UNSET = Exprs.number(Double.NaN);

    private final SourceText file;
    private final SymbolTable symbols;
    private final StatementSequence timeline;
    private final MatlabWorkspace workspace;
    private final Arithmetic arithmetic;

    private SteadyStateFile(SourceText file, SymbolTable symbols, Helpers helpers) {
        this.file = file;
        this.symbols = symbols;
        this.timeline = new StatementSequence(helpers);
        this.workspace = new MatlabWorkspace(symbols, timeline, true);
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
        List<String> outputs = names(header.tokens().stream().takeWhile(token -> !token.is("=")));
        List<String> inputs = names(header.tokens().stream().dropWhile(token -> !token.is("=")));
        boolean returnsParameters = outputs.size() == 3;
        if (inputs.isEmpty() || (returnsParameters ? inputs.indexOf("M_") != 2 : outputs.size() != 2)) {
            throw arithmetic.cannot("it does not start 'function [ys, params, check] = name(ys, exo, M_, options_)'");
        }
        List<Declaration> variables = symbols.declarations(Symbol.Kind.ENDOGENOUS);
        workspace.put(inputs.get(0), Numbers.column(Collections.nCopies(variables.size(), UNSET)));
        if (inputs.size() > 1) {
            workspace.put(inputs.get(1), shocks());
        }
        MatlabSession session = new MatlabSession(symbols, timeline, files, Extent.FIRST_COMPUTATION, workspace);
        session.runAll(file, header.next(), file.text().length());
        session.requireBlocksClosed();
        requirePlain();
        List<Expr> levels = result(outputs.get(0), variables.size());
        Expr check = result(outputs.get(outputs.size() - 1), 1).get(0);
        if (returnsParameters) {
            setParameters(result(outputs.get(1), workspace.parameters().size()));
        }
        setVariables(variables, levels, Exprs.binary(Operation.MAX, Arithmetic.isTrue(check), session.returnedEarly()));
        return timeline.finish(Set.of(), true).stream()
                .map(Statement.Assignment.class::cast)
                .toList();
    }

    /** The names of one side of the header, after the word 'function' or the function's own name. */
    private static List<String> names(Stream<Token> side) {
        return side.filter(token -> token.isName() || token.is("~"))
                .skip(1)
                .map(Token::text)
                .toList();
    }

    private Numbers shocks() {
        return Numbers.column(symbols.declarations(Symbol.Kind.EXOGENOUS).stream()
                .filter(shock -> symbols.role(shock.symbol()) == Role.EXOGENOUS)
                .<Expr>map(shock -> new Expr.Reference(shock.symbol(), 0, arithmetic.location()))
                .toList());
    }

    private void requirePlain() {
        for (Statement statement : timeline.finish(Set.of(), true)) {
            if (statement instanceof Statement.Unsupported obstacle) {
                String reason = obstacle.reason();
                throw new Unevaluable(reason.replace(Interpreter.REMEDY, ""), obstacle.location());
            }
            if (!(statement instanceof Statement.Assignment)) {
                throw new Unevaluable("it calls a Dynare command", statement.location());
            }
        }
        for (Declaration parameter : workspace.parameters()) {
            UnknownCause doubt = timeline.doubtAbout(parameter.symbol());
            if (doubt != null) {
                throw new Unevaluable(doubt);
            }
        }
    }

    private List<Expr> result(String name, int size) {
        Numbers values = arithmetic.numbers(MatlabEvaluator.named(name, List.of(), arithmetic));
        if (values.size() != size) {
            throw arithmetic.cannot("'" + name + "' has " + values.size() + " elements, not " + size);
        }
        return values.elements();
    }

    private void setParameters(List<Expr> values) {
        for (int i = 0; i < values.size(); i++) {
            Symbol parameter = workspace.parameters().get(i).symbol();
            if (!timeline.isCopyOf(parameter, values.get(i))) {
                assign(parameter, values.get(i));
            }
        }
    }

    /** Where the file reports failure, adding 0/0 leaves the variables without a value. */
    private void setVariables(List<Declaration> variables, List<Expr> levels, Expr failed) {
        Expr zero = timeline.hold(
                "check", Exprs.binary(Operation.DIVIDE, Exprs.ZERO, Arithmetic.isFalse(failed)), arithmetic.location());
        if (zero.equals(UNSET)) {
            throw arithmetic.cannot("it always reports failure");
        }
        for (int i = 0; i < levels.size(); i++) {
            Expr level = levels.get(i);
            boolean checked = !zero.equals(Exprs.ZERO) && !level.equals(UNSET);
            assign(variables.get(i).symbol(), checked ? Exprs.binary(Operation.ADD, level, zero) : level);
        }
    }

    private void assign(Symbol target, Expr value) {
        if (value.equals(UNSET)) {
            throw arithmetic.cannot("it gives '" + target.name() + "' no value");
        }
        timeline.add(new Statement.Assignment(target, value, arithmetic.location()));
    }
}
