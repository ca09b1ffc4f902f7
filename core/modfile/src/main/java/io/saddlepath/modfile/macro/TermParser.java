package io.saddlepath.modfile.macro;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.text.LocatedText;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses macro expressions, from an offset to the end of its line. */
final class TermParser {
    private static final Set<String> PAIRS = Set.of("==", "!=", "<=", ">=", "&&", "||");
    private static final Set<String> CASTS = Set.of("bool", "real", "string", "tuple", "array");

    /** The binary operators, loosest first. */
    private static final List<Set<String>> LEVELS = List.of(
            Set.of("||"),
            Set.of("&&"),
            Set.of("==", "!="),
            Set.of("<", ">", "<=", ">="),
            Set.of("in"),
            Set.of(":"),
            Set.of("|"),
            Set.of("&"),
            Set.of("+", "-"),
            Set.of("*", "/"));

    private final LocatedText source;
    private final String text;
    private final MacroReferences inventory;
    private Token token;
    private int depth;

    TermParser(LocatedText source, int offset, MacroReferences inventory) {
        this.source = source;
        this.text = source.text();
        this.inventory = inventory;
        this.token = scan(offset);
    }

    Term expression() {
        return binary(0);
    }

    /** {@code names in array}, with an optional {@code when filter}. */
    Term.Iteration iteration() {
        Location location = here();
        List<String> names = accept("(") ? names() : List.of(name());
        if (!acceptWord("in")) {
            throw expected("'in'");
        }
        Term array = expression();
        return new Term.Iteration(names, array, acceptWord("when") ? expression() : null, location);
    }

    /** The names up to a closing parenthesis. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        while (!accept(")")) {
            if (!names.isEmpty()) {
                expect(",");
            }
            names.add(name());
        }
        return names;
    }

    String name() {
        if (!token.isName()) {
            throw expected("a name");
        }
        return advance().text();
    }

    Term defined() {
        String name = name();
        inventory.namesRead().add(name);
        return new Term.Defined(name);
    }

    boolean accept(String sign) {
        boolean found = token.is(sign);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String sign) {
        if (!accept(sign)) {
            throw expected("'" + sign + "'");
        }
    }

    boolean atLineEnd() {
        return token.kind() == Token.Kind.END;
    }

    /** Requires the end of a directive, and gives the offset of the next line. */
    int endDirective() {
        if (token.is(";")) {
            throw new ModFileException(here(), "a macro directive ends with its line; remove the ';'");
        }
        if (!atLineEnd()) {
            throw expected("the end of the line");
        }
        return Math.min(token.start() + 1, text.length());
    }

    /** Requires the brace that ends a substitution, and gives the offset after it. */
    int endSubstitution() {
        if (!token.is("}")) {
            throw expected("'}' to close '@{'");
        }
        return token.end();
    }

    /** Operators of the given level or tighter, by precedence climbing. */
    private Term binary(int lowest) {
        Term left = unary();
        for (int level = level(); level >= lowest; level = level()) {
            List<Term.Link> links = new ArrayList<>();
            descend();
            while (level() == level) {
                Location location = here();
                links.add(new Term.Link(advance().lowerCase(), binary(level + 1), location));
            }
            depth--;
            left = links.get(0).operator().equals(":") ? range(left, links) : new Term.Chain(left, links);
        }
        return left;
    }

    private int level() {
        if (token.kind() == Token.Kind.SIGN || token.isWord("in")) {
            for (int level = 0; level < LEVELS.size(); level++) {
                if (LEVELS.get(level).contains(token.lowerCase())) {
                    return level;
                }
            }
        }
        return -1;
    }

    private static Term range(Term from, List<Term.Link> links) {
        if (links.size() > 2) {
            throw new ModFileException(links.get(2).location(), "a range is from:to or from:step:to");
        }
        Term step = links.size() == 2 ? links.get(0).operand() : new Term.Literal(new MacroLiteral.Real(1));
        return new Term.Range(
                from, step, links.get(links.size() - 1).operand(), links.get(0).location());
    }

    private Term unary() {
        descend();
        Location location = here();
        String prefix =
                token.is("-") || token.is("+") || token.is("!") ? advance().text() : cast();
        Term term = prefix == null ? power() : new Term.Call(prefix, List.of(unary()), location);
        depth--;
        return term;
    }

    private void descend() {
        if (++depth > Limits.NESTING) {
            throw Limits.exceeded(here(), "this macro expression is nested too deeply", Limits.NESTING);
        }
    }

    private @Nullable String cast() {
        if (!token.is("(")) {
            return null;
        }
        Token type = scan(token.end());
        if (!type.isName()
                || !CASTS.contains(type.lowerCase())
                || !scan(type.end()).is(")")) {
            return null;
        }
        token = scan(scan(type.end()).end());
        return "(" + type.lowerCase() + ")";
    }

    private Term power() {
        Term base = indexedPrimary();
        Location location = here();
        if (!accept("^")) {
            return base;
        }
        Term exponent = token.is("-") || token.is("+") ? unary() : indexedPrimary();
        if (token.is("^")) {
            throw new ModFileException(here(), "a^b^c is ambiguous; write (a^b)^c or a^(b^c)");
        }
        return new Term.Chain(base, List.of(new Term.Link("^", exponent, location)));
    }

    private Term indexedPrimary() {
        Term term = primary();
        Location location = here();
        return accept("[") ? new Term.Index(term, list("]"), location) : term;
    }

    private Term primary() {
        Location location = here();
        if (token.kind() == Token.Kind.NUMBER) {
            return new Term.Literal(
                    new MacroLiteral.Real(Scanning.number(advance().text())));
        }
        if (token.kind() == Token.Kind.STRING) {
            return new Term.Literal(new MacroLiteral.Text(advance().text()));
        }
        if (token.isName()) {
            return named(advance(), location);
        }
        if (accept("[")) {
            return bracketed(location);
        }
        if (accept("(")) {
            if (accept(")")) {
                return new Term.Listing(true, List.of(), location);
            }
            Term first = expression();
            return accept(")") ? first : new Term.Listing(true, rest(first, ")"), location);
        }
        throw expected(token.is("'") ? "a string in double quotes" : "a value");
    }

    private Term named(Token name, Location location) {
        MacroLiteral constant = switch (name.lowerCase()) {
            case "true" -> new MacroLiteral.Flag(true);
            case "false" -> new MacroLiteral.Flag(false);
            case "inf" -> new MacroLiteral.Real(Double.POSITIVE_INFINITY);
            case "nan" -> new MacroLiteral.Real(Double.NaN);
            default -> null;
        };
        if (constant != null) {
            return new Term.Literal(constant);
        }
        if (name.isWord("defined") && accept("(")) {
            Term defined = defined();
            expect(")");
            return defined;
        }
        inventory.namesRead().add(name.text());
        return accept("(") ? new Term.Call(name.text(), list(")"), location) : new Term.Variable(name.text(), location);
    }

    private Term bracketed(Location location) {
        if (accept("]")) {
            return new Term.Listing(false, List.of(), location);
        }
        Token start = token;
        Term first = expression();
        Term.Comprehension comprehension;
        if (acceptWord("for")) {
            comprehension = new Term.Comprehension(first, iteration());
        } else if (token.isWord("when")) {
            comprehension = new Term.Comprehension(null, filtering(first, start));
        } else {
            return new Term.Listing(false, rest(first, "]"), location);
        }
        expect("]");
        return comprehension;
    }

    /** In {@code [i in v when c]}, what was read as a membership test turns out to be an iteration. */
    private Term.Iteration filtering(Term test, Token start) {
        Location location = source.locate(start.start());
        if (!(test instanceof Term.Chain chain)
                || !chain.links().get(0).operator().equals("in")) {
            throw new ModFileException(location, "a filter is written [name in array when condition]");
        }
        List<String> names = new ArrayList<>();
        for (Term part : chain.first() instanceof Term.Listing tuple ? tuple.elements() : List.of(chain.first())) {
            if (!(part instanceof Term.Variable variable)) {
                throw new ModFileException(location, "expected a name, or a tuple of names, before 'in'");
            }
            names.add(variable.name());
        }
        advance();
        return new Term.Iteration(names, chain.links().get(0).operand(), expression(), location);
    }

    private List<Term> list(String close) {
        return accept(close) ? List.of() : rest(expression(), close);
    }

    private List<Term> rest(Term first, String close) {
        List<Term> terms = new ArrayList<>(List.of(first));
        while (accept(",") && !token.is(close)) {
            terms.add(expression());
        }
        expect(close);
        return terms;
    }

    private boolean acceptWord(String word) {
        boolean found = token.isWord(word);
        if (found) {
            advance();
        }
        return found;
    }

    private Token advance() {
        inventory.tokens().spend(Budget.HEAVY, here());
        Token current = token;
        token = scan(current.end());
        return current;
    }

    private Token scan(int from) {
        int start = Scanning.skipBlanks(text, from);
        while (text.startsWith("\\\\", start) && endsLine(Scanning.skipBlanks(text, start + 2))) {
            start = Scanning.skipBlanks(text, Math.min(Scanning.lineEnd(text, start) + 1, text.length()));
        }
        if (endsLine(start)) {
            return Token.endAt(Scanning.lineEnd(text, start));
        }
        if (text.charAt(start) != '"') {
            return Token.scan(text, start, PAIRS);
        }
        int end = start + 1;
        while (end < text.length() && text.charAt(end) != '"' && text.charAt(end) != '\n') {
            end++;
        }
        if (Scanning.at(text, end) != '"') {
            throw new ModFileException(source.locate(start), "this string is never closed; add a '\"'");
        }
        return new Token(Token.Kind.STRING, text.substring(start + 1, end), start, end + 1);
    }

    private boolean endsLine(int offset) {
        return offset >= text.length() || text.charAt(offset) == '\n' || text.startsWith("//", offset);
    }

    private Location here() {
        return source.locate(token.start());
    }

    private ModFileException expected(String what) {
        String found = atLineEnd() ? "the end of the line" : token.quoted();
        return new ModFileException(here(), "in this macro expression, expected " + what + " but found " + found);
    }
}
