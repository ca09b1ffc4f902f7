package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Removes the assignments of helpers that nothing reads, since a sweep would repeat them at every point. */
final class UnreadHelpers {
    private UnreadHelpers() {}

    static List<Statement> without(List<Statement> statements) {
        Set<Symbol> read = new HashSet<>();
        List<Statement> kept = new ArrayList<>();
        for (int i = statements.size() - 1; i >= 0; i--) {
            Statement statement = statements.get(i);
            if (statement instanceof Statement.Assignment assignment) {
                if (assignment.target().kind() == Symbol.Kind.HELPER && !read.contains(assignment.target())) {
                    continue;
                }
                Exprs.collectSymbols(assignment.value(), read);
            } else if (statement instanceof Statement.InitialValues block) {
                block.assignments().forEach(assignment -> Exprs.collectSymbols(assignment.value(), read));
            } else if (statement instanceof Statement.Estimation estimation) {
                estimation.setup().expressions().forEach(expression -> Exprs.collectSymbols(expression, read));
            } else if (statement instanceof Statement.Shocks block) {
                block.moments().forEach(moment -> Exprs.collectSymbols(moment.value(), read));
            } else if (statement instanceof Statement.RuleProblem problem) {
                problem.weights().forEach(weight -> Exprs.collectSymbols(weight.value(), read));
                for (Statement.RuleCoefficient coefficient : problem.coefficients()) {
                    Exprs.collectSymbols(coefficient.lower(), read);
                    Exprs.collectSymbols(coefficient.upper(), read);
                }
            }
            statement.expressions().forEach(expression -> Exprs.collectSymbols(expression, read));
            kept.add(statement);
        }
        Collections.reverse(kept);
        return kept;
    }
}
