package io.saddlepath.engine.model;

import io.saddlepath.modfile.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/** Finds the names that an expression reads. */
public final class References {
    private References() {}

    /** In the order written. Model-local names are listed, not followed. */
    public static List<Expr.Reference> in(Expr expr) {
        List<Expr.Reference> found = new ArrayList<>();
        collect(expr, found);
        return found;
    }

    private static void collect(Expr expr, List<Expr.Reference> found) {
        if (expr instanceof Expr.Reference reference) {
            found.add(reference);
        } else if (expr instanceof Expr.Call call) {
            call.arguments().forEach(argument -> collect(argument, found));
        } else if (expr instanceof Expr.External call) {
            call.arguments().forEach(argument -> collect(argument, found));
        } else if (expr instanceof Expr.Chain chain) {
            collect(chain.first(), found);
            chain.links().forEach(link -> collect(link.operand(), found));
        } else if (expr instanceof Expr.SteadyState steady) {
            collect(steady.argument(), found);
        } else if (expr instanceof Expr.Expectation expectation) {
            collect(expectation.argument(), found);
        }
    }
}
