package io.saddlepath.study.command;

import io.saddlepath.engine.model.References;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Operation;
import io.saddlepath.modfile.syntax.Symbol;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A model's equations in LaTeX, with or without their dates. Only packages of a basic installation are used. */
public record EquationTex(ModFile file, boolean dated) {
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int ATOM = 3;

    private static final Map<Operation, String> SIGNS = Map.of(
            Operation.LESS,
            "<",
            Operation.LESS_OR_EQUAL,
            "\\leq",
            Operation.GREATER,
            ">",
            Operation.GREATER_OR_EQUAL,
            "\\geq",
            Operation.EQUAL,
            "=",
            Operation.NOT_EQUAL,
            "\\neq");

    public String of(Equation equation) {
        return of(equation.left(), 0) + " = " + of(equation.right(), 0);
    }

    String document(boolean ofSteadyStateModel) {
        StringBuilder out = new StringBuilder(
                "\\documentclass[10pt,a4paper]{article}\n\\usepackage[landscape,margin=2cm]{geometry}\n\\usepackage{amsmath}\n\\begin{document}\n\\footnotesize\\noindent Equations of the model.\n");
        BiConsumer<String, Expr> line = (left, right) ->
                out.append("\\begin{equation}\n" + left + " = " + of(right, 0) + "\n\\end{equation}\n");
        if (ofSteadyStateModel) {
            file.steadyStateModel().forEach(each -> line.accept(name(each.target()), each.value()));
        } else {
            for (Equation equation : file.model().equations()) {
                if (equation.scope() != (dated ? Equation.Scope.STATIC : Equation.Scope.DYNAMIC)) {
                    Optional.ofNullable(equation.tags().get("name"))
                            .ifPresent(name ->
                                    out.append("\\noindent " + name.replaceAll("[^A-Za-z0-9 .,:()-]", " ") + "\n"));
                    line.accept(of(equation.left(), 0), equation.right());
                }
            }
            Set<Symbol> locals = new TreeSet<>(Comparator.comparingInt(Symbol::index));
            Stream.concat(
                            file.model().locals().stream(),
                            file.model().equations().stream().flatMap(each -> Stream.of(each.left(), each.right())))
                    .flatMap(expr -> References.in(expr).stream())
                    .map(Expr.Reference::symbol)
                    .filter(symbol -> symbol.kind() == Symbol.Kind.LOCAL)
                    .forEach(locals::add);
            locals.forEach(
                    local -> line.accept(name(local), file.model().locals().get(local.index())));
        }
        return out + "\\end{document}\n";
    }

    private String name(Symbol symbol) {
        List<Declaration> declared = switch (symbol.kind()) {
            case ENDOGENOUS -> file.model().endogenous();
            case EXOGENOUS -> file.model().exogenous();
            case PARAMETER -> file.model().parameters();
            default -> List.of();
        };
        String own = declared.isEmpty() ? null : declared.get(symbol.index()).texName();
        return "{" + (own != null ? own : symbol.name().replace("_", "\\_")) + "}";
    }

    /** In brackets if it binds more loosely than its place needs. */
    private String of(Expr expr, int needed) {
        if (expr instanceof Expr.Constant constant) {
            return Double.isFinite(constant.value())
                    ? within(
                            BigDecimal.valueOf(constant.value())
                                    .stripTrailingZeros()
                                    .toPlainString(),
                            constant.value() < 0 ? SUM : ATOM,
                            needed)
                    : constant.value() < 0 ? "(-\\infty)" : "\\infty";
        }
        if (expr instanceof Expr.Reference reference) {
            boolean moves = dated
                    && (reference.symbol().kind() == Symbol.Kind.ENDOGENOUS
                            || reference.symbol().kind() == Symbol.Kind.EXOGENOUS);
            return name(reference.symbol())
                    + (moves
                            ? "_{t" + (reference.lead() > 0 ? "+" : "")
                                    + (reference.lead() == 0 ? "" : reference.lead()) + "}"
                            : "");
        }
        if (expr instanceof Expr.Chain chain) {
            return chain(chain, needed);
        }
        if (expr instanceof Expr.Call call) {
            return call(call, needed);
        }
        if (expr instanceof Expr.External call) {
            return function(call.function().name(), call.arguments());
        }
        if (expr instanceof Expr.Expectation expectation) {
            return "E_{t" + (expectation.informationDate() < 0 ? "" : "+") + expectation.informationDate() + "}\\left("
                    + of(expectation.argument(), 0) + "\\right)";
        }
        return "\\overline{" + new EquationTex(file, false).of(((Expr.SteadyState) expr).argument(), 0) + "}";
    }

    private String chain(Expr.Chain chain, int needed) {
        Operation kind = chain.links().get(0).operation();
        int level = kind == Operation.ADD || kind == Operation.SUBTRACT
                ? SUM
                : kind == Operation.MULTIPLY || kind == Operation.DIVIDE ? PRODUCT : 0;
        StringBuilder text = new StringBuilder(of(chain.first(), Math.max(SUM, level)));
        for (Expr.Link link : chain.links()) {
            switch (link.operation()) {
                case DIVIDE -> text.insert(0, "\\frac{").append("}{" + of(link.operand(), 0) + "}");
                case MULTIPLY -> text.append(" \\cdot " + of(link.operand(), PRODUCT));
                case ADD -> text.append(" + " + of(link.operand(), PRODUCT));
                case SUBTRACT -> text.append(" - " + of(link.operand(), PRODUCT));
                default -> text.append(" " + SIGNS.get(link.operation()) + " " + of(link.operand(), SUM));
            }
        }
        return within(text.toString(), level, needed);
    }

    private String call(Expr.Call call, int needed) {
        List<Expr> arguments = call.arguments();
        if (SIGNS.containsKey(call.operation())) {
            return within(
                    of(arguments.get(0), SUM) + " " + SIGNS.get(call.operation()) + " " + of(arguments.get(1), SUM),
                    0,
                    ATOM);
        }
        return switch (call.operation()) {
            case NEGATE -> within("-" + of(arguments.get(0), PRODUCT), SUM, needed);
            case POWER ->
                within("{" + of(arguments.get(0), ATOM) + "}^{" + of(arguments.get(1), 0) + "}", PRODUCT, needed);
            case SQRT -> "\\sqrt{" + of(arguments.get(0), 0) + "}";
            default -> function(call.operation().name().toLowerCase(Locale.ROOT), arguments);
        };
    }

    private String function(String name, List<Expr> arguments) {
        return "\\operatorname{" + name.replace("_", "\\_") + "}"
                + within(
                        arguments.stream().map(argument -> of(argument, 0)).collect(Collectors.joining(", ")), 0, ATOM);
    }

    private static String within(String text, int level, int needed) {
        return level < needed ? "\\left(" + text + "\\right)" : text;
    }
}
