package io.saddlepath.matlab.syntax;

import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Reads statements and function definitions. It never fails: what cannot be read becomes an {@link Instruction.Unreadable}. */
public final class ProgramReader {
    private static final int DEEPEST = 100;
    private static final Set<String> ENDS =
            Set.of("end", "endif", "endfor", "endwhile", "endswitch", "endfunction", "end_try_catch");
    private static final Set<String> CLAUSES = Set.of("else", "elseif", "case", "otherwise", "catch", "function");
    private static final Set<String> OPENERS = Set.of("if", "for", "parfor", "while", "switch", "try");

    private final Source source;
    private final Cursor cursor;
    private final ExpressionReader expressions;
    private final Map<String, Program.Definition> functions = new LinkedHashMap<>();
    /** As in MATLAB, a name that has been assigned does not start a command. */
    private final Set<String> variables = new HashSet<>();

    private int depth;

    private ProgramReader(Source source) {
        this.source = source;
        cursor = new Cursor(source.text());
        expressions = new ExpressionReader(cursor);
    }

    public static Program read(Source source) {
        ProgramReader reader = new ProgramReader(source);
        List<Instruction> body = new ArrayList<>(reader.block());
        while (!reader.cursor.atEnd()) {
            Place place = reader.place();
            String keyword = reader.cursor.name();
            if (keyword.equals("function")) {
                reader.define(place, body);
            } else {
                body.add(new Instruction.Unreadable("this '" + keyword + "' belongs to no block", place));
            }
            body.addAll(reader.block());
        }
        return new Program(body, reader.functions, reader.cursor.words());
    }

    static boolean isKeyword(String word) {
        return ENDS.contains(word) || CLAUSES.contains(word) || OPENERS.contains(word);
    }

    private Place place() {
        return source.places().apply(cursor.offset());
    }

    /** Up to the keyword that ends the block, or the end of the text. */
    private List<Instruction> block() {
        List<Instruction> body = new ArrayList<>();
        for (cursor.skipBlanks();
                !cursor.atEnd() && !ENDS.contains(cursor.word()) && !CLAUSES.contains(cursor.word());
                cursor.skipBlanks()) {
            if (!cursor.take(";") && !cursor.take(",") && !cursor.take("\n")) {
                Place place = place();
                try {
                    body.add(instruction(place));
                } catch (MatlabException e) {
                    body.add(new Instruction.Unreadable(e.reason(), place));
                    cursor.skipLine();
                }
            }
        }
        return body;
    }

    private Instruction instruction(Place place) {
        if (cursor.take(String.valueOf(Source.HOSTED))) {
            return new Instruction.Hosted((int) cursor.number().scalar(), place);
        }
        String word = cursor.word();
        if (OPENERS.contains(word)) {
            return control(cursor.name(), place);
        }
        if (Set.of("break", "continue", "return").contains(word)) {
            return new Instruction.Jump(cursor.name(), place);
        }
        if (word.equals("global") || word.equals("persistent")) {
            cursor.name();
            List<String> names = commandWords();
            variables.addAll(names);
            return new Instruction.Declare(word.equals("global"), names, place);
        }
        if (isCommand(word)) {
            cursor.name();
            List<Expression> arguments = commandWords().stream()
                    .<Expression>map(text -> new Expression.Literal(Matrix.text(text)))
                    .toList();
            return new Instruction.Evaluate(
                    new Expression.Access(word, List.of(new Expression.Selector('(', arguments))),
                    endOfStatement(),
                    place);
        }
        Expression first = expressions.statement();
        cursor.skipBlanks();
        String sign = String.valueOf(cursor.peek());
        if ("+-*/".contains(sign) && cursor.take(sign + "=")) {
            return new Instruction.Assign(
                    targets(first),
                    new Expression.Binary(sign, first, expressions.statement()),
                    endOfStatement(),
                    place);
        }
        return cursor.take("=")
                ? new Instruction.Assign(targets(first), expressions.statement(), endOfStatement(), place)
                : new Instruction.Evaluate(first, endOfStatement(), place);
    }

    private boolean isCommand(String word) {
        int gap = word.length();
        while (Cursor.isBlank(cursor.peek(gap))) {
            gap++;
        }
        char next = cursor.peek(gap);
        boolean option = "-./".indexOf(next) >= 0
                && !Cursor.isBlank(cursor.peek(gap + 1))
                && cursor.peek(gap + 1) != '='
                && !(cursor.peek(gap + 1) == '.' && cursor.peek(gap + 2) == '.');
        return !word.isEmpty()
                && gap > word.length()
                && !variables.contains(word)
                && (Cursor.startsName(next) || Cursor.isDigit(next) || next == '\'' || option);
    }

    private List<String> commandWords() {
        List<String> words = new ArrayList<>();
        for (cursor.skipBlanks(); ";,\n".indexOf(cursor.peek()) < 0; cursor.skipBlanks()) {
            StringBuilder word = new StringBuilder();
            while (";,\n%".indexOf(cursor.peek()) < 0
                    && !Cursor.isBlank(cursor.peek())
                    && !(cursor.peek() == '.' && cursor.peek(1) == '.' && cursor.peek(2) == '.' && !word.isEmpty())) {
                if (cursor.peek() == '\'') {
                    word.append(cursor.quoted());
                } else {
                    word.append(cursor.peek());
                    cursor.seek(cursor.offset() + 1);
                }
            }
            words.add(word.toString());
        }
        cursor.words().addAll(words);
        return words;
    }

    /** Whether the statement prints its value. */
    private boolean endOfStatement() {
        cursor.skipBlanks();
        if (";,\n".indexOf(cursor.peek()) < 0 && !isKeyword(cursor.word())) {
            throw cursor.expected("the end of the statement");
        }
        return !cursor.take(";");
    }

    private List<Expression.Access> targets(Expression left) {
        List<Expression.Access> targets = new ArrayList<>();
        for (Expression target : left instanceof Expression.Brackets list
                        && !list.cells()
                        && list.rows().size() == 1
                ? list.rows().get(0)
                : List.of(left)) {
            if (!(target instanceof Expression.Access access)) {
                throw MatlabException.error("only a variable, or a part of one, can be assigned to");
            }
            targets.add(access);
            variables.add(access.name());
        }
        return targets;
    }

    private Instruction control(String keyword, Place place) {
        if (depth >= DEEPEST) {
            throw MatlabException.error("this passes the limit of " + DEEPEST + " nested blocks");
        }
        depth++;
        List<String> faults = new ArrayList<>();
        boolean loops = keyword.endsWith("for");
        boolean enclosed = loops && skip("(");
        String variable = loops
                ? attempt(
                        () -> {
                            String name = cursor.name();
                            cursor.expect("=");
                            variables.add(name);
                            return name;
                        },
                        "",
                        faults)
                : "";
        Expression head = keyword.equals("try") ? null : test(faults);
        if (enclosed) {
            skip(")");
        }
        List<Instruction.Clause> clauses = new ArrayList<>(List.of(new Instruction.Clause(head, block())));
        while (CLAUSES.contains(cursor.word()) && !cursor.word().equals("function")) {
            String clause = cursor.name();
            if (!keyword.equals(clause.startsWith("else") ? "if" : clause.equals("catch") ? "try" : "switch")) {
                faults.add("'" + clause + "' cannot stand in this block");
            }
            cursor.skipBlanks();
            variable = clause.equals("catch") && namesTheError() ? cursor.name() : variable;
            clauses.add(new Instruction.Clause(
                    clause.equals("elseif") || clause.equals("case") ? test(faults) : null, block()));
        }
        depth--;
        if (ENDS.contains(cursor.word())) {
            cursor.name();
        } else {
            faults.add("this '" + keyword + "' has no 'end'");
        }
        if (!faults.isEmpty()) {
            return new Instruction.Unreadable(faults.get(0), place);
        }
        return keyword.equals("switch")
                ? new Instruction.Control(keyword, "", head, clauses.subList(1, clauses.size()), place)
                : new Instruction.Control(loops ? "for" : keyword, variable, null, clauses, place);
    }

    private boolean namesTheError() {
        return !cursor.word().isEmpty()
                && !isKeyword(cursor.word())
                && "\n;, ".indexOf(cursor.peek(cursor.word().length())) >= 0
                && cursor.peek(cursor.word().length() + 1) != '=';
    }

    private boolean skip(String sign) {
        cursor.skipBlanks();
        return cursor.take(sign);
    }

    private Expression test(List<String> faults) {
        return attempt(expressions::statement, new Expression.End(), faults);
    }

    /** A block whose first line cannot be read must still take its own {@code end}. */
    private <T> T attempt(Supplier<T> read, T otherwise, List<String> faults) {
        try {
            return read.get();
        } catch (MatlabException e) {
            faults.add(e.reason());
            cursor.skipLine();
            return otherwise;
        }
    }

    private void define(Place place, List<Instruction> outside) {
        try {
            List<String> results = skip("[") ? ExpressionReader.names(cursor, "]") : List.of(cursor.name());
            boolean hasResults = skip("=");
            String name = hasResults || results.isEmpty() ? cursor.name() : results.get(0);
            List<String> parameters = skip("(") ? ExpressionReader.names(cursor, ")") : List.of();
            variables.addAll(parameters);
            functions.put(name, new Program.Definition(name, parameters, hasResults ? results : List.of(), block()));
            if (ENDS.contains(cursor.word())) {
                cursor.name();
            }
        } catch (MatlabException e) {
            outside.add(new Instruction.Unreadable(e.reason(), place));
            cursor.skipLine();
        }
    }
}
