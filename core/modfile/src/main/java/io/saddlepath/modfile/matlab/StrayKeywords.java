package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.semantics.Keywords;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Suggestions;
import io.saddlepath.modfile.text.Token;
import java.util.List;

/**
 * Finds Dynare's statements in MATLAB code. Dynare hands a misplaced or misspelt keyword to MATLAB, and the error that
 * follows points elsewhere.
 */
record StrayKeywords(MatlabSession session, MatlabWorkspace workspace, Effects effects) {
    private static final List<String> EVERYDAY = List.of(
            "var",
            "varexo",
            "parameters",
            "model",
            "initval",
            "shocks",
            "steady_state_model",
            "steady",
            "check",
            "stoch_simul");

    /** Refuses a statement of Dynare's that shares a line with MATLAB code, unless it can be run, and says so. */
    boolean refuse(Code code, List<Token> tokens) {
        if (!code.inModFile()) {
            return false;
        }
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            // With no separator before it, as in "disp(x) steady", a name can only be meant as another statement.
            boolean opens = i == 0
                    ? !runsAsMatlab(tokens)
                    : depth == 0
                            && (tokens.get(i - 1).kind() != Token.Kind.SIGN || Code.nesting(tokens.get(i - 1)) < 0);
            if (opens && token.isName() && refuseWord(code, token)) {
                return true;
            }
            depth += Code.nesting(token);
        }
        return false;
    }

    /** In {@code end steady;} the second word is read as an argument of the first. */
    void refuseAfterEnd(Code code, List<Token> tokens) {
        if (code.inModFile() && tokens.size() > 2 && tokens.get(0).text().equals("end")) {
            Token word = tokens.get(2);
            String name = word.text().replaceFirst("\\(.*", "");
            refuseWord(code, new Token(Token.Kind.NAME, name, word.start(), word.end()));
        }
    }

    /** An assignment, or one of the commands that are also MATLAB functions, without options of Dynare's. */
    private static boolean runsAsMatlab(List<Token> tokens) {
        String name = tokens.get(0).text();
        boolean withoutOptions = tokens.stream()
                .skip(1)
                .allMatch(
                        token -> token.kind() == Token.Kind.SIGN || token.text().endsWith("_"));
        return Interpreter.assignmentSign(tokens) > 0
                || name.equals("resid")
                || (withoutOptions && (name.equals("steady") || name.equals("check")));
    }

    private boolean refuseWord(Code code, Token word) {
        String keyword = word.lowerCase();
        if (!(Keywords.shapesFile(keyword) || Keywords.isCommand(keyword))
                || workspace.find(word.text()) != null
                || (session.isDeclared(word.text()) && !Keywords.isCore(keyword))
                || effects.fileOf(word.text()).isPresent()) {
            return false;
        }
        if (Keywords.shapesFile(keyword)) {
            throw new ModFileException(code.locate(word), misplaced(word.text()));
        }
        session.add(new Statement.Unsupported(misplaced(word.text()), code.locate(word)));
        return true;
    }

    /** For the name of a function that is not available: a better message, if it is a keyword or nearly one. */
    static void refuseNearMiss(String name, Arithmetic arithmetic) {
        if (name.equals("stoch_simul")) {
            // A verbatim block or a script may call it on purpose, as a function.
            throw arithmetic.cannot(misplaced(name));
        }
        if (EVERYDAY.contains(name)) {
            throw new ModFileException(arithmetic.location(), misplaced(name));
        }
        Suggestions.nearest(name, EVERYDAY).ifPresent(command -> {
            if (Suggestions.distance(name, command) <= command.length() / 5) {
                throw new ModFileException(
                        arithmetic.location(),
                        "unknown command " + Scanning.quote(name) + "; did you mean '" + command + "'?");
            }
        });
    }

    private static String misplaced(String keyword) {
        return "'" + keyword + "' must start its own line, since after a MATLAB statement the line is MATLAB";
    }
}
