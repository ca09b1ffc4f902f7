package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.matlab.MatlabFiles;
import io.saddlepath.modfile.matlab.MatlabFunction;
import io.saddlepath.modfile.matlab.MatlabNotices;
import io.saddlepath.modfile.matlab.MatlabSession;
import io.saddlepath.modfile.matlab.MatlabWorkspace;
import io.saddlepath.modfile.matlab.PlainWorkspace;
import io.saddlepath.modfile.semantics.Computation;
import io.saddlepath.modfile.semantics.Functions;
import io.saddlepath.modfile.semantics.Helpers;
import io.saddlepath.modfile.semantics.Keywords;
import io.saddlepath.modfile.semantics.Role;
import io.saddlepath.modfile.semantics.SymbolTable;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.modfile.text.LocatedText;
import io.saddlepath.modfile.text.Suggestions;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the parsers of one file share. */
record Context(
        Lexer lexer,
        ExpressionParser expressions,
        SymbolTable symbols,
        Helpers helpers,
        MatlabSession session,
        Definitions definitions) {

    /**
     * What the definitions say that later statements must heed.
     *
     * @param functions those of {@code external_function}, by name
     * @param obstacles what would change computations of some kinds, and is not carried out
     */
    record Definitions(Map<String, MatlabFunction> functions, Map<UnknownCause, Set<Computation>> obstacles) {}

    /** For the first reading of a text. */
    static Context of(LocatedText source, MatlabFiles files, Extent extent, Map<String, Role> changedRoles) {
        Lexer lexer = new Lexer(source);
        Helpers helpers = new Helpers();
        MatlabNotices notices = new MatlabNotices();
        MatlabSession session =
                new MatlabSession(new PlainWorkspace(helpers, files, notices), Set.of(), notices, files, extent);
        return new Context(
                lexer,
                new ExpressionParser(lexer),
                new SymbolTable(changedRoles),
                helpers,
                session,
                new Definitions(new HashMap<>(), new LinkedHashMap<>()));
    }

    /** For a run of the file, whose statements go to another workspace. */
    Context running(MatlabWorkspace workspace, Set<Symbol> needed) {
        Lexer own = new Lexer(lexer.source());
        MatlabSession run =
                new MatlabSession(workspace, needed, new MatlabNotices(), session.files(), session.extent());
        definitions.obstacles().forEach(run::obstruct);
        return new Context(own, new ExpressionParser(own), new SymbolTable(symbols), helpers, run, definitions);
    }

    void obstructThroughout(UnknownCause cause, Set<Computation> kinds) {
        definitions.obstacles().put(cause, kinds);
        session.obstruct(cause, kinds);
    }

    /** Keeps the value that an expression has at this point of the file. */
    Expr hold(String name, Expr value, Location location) {
        return session.workspace().hold(name, value, location);
    }

    /** The same names and values, for reading other text. */
    Context reading(LocatedText other) {
        Lexer outside = new Lexer(other);
        return new Context(outside, new ExpressionParser(outside), symbols, helpers, session, definitions);
    }

    /** Takes a name that must be declared as one of the given kinds, which {@code what} describes. */
    Symbol declared(String what, Symbol.Kind... kinds) {
        Token name = lexer.expect(Token.Kind.NAME, what);
        Symbol symbol = symbols.find(name.text());
        if (symbol == null) {
            List<String> known = Stream.of(kinds)
                    .flatMap(kind -> symbols.names(kind).stream())
                    .toList();
            throw unknown(name, known, "expected " + what);
        }
        if (!List.of(kinds).contains(symbol.kind())) {
            throw lexer.error(
                    name, name.quoted() + " is " + symbols.role(symbol).description() + "; expected " + what);
        }
        return symbol;
    }

    /** Takes declared names, with or without commas, and the semicolon after them. */
    List<Symbol> declaredList(String what, Symbol.Kind... kinds) {
        List<Symbol> list = new ArrayList<>();
        while (!lexer.accept(";")) {
            if (!lexer.accept(",")) {
                requireSameStatement();
                list.add(declared(what, kinds));
                expressions.count(lexer.peek());
            }
        }
        return list;
    }

    /** In a list of names, a new line that starts another statement means that a semicolon is missing. */
    void requireSameStatement() {
        if (lexer.atEnd() || (lexer.startsLine(lexer.peek()) && startsStatement(lexer.peek()))) {
            throw lexer.missingSemicolon(lexer.position());
        }
    }

    private boolean startsStatement(Token token) {
        return token.isName() && (lexer.isAssignedTo(token) || isKeyword(token));
    }

    /** Whether a word opens a declaration, block or command. The user's own names come first. */
    boolean isKeyword(Token token) {
        if (!token.isName() || symbols.find(token.text()) != null || !Keywords.isCore(token.lowerCase())) {
            return false;
        }
        return !Keywords.mayBeName(token.lowerCase())
                || lexer.after(token).is(";")
                || lexer.after(token).is("(");
    }

    /** Takes {@code end;} and says so. A keyword in place of the block's next entry means that it is missing. */
    boolean endsBlock(Token opener) {
        if (lexer.endsBlock(opener)) {
            return true;
        }
        Token token = lexer.peek();
        boolean isEntry = token.isWord("var") || lexer.isAssignedTo(token);
        if (!isEntry && isKeyword(token)) {
            throw lexer.unclosed(opener);
        }
        return false;
    }

    /** Takes all up to the next semicolon. A keyword that starts a line shows that one is missing before it. */
    void skipStatement() {
        int depth = 0;
        while (!lexer.accept(";")) {
            Token token = lexer.peek();
            if (lexer.atEnd() || (depth == 0 && lexer.startsLine(token) && (isKeyword(token) || token.isWord("end")))) {
                throw lexer.missingSemicolon(lexer.position());
            }
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            lexer.next();
        }
    }

    /** Takes the rest of a block whose content is not used. */
    void skipBlock(Token keyword) {
        skipStatement();
        while (!endsBlock(keyword)) {
            lexer.next();
            skipStatement();
        }
    }

    /** Refuses brackets after a name outside the model block. */
    void requireNoTiming(Token name) {
        if (lexer.peek().is("(")) {
            throw lexer.error(
                    lexer.peek(), name.quoted() + " has leads and lags only in the model block; to multiply, add '*'");
        }
    }

    ModFileException unknown(Token name, Collection<String> known, String remedy) {
        return lexer.error(name, "unknown name " + name.quoted() + Suggestions.hint(name.text(), known, remedy));
    }

    /** The declared names together with some others, for suggestions. */
    List<String> namesAnd(Collection<String> others) {
        return Stream.concat(symbols.names().stream(), others.stream()).toList();
    }

    /** The refusal of a call to a function that is neither built in nor declared. */
    ModFileException externalFunction(Token name) {
        return lexer.error(
                name,
                name.quoted() + " is not a built-in function"
                        + Suggestions.hint(
                                name.text(),
                                namesAnd(Functions.names()),
                                "put " + name.text()
                                        + ".m beside the model, and for the model block declare it with external_function"));
    }
}
