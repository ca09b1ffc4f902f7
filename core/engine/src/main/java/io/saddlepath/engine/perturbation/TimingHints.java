package io.saddlepath.engine.perturbation;

import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.model.References;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Spots stocks that are dated against Dynare's convention, in which k is the stock at the end of the period. */
final class TimingHints {
    private TimingHints() {}

    /** A suspect whose law of motion reads {@code k(+1) = ... k ...}, and which never has a lag. */
    static Optional<String> stocksWithLead(CompiledModel compiled, List<String> suspects) {
        Model model = compiled.file().model();
        for (Equation equation : model.equations()) {
            List<Expr.Reference> leads =
                    variables(equation.left()).filter(use -> use.lead() > 0).toList();
            if (leads.size() != 1 || variables(equation.right()).anyMatch(use -> use.lead() > 0)) {
                continue;
            }
            Symbol stock = leads.get(0).symbol();
            boolean accumulates =
                    variables(equation.right()).anyMatch(use -> use.symbol().equals(stock));
            if (accumulates
                    && suspects.contains(stock.name())
                    && !model.predetermined().contains(stock)
                    && !hasLag(model, stock)) {
                String k = stock.name();
                return Optional.of(k + " looks like a mistimed stock: line "
                        + equation.location().line() + " sets " + k
                        + "(+1) from today's values, which makes it forward-looking. Write " + k + " for " + k
                        + "(+1) and "
                        + k + "(-1) for " + k + " throughout, or declare 'predetermined_variables " + k + ";'");
            }
        }
        return Optional.empty();
    }

    /** A suspect that is declared predetermined and written with a lag as well. */
    static Optional<String> stocksLaggedTwice(CompiledModel compiled, List<String> suspects) {
        Model model = compiled.file().model();
        return model.endogenous().stream()
                .map(Declaration::symbol)
                .filter(stock -> suspects.contains(stock.name())
                        && model.predetermined().contains(stock)
                        && hasLag(model, stock))
                .map(stock ->
                        stock.name() + " looks like a mistimed stock: it is among the predetermined_variables and is"
                                + " also written with a lag, which dates it twice. Keep one of the two")
                .findFirst();
    }

    private static boolean hasLag(Model model, Symbol variable) {
        return Stream.concat(
                        model.locals().stream(),
                        model.equations().stream().flatMap(e -> Stream.of(e.left(), e.right())))
                .flatMap(TimingHints::variables)
                .anyMatch(use -> use.symbol().equals(variable) && use.lead() < 0);
    }

    private static Stream<Expr.Reference> variables(Expr expr) {
        return References.in(expr).stream().filter(use -> use.symbol().kind() == Symbol.Kind.ENDOGENOUS);
    }
}
