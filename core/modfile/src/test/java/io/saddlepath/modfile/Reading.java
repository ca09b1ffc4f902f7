package io.saddlepath.modfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.parse.ModFileReader;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads model text for tests, and runs its statements the way the engine does. */
public final class Reading {
    public static final String MAIN = "m.mod";

    /** One line that declares and uses y, e, a and b. */
    public static final String MODEL = "var y; varexo e; parameters a b; model; y = a * y(-1) + e; end;\n";

    private Reading() {}

    /** Reads a main file, given further files as name and text in turn. */
    public static ModFile read(Extent extent, String text, String... others) {
        return ModFileReader.read(MAIN, files(text, others), Map.of(), extent);
    }

    public static ModFile read(String text, String... others) {
        return read(Extent.FIRST_COMPUTATION, text, others);
    }

    public static SourceFiles files(String text, String... others) {
        Map<String, String> files = new HashMap<>(Map.of(MAIN, text));
        for (int i = 0; i < others.length; i += 2) {
            files.put(others[i], others[i + 1]);
        }
        return SourceFiles.of(files);
    }

    /** The message, with its location, of the fault that reading must meet. */
    public static String fault(String text, String... others) {
        ModFileException fault =
                catchThrowableOfType(ModFileException.class, () -> read(Extent.WHOLE_FILE, text, others));
        assertThat(fault).as("a fault").isNotNull();
        return fault.getMessage();
    }

    /** The first refusal among the statements, with its location, or else the empty string. */
    public static String refusal(ModFile file) {
        return statements(file, Statement.Unsupported.class).stream()
                .map(refusal -> refusal.location() + ": " + refusal.reason())
                .findFirst()
                .orElse("");
    }

    public static <T> List<T> statements(ModFile file, Class<T> type) {
        return file.statements().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    public static Map<String, Double> values(ModFile file) {
        return values(file, Map.of());
    }

    /** The final value of each parameter and variable. The given values replace a parameter's assignments. */
    public static Map<String, Double> values(ModFile file, Map<String, Double> given) {
        assertThat(refusal(file)).isEmpty();
        Map<Symbol, Double> values = new HashMap<>();
        Consumer<Statement.Assignment> assign = each -> values.put(
                each.target(),
                each.target().kind() == Symbol.Kind.PARAMETER
                                && given.containsKey(each.target().name())
                        ? given.get(each.target().name())
                        : evaluate(each.value(), values));
        for (Statement statement : file.statements()) {
            if (statement instanceof Statement.Assignment assignment) {
                assign.accept(assignment);
            } else if (statement instanceof Statement.InitialValues block) {
                block.assignments().forEach(assign);
            } else if (statement instanceof Statement.Command) {
                file.steadyStateModel().forEach(assign);
            }
        }
        return values.entrySet().stream()
                .filter(entry -> entry.getKey().kind() != Symbol.Kind.HELPER)
                .collect(Collectors.toMap(entry -> entry.getKey().name(), Map.Entry::getValue));
    }

    private static double evaluate(Expr expression, Map<Symbol, Double> values) {
        if (expression instanceof Expr.Reference reference) {
            return values.getOrDefault(reference.symbol(), Double.NaN);
        }
        if (expression instanceof Expr.Call call) {
            List<Expr> arguments = call.arguments();
            return call.operation()
                    .apply(
                            evaluate(arguments.get(0), values),
                            arguments.size() > 1 ? evaluate(arguments.get(1), values) : 0);
        }
        if (expression instanceof Expr.Chain chain) {
            double value = evaluate(chain.first(), values);
            for (Expr.Link link : chain.links()) {
                value = link.operation().apply(value, evaluate(link.operand(), values));
            }
            return value;
        }
        return ((Expr.Constant) expression).value();
    }

    /** An expression as compact text, with every chain in brackets. */
    public static String show(Expr expression) {
        if (expression instanceof Expr.Reference reference) {
            return reference.symbol().name() + (reference.lead() == 0 ? "" : "(" + reference.lead() + ")");
        }
        if (expression instanceof Expr.Call call) {
            return call.arguments().stream()
                    .map(Reading::show)
                    .collect(Collectors.joining(",", call.operation() + "(", ")"));
        }
        if (expression instanceof Expr.Chain chain) {
            return chain.links().stream()
                    .map(link -> "+-*/".charAt(link.operation().ordinal()) + show(link.operand()))
                    .collect(Collectors.joining("", "[" + show(chain.first()), "]"));
        }
        if (expression instanceof Expr.Expectation expectation) {
            return "E" + expectation.informationDate() + "{" + show(expectation.argument()) + "}";
        }
        return expression instanceof Expr.SteadyState steady
                ? "SS{" + show(steady.argument()) + "}"
                : BigDecimal.valueOf(((Expr.Constant) expression).value())
                        .stripTrailingZeros()
                        .toPlainString();
    }

    public static String resource(String name) {
        try (InputStream in = Reading.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
