package io.saddlepath.engine.policy;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Adds a period utility to a model, so that its welfare and consumption equivalents can be computed. */
public final class Households {
    /** The parameter that multiplies consumption in the utility, and nowhere else. No file can have this name. */
    public static final String CONSUMPTION_FACTOR = "the consumption factor";

    private Households() {}

    public static ModFile attach(ModFile file, Model.Utility utility, Consumption consumption) {
        Model model = file.model();
        Location at = model.location();
        Symbol factor = new Symbol(Symbol.Kind.PARAMETER, model.parameters().size(), CONSUMPTION_FACTOR);
        Model extended = new Model(
                model.endogenous(),
                model.exogenous(),
                Stream.concat(model.parameters().stream(), Stream.of(new Declaration(factor, null, null, at)))
                        .toList(),
                model.deterministic(),
                model.predetermined(),
                model.locals(),
                model.trends(),
                model.deflators(),
                model.equations(),
                model.linear(),
                at,
                model.planner(),
                new Model.Utility(
                        scaled(utility.period(), consumption, new Expr.Reference(factor, 0, at)), utility.discount()));
        List<Statement> statements = Stream.concat(
                        Stream.of(new Statement.Assignment(factor, new Expr.Constant(1), at)),
                        file.statements().stream())
                .toList();
        return new ModFile(
                extended,
                file.steadyStateModel(),
                statements,
                file.helperCount(),
                file.notices(),
                file.defaults(),
                file.matlab(),
                file.bounds());
    }

    private static Expr scaled(Expr expr, Consumption consumption, Expr factor) {
        UnaryOperator<Expr> within = part -> scaled(part, consumption, factor);
        if (expr instanceof Expr.Reference reference && reference.symbol().equals(consumption.variable())) {
            return consumption.raised(reference, factor);
        }
        if (expr instanceof Expr.Call call) {
            return new Expr.Call(
                    call.operation(), call.arguments().stream().map(within).toList());
        }
        if (expr instanceof Expr.External call) {
            return new Expr.External(
                    call.function(), call.arguments().stream().map(within).toList());
        }
        if (expr instanceof Expr.Chain chain) {
            return new Expr.Chain(
                    within.apply(chain.first()),
                    chain.links().stream()
                            .map(link -> new Expr.Link(link.operation(), within.apply(link.operand())))
                            .toList());
        }
        return expr instanceof Expr.Expectation expectation
                ? new Expr.Expectation(expectation.informationDate(), within.apply(expectation.argument()))
                : expr;
    }
}
