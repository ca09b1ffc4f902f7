package io.saddlepath.study.ranking;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.study.Household;
import io.saddlepath.engine.model.References;
import io.saddlepath.engine.policy.Consumption;
import io.saddlepath.engine.policy.Households;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.parse.FormulaParser;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.Operation;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.study.solution.Names;
import io.saddlepath.study.solution.Solutions;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads a study's {@code welfare} key against a model. Every method throws {@link InvalidInputException} if the two do not fit. */
public final class HouseholdFormulas {
    private static final String CONSUMPTION = "welfare.consumption";

    private final Model model;
    private final Household household;
    private final Expr utility;

    public HouseholdFormulas(Model model, Household household) {
        this.model = model;
        this.household = household;
        utility = read("utility", household.utility());
    }

    /** The model with the household's utility in it. */
    public static ModFile attach(ModFile file, Household household) {
        HouseholdFormulas formulas = new HouseholdFormulas(file.model(), household);
        Consumption consumption = Consumption.of(formulas.read("consumption", formulas.consumption()))
                .orElseThrow(
                        () -> new InvalidInputException(
                                CONSUMPTION,
                                "give the level of consumption as a formula that reads one variable once, such as c, exp(c) or css*(1+c)"));
        if (!reads(formulas.utility, consumption.variable())) {
            throw new InvalidInputException(
                    CONSUMPTION,
                    "the utility does not depend on '" + consumption.variable().name() + "'");
        }
        return Households.attach(file, new Model.Utility(formulas.utility, formulas.discount()), consumption);
    }

    /** The level of consumption: the study's formula, or {@code exp(c)} for a bare variable that is evidently a log. */
    public String consumption() {
        String given = household.consumption().strip();
        if (!given.matches("\\w+")) {
            return given;
        }
        Symbol variable = model.endogenous()
                .get(Names.indexOf(given, Solutions.names(model.endogenous()), "variable", CONSUMPTION))
                .symbol();
        Predicate<Expr> isVariable =
                expr -> expr instanceof Expr.Reference use && use.symbol().equals(variable);
        Stream<Expr> written = Stream.concat(
                Stream.concat(Stream.of(utility), model.locals().stream()),
                model.equations().stream().flatMap(equation -> Stream.of(equation.left(), equation.right())));
        if (written.anyMatch(expr -> hasExp(expr, isVariable))
                || model.equations().stream()
                        .anyMatch(
                                equation -> isVariable.test(equation.left()) && is(Operation.LOG, equation.right()))) {
            return "exp(" + given + ")";
        }
        if (hasExp(
                utility,
                argument -> reads(argument, variable)
                        && !hasCall(argument, Operation.LOG, inner -> reads(inner, variable)))) {
            throw new InvalidInputException(
                    CONSUMPTION,
                    "the utility reads '" + given + "' through exp. If it is the log of consumption, write exp(" + given
                            + ") here; if it is the level, write 1*" + given);
        }
        return given;
    }

    public static OptionalDouble literal(String discount) {
        return discount.matches("[0-9]*\\.?[0-9]+")
                ? OptionalDouble.of(Double.parseDouble(discount))
                : OptionalDouble.empty();
    }

    private Expr discount() {
        OptionalDouble number = literal(household.discount());
        if (number.isPresent()) {
            return Exprs.number(number.getAsDouble());
        }
        Declaration parameter = model.parameters()
                .get(Names.indexOf(
                        household.discount(), Solutions.names(model.parameters()), "parameter", "welfare.discount"));
        return new Expr.Reference(parameter.symbol(), 0, parameter.location());
    }

    private Expr read(String key, String text) {
        try {
            return FormulaParser.read(model, key, text);
        } catch (ModFileException e) {
            throw new InvalidInputException("welfare." + key, e.reason());
        }
    }

    private static boolean hasExp(Expr expr, Predicate<Expr> argument) {
        return hasCall(expr, Operation.EXP, argument);
    }

    private static boolean hasCall(Expr expr, Operation operation, Predicate<Expr> argument) {
        List<Expr> arguments = new ArrayList<>();
        Exprs.walk(expr, part -> {
            if (part instanceof Expr.Call call && call.operation() == operation) {
                arguments.add(call.arguments().get(0));
            }
        });
        return arguments.stream().anyMatch(argument);
    }

    private static boolean is(Operation operation, Expr expr) {
        return expr instanceof Expr.Call call && call.operation() == operation;
    }

    private static boolean reads(Expr expr, Symbol variable) {
        return References.in(expr).stream().anyMatch(use -> use.symbol().equals(variable));
    }
}
