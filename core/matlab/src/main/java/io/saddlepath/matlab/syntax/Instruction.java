package io.saddlepath.matlab.syntax;

import io.saddlepath.matlab.value.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement of MATLAB's. */
public sealed interface Instruction {
    Place place();

    record Evaluate(Expression expression, boolean prints, Place place) implements Instruction {}

    record Assign(List<Expression.Access> targets, Expression value, boolean prints, Place place)
            implements Instruction {}

    /** {@code break}, {@code continue} or {@code return}. */
    record Jump(String keyword, Place place) implements Instruction {}

    /** {@code global} or {@code persistent}. */
    record Declare(boolean global, List<String> names, Place place) implements Instruction {}

    /** See {@link Source#HOSTED}. */
    record Hosted(int number, Place place) implements Instruction {}

    /** Text that cannot be read. It is a fault only if it is reached. */
    record Unreadable(String reason, Place place) implements Instruction {}

    /**
     * {@code if}, {@code switch}, {@code for}, {@code while} or {@code try}.
     *
     * @param variable the one that a loop or a catch sets, or empty
     * @param subject of a switch
     * @param clauses in order; one without a test is an {@code else}, an {@code otherwise} or a part of a {@code try}
     */
    record Control(
            String keyword, String variable, @Nullable Expression subject, List<Clause> clauses, Place place)
            implements Instruction {}

    /** A condition, a case or a loop's values, and what it governs. */
    record Clause(@Nullable Expression test, List<Instruction> body) {}
}
