package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the statements that shape the model in the part of a file that is otherwise not read. */
final class LaterStatements {
    private static final Set<String> BLOCKS =
            Set.of("model", "steady_state_model", "occbin_constraints", "ramsey_constraints");
    private static final Pattern STATEMENT_END = Pattern.compile("[;\\n%]|/[*/]");

    private LaterStatements() {}

    /** Their keywords, from the lexer's position on. */
    static List<Token> find(Lexer lexer) {
        List<Token> found = new ArrayList<>();
        Matcher end = STATEMENT_END.matcher(lexer.source().text());
        try {
            while (!lexer.atEnd()) {
                Token first = lexer.next();
                if (first.isName() && opens(first.lowerCase(), lexer)) {
                    found.add(first);
                }
                if (!first.is(";")) {
                    lexer.seek(
                            end.find(first.end())
                                    ? end.start()
                                    : lexer.source().text().length());
                }
            }
        } catch (ModFileException unreadableRest) {
            // A fault after the command does not concern it.
        }
        return found;
    }

    private static boolean opens(String keyword, Lexer lexer) {
        if (BLOCKS.contains(keyword)) {
            return lexer.peek().is(";")
                    || (lexer.peek().is("(") && lexer.after(lexer.peek()).isWord("linear"));
        }
        return (keyword.equals("predetermined_variables") && lexer.peek().isName())
                || (keyword.equals("change_type") && lexer.peek().is("("));
    }
}
