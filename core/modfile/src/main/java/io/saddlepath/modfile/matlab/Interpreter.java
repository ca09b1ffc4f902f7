package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.semantics.Functions;
import io.saddlepath.modfile.semantics.StatementSequence;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.LocatedText;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.SourceText;
import io.saddlepath.modfile.text.Token;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/** Sorts MATLAB statements into those it runs, those it passes over, and those that could change a result. */
final class Interpreter {
    static final String REMEDY = "; remove the line, or write what it does as Dynare statements";

    /** Scripts and {@code eval} strings within each other. */
    private static final int DEEPEST = 8;

    private static final int STATEMENT_STEPS = 4;

    /** The text given to {@code eval}, all of it located at the call. */
    private record Evaluated(String text, Location call) implements LocatedText {
        @Override
        public Location locate(int offset) {
            return call;
        }
    }

    private final MatlabSession session;
    private final MatlabWorkspace workspace;
    private final ControlFlow flow;
    private final Assignments assignments;
    private final Effects effects;
    private final StrayKeywords strays;
    private int depth;
    private int statements;

    Interpreter(MatlabSession session, MatlabWorkspace workspace, ControlFlow flow, Effects effects) {
        this.session = session;
        this.workspace = workspace;
        this.flow = flow;
        this.effects = effects;
        this.strays = new StrayKeywords(session, workspace, effects);
        this.assignments = new Assignments(session, workspace, flow);
    }

    /** Runs statements to the end of the line, or else of the code, and gives the offset reached. */
    int run(Code code, int from, boolean oneLine) {
        int at = from;
        while (at < code.limit()) {
            Code.Sentence sentence = code.sentenceAt(at);
            at = sentence.tokens().isEmpty() ? sentence.next() : step(code, sentence);
            boolean wentBack = at < sentence.next();
            if (oneLine && (wentBack ? code.source().text().charAt(at - 1) == '\n' : sentence.endsLine())) {
                break;
            }
        }
        return at;
    }

    private int step(Code code, Code.Sentence sentence) {
        List<Token> tokens = sentence.tokens();
        // Loops run out of steps first, so only a file that is this long as written meets the limit on statements.
        workspace.afford(STATEMENT_STEPS);
        if (++statements > Limits.STATEMENTS) {
            throw Limits.exceeded(code.locate(tokens.get(0)), "the file has too many statements", Limits.STATEMENTS);
        }
        try {
            OptionalInt next = flow.follow(code, sentence);
            if (next.isPresent()) {
                strays.refuseAfterEnd(code, tokens);
                return next.getAsInt();
            }
            if (!flow.isSkipped() && !strays.refuse(code, tokens)) {
                noteSolving(code, tokens);
                execute(tokens, new Arithmetic(workspace, code.locate(tokens.get(0))));
            }
        } catch (Unevaluable e) {
            Location location = code.locate(tokens.get(0));
            Location origin = e.doubt().location();
            UnknownCause doubt = new UnknownCause(
                    "cannot run " + code.quote(tokens) + ", which could change a result: "
                            + e.doubt().reason()
                            + (origin.equals(location) ? "" : " (at " + origin + ")")
                            + REMEDY,
                    location);
            session.obstruct(doubt);
            workspace.forgetAll(doubt);
        }
        return sentence.next();
    }

    private void noteSolving(Code code, List<Token> tokens) {
        // A script is read line by line.
        if (!session.readsWholeFile()
                || (tokens.get(0).isName()
                        && tokens.size() == 1
                        && effects.fileOf(tokens.get(0).text())
                                .filter(file -> SteadyStateFile.header(file).isEmpty())
                                .isPresent())) {
            return;
        }
        for (int i = assignmentSign(tokens) + 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (isCall(tokens, i) && effects.solves(token.text())) {
                session.omit(new UnknownCause(
                        "cannot run " + code.quote(tokens) + ", so its results are missing" + REMEDY,
                        code.locate(token)));
            }
        }
    }

    private boolean isCall(List<Token> tokens, int at) {
        Token token = tokens.get(at);
        return token.isName()
                && !(at > 0 && tokens.get(at - 1).is("."))
                && workspace.find(token.text()) == null
                && !session.isDeclared(token.text())
                && (at == 0 || (at + 1 < tokens.size() && tokens.get(at + 1).is("(")));
    }

    private void execute(List<Token> tokens, Arithmetic arithmetic) {
        Token first = tokens.get(0);
        int equals = assignmentSign(tokens);
        int last = tokens.size() - 1;
        if (equals > 0 && (first.isName() || first.is("["))) {
            List<Token> source = tokens.subList(equals + 1, tokens.size());
            MatlabValue value = evaluate(source, arithmetic);
            if (equals == 1) {
                session.remarks().variableSet(first.text(), arithmetic.location());
            }
            assignments.assign(tokens.subList(0, equals), value, arithmetic);
        } else if (!first.isName()) {
            bareExpression(tokens, arithmetic);
        } else if (workspace.find(first.text()) == null && !Effects.isDynareState(first.text())) {
            call(first.text(), tokens.subList(1, tokens.size()), arithmetic);
        } else if (tokens.get(last).is("+") || tokens.get(last).is("-")) {
            throw arithmetic.cannot("++ and -- are not supported");
        } else {
            passOver(tokens, arithmetic);
        }
    }

    /** An expression that stands alone is computed and forgotten, though its author may have meant otherwise. */
    private void bareExpression(List<Token> tokens, Arithmetic arithmetic) {
        Token first = tokens.get(0);
        boolean signed = (first.is("+") || first.is("-"))
                && tokens.size() > 1
                && !tokens.get(1).is(first.text());
        if (first.kind() == Token.Kind.SIGN && !signed && Code.nesting(first) <= 0) {
            throw arithmetic.cannot(
                    "no statement starts with " + first.quoted() + ", so the one before may be cut short");
        }
        if (signed) {
            session.remarks().strayTerm(arithmetic.location());
        }
        passOver(tokens, arithmetic);
    }

    static int assignmentSign(List<Token> tokens) {
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            depth += Code.nesting(tokens.get(i));
            if (depth == 0 && tokens.get(i).is("=")) {
                return i;
            }
        }
        return -1;
    }

    private MatlabValue evaluate(List<Token> source, Arithmetic arithmetic) {
        try {
            if (source.size() == 4 && source.get(0).text().equals("load")) {
                return load(fileName(source.subList(1, 4), arithmetic), arithmetic);
            }
            return new MatlabEvaluator(source, arithmetic).value();
        } catch (Unevaluable e) {
            requireNoMeddling(source, arithmetic);
            return new MatlabValue.Unknown(e.doubt());
        }
    }

    private void requireNoMeddling(List<Token> tokens, Arithmetic arithmetic) {
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean isField = i > 0 && tokens.get(i - 1).is(".");
            if (token.isName() && !isField && workspace.find(token.text()) == null) {
                if (effects.meddles(token.text())) {
                    throw arithmetic.cannot(token.quoted() + " may alter the model or its parameters");
                }

                if (i + 1 < tokens.size()
                        && isCall(tokens, i)
                        && tokens.get(i + 1).is("(")
                        && !effects.isKnown(token.text())
                        && !session.mayBeResult(token.text())) {
                    throw arithmetic.cannot("the MATLAB function " + token.quoted() + " is not available");
                }
                if (Effects.writesFiles(token.text())) {
                    session.noteFilesWritten();
                }
            }
        }
    }

    private void passOver(List<Token> tokens, Arithmetic arithmetic) {
        requireNoMeddling(tokens, arithmetic);
        session.passOver(arithmetic.location());
    }

    private void call(String name, List<Token> rest, Arithmetic arithmetic) {
        Location location = arithmetic.location();
        switch (name) {
            case "set_param_value" -> setParameter(rest, arithmetic);
            case "set_dynare_seed" -> setSeed(rest, arithmetic);
            case "resid", "steady", "check" -> session.add(new Statement.Command(name, List.of(), List.of(), location));
            case "eval" -> runNested(new Evaluated(onlyText(rest, arithmetic), location), arithmetic);
            case "load" -> {
                String file = fileName(rest, arithmetic);
                MatlabValue data = load(file, arithmetic);
                assignments.store(file.substring(file.lastIndexOf('/') + 1, file.lastIndexOf('.')), data, arithmetic);
            }
            case "error", "return", "exit", "quit" -> stop(name, rest, arithmetic);
            default -> callOther(name, rest, arithmetic);
        }
    }

    private void callOther(String name, List<Token> rest, Arithmetic arithmetic) {
        if (Effects.writesFiles(name)) {
            session.noteFilesWritten();
        }
        if (name.equals("clear") && flow.doubtOrGuard() == null) {
            rest.forEach(word -> workspace.remove(word.text()));
        }
        if (name.equals("global")) {
            MatlabValue shared = new MatlabValue.Unknown(
                    new UnknownCause("global variables are not supported", arithmetic.location()));
            rest.stream()
                    .filter(word -> word.kind() == Token.Kind.STRING && workspace.find(word.text()) == null)
                    .filter(word -> !Effects.isDynareState(word.text()))
                    .forEach(word -> workspace.put(word.text(), shared));
        }
        if (Effects.isHarmless(name) || Functions.exists(name) || session.isDeclared(name)) {
            passOver(rest, arithmetic);
            return;
        }
        Optional<SourceText> file = effects.fileOf(name);
        if (file.isEmpty()) {
            StrayKeywords.refuseNearMiss(name, arithmetic);
            if (rest.isEmpty() && !effects.isKnown(name) && !session.mayBeResult(name)) {
                session.omit(new UnknownCause(
                        "the MATLAB script " + Scanning.quote(name)
                                + " is not available, so whatever it computes is missing" + REMEDY,
                        arithmetic.location()));
            }
            throw arithmetic.cannot("the MATLAB function or script " + Scanning.quote(name) + " is not available");
        }
        if (!workspace.afford(1 + file.get().text().length() / 64)) {
            throw new Unevaluable(MatlabWorkspace.tooMuchWork(arithmetic.location()));
        }
        if (SteadyStateFile.header(file.get()).isEmpty()) {
            runNested(file.get(), arithmetic);
        } else if (effects.meddles(name)) {
            throw arithmetic.cannot(file.get().name() + " may alter the model or its parameters");
        } else {
            passOver(rest, arithmetic);
        }
    }

    private void stop(String name, List<Token> rest, Arithmetic arithmetic) {
        // An error that only may be raised is a safety check of the author's: passing it changes no number.
        if (name.equals("error") && flow.doubtOrGuard() != null) {
            session.passOver(arithmetic.location());
            return;
        }
        UnknownCause doubt = flow.doubt();
        if (doubt != null) {
            String what =
                    "whether the file stops at line " + arithmetic.location().line();
            session.obstruct(workspace.inSteadyStateFile() ? doubt : StatementSequence.needs(what, doubt));
            return;
        }
        if (!name.equals("error") && depth == 0 && session.leave(arithmetic)) {
            return;
        }
        String message = rest.stream()
                .filter(token -> token.kind() == Token.Kind.STRING)
                .findFirst()
                .map(token -> ": " + token.quoted())
                .orElse("");
        session.obstruct(new UnknownCause("the file stops here with '" + name + "'" + message, arithmetic.location()));
    }

    private void setParameter(List<Token> rest, Arithmetic arithmetic) {
        int comma = 0;
        for (int depth = 0;
                comma < rest.size() && !(depth == 1 && rest.get(comma).is(","));
                comma++) {
            depth += Code.nesting(rest.get(comma));
        }
        if (comma >= rest.size() - 1
                || !rest.get(0).is("(")
                || !rest.get(rest.size() - 1).is(")")) {
            throw arithmetic.cannot("set_param_value takes a name and a value");
        }
        String name = arithmetic.text(new MatlabEvaluator(rest.subList(1, comma), arithmetic).value());
        Symbol parameter = workspace.parameterNamed(name, arithmetic.location());
        MatlabValue value = evaluate(rest.subList(comma + 1, rest.size() - 1), arithmetic);
        session.setParameter(parameter, () -> arithmetic.scalar(value), true, arithmetic.location());
    }

    private void setSeed(List<Token> rest, Arithmetic arithmetic) {
        if (session.ignoresSeed()) {
            return;
        }
        List<MatlabValue> arguments = new MatlabEvaluator(rest, arithmetic).argumentList();
        MatlabValue last = arguments.isEmpty() ? new MatlabValue.Text("") : arguments.get(arguments.size() - 1);
        // Dynare's default seed is 0. The name of a generator, if one comes first, does not concern ours.
        long seed = last.equals(new MatlabValue.Text("default")) ? 0 : (long) arithmetic.constant(last);
        Statement.Option option = new Statement.Option("seed", List.of(Long.toString(seed)), arithmetic.location());
        session.add(new Statement.Command("set_dynare_seed", List.of(option), List.of(), arithmetic.location()));
    }

    private static String onlyText(List<Token> rest, Arithmetic arithmetic) {
        List<MatlabValue> arguments = new MatlabEvaluator(rest, arithmetic).argumentList();
        if (arguments.size() != 1) {
            throw arithmetic.cannot("only the form with one argument is supported");
        }
        return arithmetic.text(arguments.get(0));
    }

    private static String fileName(List<Token> rest, Arithmetic arithmetic) {
        String name = onlyText(rest, arithmetic).replace('\\', '/');
        if (name.lastIndexOf('.') <= name.lastIndexOf('/')
                || name.toLowerCase(Locale.ROOT).endsWith(".mat")) {
            throw arithmetic.cannot("MAT-files cannot be read");
        }
        return name;
    }

    private MatlabValue load(String name, Arithmetic arithmetic) {
        return DataFile.read(session.dataFile(name, arithmetic.location()), arithmetic);
    }

    private void runNested(LocatedText source, Arithmetic arithmetic) {
        if (depth >= DEEPEST) {
            throw arithmetic.cannot("scripts and eval are nested more than " + DEEPEST + " deep");
        }
        if (!workspace.afford(1 + source.text().length() / 4)) {
            throw new Unevaluable(MatlabWorkspace.tooMuchWork(arithmetic.location()));
        }
        depth++;
        try {
            run(new Code(source, source.text().length(), false), 0, false);
        } catch (ModFileException e) {
            throw new Unevaluable(e.reason(), e.location());
        } finally {
            depth--;
        }
    }
}
