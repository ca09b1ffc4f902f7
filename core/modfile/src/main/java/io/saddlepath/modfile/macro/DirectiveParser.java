package io.saddlepath.modfile.macro;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.SourceText;
import io.saddlepath.modfile.text.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Splits a file into text, substitutions and directives.
 *
 * <p>Parsing stops at the first fault, which becomes the last node of every block that is open there.
 */
final class DirectiveParser {
    private static final List<String> DIRECTIVES = List.of(
            "define",
            "if",
            "ifdef",
            "ifndef",
            "elseif",
            "else",
            "endif",
            "for",
            "endfor",
            "include",
            "includepath",
            "echo",
            "error",
            "echomacrovars",
            "line");
    private static final Set<String> CLOSERS = Set.of("elseif", "else", "endif", "endfor");
    private static final Term TRUE = new Term.Literal(new MacroLiteral.Flag(true));

    /** A directive's keyword, and a parser at what follows it. */
    private record Directive(String keyword, TermParser rest, Location location) {}

    private final SourceText source;
    private final String text;
    private final MacroReferences inventory;
    private int position;
    private @Nullable ModFileException fault;

    DirectiveParser(SourceText source, MacroReferences inventory) {
        this.source = source;
        this.text = source.text();
        this.inventory = inventory;
    }

    List<MacroNode> parse() {
        List<MacroNode> nodes = new ArrayList<>();
        Directive stray = block(nodes, 0);
        if (stray != null) {
            String opener = stray.keyword().equals("endfor") ? "@#for" : "@#if";
            nodes.add(new MacroNode.Fault(new ModFileException(
                    stray.location(), "this @#" + stray.keyword() + " has no " + opener + " before it")));
        }
        return nodes;
    }

    /** Reads nodes up to a directive that closes a block, which is returned, or to a fault or the end of the file. */
    private @Nullable Directive block(List<MacroNode> nodes, int depth) {
        try {
            while (fault == null && position < text.length()) {
                int start = Scanning.skipBlanks(text, position);
                if (!text.startsWith("@#", start)) {
                    textLine(nodes);
                    continue;
                }
                Directive directive = directive(start);
                if (CLOSERS.contains(directive.keyword())) {
                    return directive;
                }
                statement(directive, nodes, depth);
            }
        } catch (ModFileException e) {
            fault = e;
        }
        if (fault != null) {
            nodes.add(new MacroNode.Fault(fault));
        }
        return null;
    }

    private void textLine(List<MacroNode> nodes) {
        int start = position;
        while (position < text.length() && text.charAt(position++) != '\n') {
            if (text.charAt(position - 1) == '@' && Scanning.at(text, position) == '{') {
                copy(nodes, start, position - 1);
                TermParser parser = new TermParser(source, position + 1, inventory);
                MacroNode substitution = new MacroNode.Substitution(parser.expression(), position - 1);
                position = parser.endSubstitution();
                nodes.add(substitution);
                start = position;
            }
        }
        copy(nodes, start, position);
    }

    private static void copy(List<MacroNode> nodes, int start, int end) {
        int last = nodes.size() - 1;
        if (last >= 0 && nodes.get(last) instanceof MacroNode.Copy earlier && earlier.end() == start) {
            nodes.set(last, new MacroNode.Copy(earlier.start(), end));
        } else if (start < end) {
            nodes.add(new MacroNode.Copy(start, end));
        }
    }

    private Directive directive(int start) {
        Location location = source.locate(start);
        inventory.tokens().spend(Budget.HEAVY, location);
        int word = Scanning.skipBlanks(text, start + 2);
        position = Scanning.nameEnd(text, word);
        String keyword = text.substring(word, position).toLowerCase(Locale.ROOT);
        if (!DIRECTIVES.contains(keyword)) {
            throw new ModFileException(
                    location,
                    "unknown macro directive " + Scanning.quote("@#" + keyword)
                            + Suggestions.hint(keyword, DIRECTIVES, "use one of " + String.join(", ", DIRECTIVES)));
        }
        return new Directive(keyword, new TermParser(source, position, inventory), location);
    }

    private void statement(Directive directive, List<MacroNode> nodes, int depth) {
        if (depth >= Limits.NESTING) {
            throw Limits.exceeded(directive.location(), "macro blocks are nested too deeply", Limits.NESTING);
        }
        switch (directive.keyword()) {
            case "define" -> nodes.add(define(directive));
            case "if", "ifdef", "ifndef" -> conditional(directive, nodes, depth);
            case "for" -> loop(directive, nodes, depth);
            case "echomacrovars", "line" -> position = Math.min(Scanning.lineEnd(text, position) + 1, text.length());
            default -> nodes.add(action(directive));
        }
    }

    private MacroNode action(Directive directive) {
        Term argument = directive.rest().expression();
        position = directive.rest().endDirective();
        if (directive.keyword().equals("include") && argument instanceof Term.Literal name) {
            inventory.includes().add(name.value().show());
        }
        return new MacroNode.Action(directive.keyword(), argument, directive.location());
    }

    private MacroNode define(Directive directive) {
        TermParser rest = directive.rest();
        String name = rest.name();
        List<String> parameters = rest.accept("(") ? rest.names() : null;
        Term value = new Term.Literal(new MacroLiteral.Real(1));
        if (parameters != null || !rest.atLineEnd()) {
            rest.expect("=");
            value = rest.expression();
        }
        position = rest.endDirective();
        return new MacroNode.Define(name, parameters, value, directive.location());
    }

    private void conditional(Directive opener, List<MacroNode> nodes, int depth) {
        List<MacroNode.Branch> branches = new ArrayList<>();
        nodes.add(new MacroNode.Conditional(branches));
        Directive current = opener;
        while (!current.keyword().equals("endif")) {
            Term condition = condition(current);
            position = current.rest().endDirective();
            List<MacroNode> body = new ArrayList<>();
            branches.add(new MacroNode.Branch(condition, body, current.location()));
            Directive next = block(body, depth + 1);
            if (next == null || next.keyword().equals("endfor")) {
                throw unclosed(opener, "@#endif");
            }
            if (current.keyword().equals("else") && !next.keyword().equals("endif")) {
                throw new ModFileException(
                        next.location(), "this @#" + next.keyword() + " follows an @#else; is an @#endif missing?");
            }
            current = next;
        }
        position = current.rest().endDirective();
    }

    private static Term condition(Directive directive) {
        return switch (directive.keyword()) {
            case "else" -> TRUE;
            case "ifdef" -> directive.rest().defined();
            case "ifndef" -> new Term.Call("!", List.of(directive.rest().defined()), directive.location());
            default -> directive.rest().expression();
        };
    }

    private void loop(Directive opener, List<MacroNode> nodes, int depth) {
        Term.Iteration iteration = opener.rest().iteration();
        position = opener.rest().endDirective();
        List<MacroNode> body = new ArrayList<>();
        Directive closer = block(body, depth + 1);
        if (fault == null && (closer == null || !closer.keyword().equals("endfor"))) {
            throw unclosed(opener, "@#endfor");
        }
        nodes.add(new MacroNode.Loop(iteration, body));
        if (closer != null) {
            position = closer.rest().endDirective();
        }
    }

    private ModFileException unclosed(Directive opener, String closer) {
        return fault != null
                ? fault
                : new ModFileException(
                        opener.location(), "this @#" + opener.keyword() + " is never closed; add " + closer);
    }
}
