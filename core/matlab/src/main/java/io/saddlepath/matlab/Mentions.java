package io.saddlepath.matlab;

import io.saddlepath.matlab.syntax.Expression;
import io.saddlepath.matlab.syntax.Instruction;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** What a statement would touch, for when it cannot be run. */
final class Mentions {
    final Set<String> assigned = new LinkedHashSet<>();
    final Set<String> names = new LinkedHashSet<>();
    /** The names that it calls as statements, for their effects. */
    final Set<String> commands = new LinkedHashSet<>();

    boolean hosted;
    boolean jumps;

    Mentions(Instruction instruction) {
        add(instruction);
    }

    private void add(Instruction instruction) {
        hosted |= instruction instanceof Instruction.Hosted;
        jumps |= instruction instanceof Instruction.Jump;
        if (instruction instanceof Instruction.Assign assign) {
            assign.targets().forEach(target -> assigned.add(target.name()));
            add(assign.value());
        } else if (instruction instanceof Instruction.Evaluate evaluate) {
            if (evaluate.expression() instanceof Expression.Access call) {
                commands.add(call.name());
            }
            add(evaluate.expression());
        } else if (instruction instanceof Instruction.Control control) {
            assigned.add(control.variable());
            for (Instruction.Clause clause : control.clauses()) {
                Optional.ofNullable(clause.test()).ifPresent(this::add);
                clause.body().forEach(this::add);
            }
        }
    }

    private void add(Expression expression) {
        if (expression instanceof Expression.Access access) {
            names.add(access.name());
            access.selectors().forEach(selector -> selector.arguments().forEach(this::add));
        } else if (expression instanceof Expression.Selection selection) {
            add(selection.base());
        } else if (expression instanceof Expression.Unary unary) {
            add(unary.operand());
        } else if (expression instanceof Expression.Binary binary) {
            add(binary.left());
            add(binary.right());
        } else if (expression instanceof Expression.Brackets brackets) {
            brackets.rows().forEach(row -> row.forEach(this::add));
        } else if (expression instanceof Expression.Handle handle) {
            names.add(handle.name());
        } else if (expression instanceof Expression.Anonymous function) {
            names.addAll(function.names());
        }
    }
}
