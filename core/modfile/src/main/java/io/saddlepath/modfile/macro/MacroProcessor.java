package io.saddlepath.modfile.macro;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.syntax.EquationFilter;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.SourceText;
import io.saddlepath.modfile.text.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Expands the macros of one model file and of what it includes. */
public final class MacroProcessor {
    private static final int LOOKUP_STEPS = 2_000;
    private static final int MOST_ECHOES = 100;
    private static final int LONGEST_ARGUMENT = 1_000;

    private record Parsed(SourceText source, List<MacroNode> nodes) {}

    private final SourceText main;
    private final SourceFiles files;
    private final Map<String, String> defines;
    private final List<Notice> notices = new ArrayList<>();
    private final Budget budget = new Budget();
    private final Variables variables = new Variables(notices::add);
    private final TermEvaluator evaluator = new TermEvaluator(variables, budget);
    private final Set<String> folders = new LinkedHashSet<>(List.of("."));
    private final Map<String, Optional<Parsed>> parsed = new HashMap<>();
    private final MacroReferences inventory = new MacroReferences();
    private final StringBuilder output = new StringBuilder();
    private final List<ExpandedText.Piece> pieces = new ArrayList<>();
    private long charactersRead;
    private int includeDepth;
    private int blockDepth;

    /** The values of {@code defines} are macro expressions; a bare word is a string. */
    public MacroProcessor(SourceText main, SourceFiles files, Map<String, String> defines) {
        this.main = main;
        this.files = files;
        this.defines = new TreeMap<>(defines);
    }

    public ExpandedText expand() {
        FirstLineOptions options = FirstLineOptions.of(main, files);
        folders.addAll(options.includePaths());
        defines.forEach((name, value) -> variables.give(name, valueOf(name, value)));
        options.defines().forEach((name, value) -> {
            if (!defines.containsKey(name)) {
                variables.set(name, valueOf(name, value), main.locate(0));
            }
        });
        ModFileException fault = null;
        try {
            run(parse(main).nodes(), main);
        } catch (ModFileException e) {
            fault = e;
        }
        variables.givenStrings().requireNoNearMiss();
        pieces.add(new ExpandedText.Piece(output.length(), main, main.text().length(), false));
        return new ExpandedText(output.toString(), pieces, fault);
    }

    public List<Notice> notices() {
        return List.copyOf(notices);
    }

    /** Refuses a define that nothing reads: with a misspelt name, every scenario would be the same model. */
    public void requireDefinesRead() {
        Set<String> namesRead = inventory.namesRead();
        Set<String> searched = new HashSet<>();
        // A file included only in another scenario may be the one that reads the name.
        while (!namesRead.containsAll(defines.keySet())
                && searched.size() < inventory.includes().size()) {
            List.copyOf(inventory.includes()).stream()
                    .filter(searched::add)
                    .forEach(path -> find(path, main, main.locate(0)));
        }
        for (String name : defines.keySet()) {
            if (!namesRead.contains(name)) {
                String remedy = namesRead.isEmpty()
                        ? "the file has no macro variables"
                        : "it reads " + namesRead.stream().sorted().limit(20).collect(Collectors.joining(", "));
                throw new ModFileException(
                        main.locate(0),
                        "the macro variable " + Scanning.quote(name) + " is given a value, but the model never reads it"
                                + Suggestions.hint(name, namesRead, remedy));
            }
        }
    }

    private MacroLiteral valueOf(String name, String source) {
        String text = source.isBlank() ? "1" : GivenStrings.clean(source).strip();
        try {
            TermParser parser = new TermParser(new SourceText(main.name(), text), 0, new MacroReferences());
            Term term = parser.expression();
            if (parser.endDirective() < text.length()) {
                throw new ModFileException(main.locate(0), "it has more than one line");
            }
            return term instanceof Term.Variable word ? new MacroLiteral.Text(word.name()) : evaluator.evaluate(term);
        } catch (ModFileException e) {
            throw new ModFileException(
                    main.locate(0),
                    "the value " + Scanning.quote(text) + " given for " + Scanning.quote(name) + " is not valid: "
                            + e.reason());
        }
    }

    private Parsed parse(SourceText source) {
        charactersRead += source.text().length();
        if (charactersRead > Limits.EXPANDED_CHARACTERS) {
            throw Limits.exceeded(
                    source.locate(0), "the included files have too many characters", Limits.EXPANDED_CHARACTERS);
        }
        return new Parsed(source, new DirectiveParser(source, inventory).parse());
    }

    private void run(List<MacroNode> nodes, SourceText source) {
        for (MacroNode node : nodes) {
            budget.tick();
            if (node instanceof MacroNode.Copy copy) {
                write(source.text().substring(copy.start(), copy.end()), source, copy.start(), true);
            } else if (node instanceof MacroNode.Substitution substitution) {
                MacroLiteral value = evaluator.evaluate(substitution.value());
                write(budget.show(value, source.locate(substitution.offset())), source, substitution.offset(), false);
            } else if (node instanceof MacroNode.Define define) {
                define(define);
            } else if (node instanceof MacroNode.Conditional conditional) {
                choose(conditional, source);
            } else if (node instanceof MacroNode.Loop loop) {
                Location location = loop.iteration().location();
                evaluator.iterate(loop.iteration(), element -> runBlock(loop.body(), source, location));
            } else if (node instanceof MacroNode.Action action) {
                act(action, source);
            } else {
                throw ((MacroNode.Fault) node).cause();
            }
        }
    }

    private void runBlock(List<MacroNode> body, SourceText source, Location location) {
        if (++blockDepth > Limits.NESTING) {
            throw Limits.exceeded(location, "macro blocks are nested too deeply", Limits.NESTING);
        }
        run(body, source);
        blockDepth--;
    }

    private void define(MacroNode.Define define) {
        if (define.parameters() != null) {
            variables.defineFunction(define);
        } else {
            variables.define(define.name(), evaluator.evaluate(define.value()), define.location());
        }
    }

    private void choose(MacroNode.Conditional conditional, SourceText source) {
        for (MacroNode.Branch branch : conditional.branches()) {
            if (evaluator.holds(branch.condition(), branch.location())) {
                runBlock(branch.body(), source, branch.location());
                return;
            }
        }
    }

    private void act(MacroNode.Action action, SourceText source) {
        Location location = action.location();
        String whole = budget.show(evaluator.evaluate(action.argument()), location);
        String argument = whole.substring(0, Math.min(whole.length(), LONGEST_ARGUMENT));
        switch (action.directive()) {
            case "include" -> include(argument, source, location);
            case "includepath" -> folders.add(argument);
            case "error" -> throw new ModFileException(location, "the file stops here with @#error: " + argument);
            default -> {
                if (notices.size() < MOST_ECHOES) {
                    notices.add(new Notice(location, "@#echo: " + argument));
                }
            }
        }
    }

    private void include(String path, SourceText from, Location location) {
        Parsed file = find(path, from, location)
                .orElseThrow(() -> new ModFileException(
                        location,
                        "cannot find the included file " + Scanning.quote(path)
                                + "; give its path from the main file's folder"));
        if (++includeDepth > Limits.INCLUDE_DEPTH) {
            throw Limits.exceeded(
                    location, "includes are nested too deeply; does a file include itself?", Limits.INCLUDE_DEPTH);
        }
        run(file.nodes(), file.source());
        if (!output.isEmpty() && output.charAt(output.length() - 1) != '\n') {
            write("\n", file.source(), file.source().text().length(), false);
        }
        includeDepth--;
    }

    /** Looks in the main file's folder, then along the include path, then beside the including file. */
    private Optional<Parsed> find(String path, SourceText from, Location location) {
        if (path.startsWith("/")) {
            return Optional.empty();
        }
        List<String> places = new ArrayList<>(folders);
        places.add(from.name() + "/..");
        budget.spend((long) Budget.HEAVY * places.size(), location);
        for (String folder : places) {
            Optional<Parsed> file = parsed.computeIfAbsent(folder + "/" + path, candidate -> {
                budget.spend(LOOKUP_STEPS + candidate.length(), location);
                return SourceText.read(files, candidate).map(this::parse);
            });
            if (file.isPresent()) {
                return file;
            }
        }
        return Optional.empty();
    }

    private void write(String text, SourceText source, int offset, boolean copied) {
        Location location = source.locate(offset);
        budget.spend(Budget.HEAVY, location);
        if (output.length() + text.length() > Limits.EXPANDED_CHARACTERS) {
            throw Limits.exceeded(location, "macro expansion gives too many characters", Limits.EXPANDED_CHARACTERS);
        }
        if (!text.isEmpty()) {
            pieces.add(new ExpandedText.Piece(output.length(), source, offset, copied));
            output.append(text);
        }
    }

    /** The equations that the first line's options include or exclude. */
    public List<EquationFilter> equationFilters() {
        return FirstLineOptions.of(main, files).filters();
    }
}
