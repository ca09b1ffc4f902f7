package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds statements by their keywords, without parsing what lies between them. */
final class StatementSearch {
    private static final Set<String> BLOCKS =
            Set.of("model", "steady_state_model", "occbin_constraints", "ramsey_constraints");
    private static final Pattern STATEMENT_END = Pattern.compile("[;\\n%]|/[*/]");

    private StatementSearch() {}

    /** The keywords of the statements that shape the model, from the lexer's position on. */
    static List<Token> definitions(Lexer lexer) {
        return find(lexer, keyword -> opens(keyword, lexer));
    }

    /** The test is made with the lexer just after the keyword. */
    static List<Token> find(Lexer lexer, Predicate<String> wanted) {
        List<Token> found = new ArrayList<>();
        Matcher end = STATEMENT_END.matcher(lexer.source().text());
        try {
            while (!lexer.atEnd()) {
                Token first = lexer.next();
                if (first.isName() && wanted.test(first.lowerCase())) {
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
        return (Set.of("predetermined_variables", "var_remove").contains(keyword)
                        && lexer.peek().isName())
                || (Set.of("change_type", "model_remove", "model_replace").contains(keyword)
                        && lexer.peek().is("("));
    }
}
