package io.saddlepath.matlab.syntax;

import io.saddlepath.matlab.value.Value;
import java.util.List;
import java.util.Set;

/** An expression of MATLAB's. */
public sealed interface Expression {
    /** A number or a text; as a subscript also a lone colon. */
    record Literal(Value value) implements Expression {}

    /** A variable or a function, with what follows it. A {@code ~} among results has that name. */
    record Access(String name, List<Selector> selectors) implements Expression {}

    /** Subscripts or fields of any other value. */
    record Selection(Expression base, List<Selector> selectors) implements Expression {}

    /** {@code end} in a subscript. */
    record End() implements Expression {}

    record Unary(String sign, Expression operand) implements Expression {}

    record Binary(String sign, Expression left, Expression right) implements Expression {}

    record Range(Expression from, Expression step, Expression to) implements Expression {}

    /** Square brackets, or braces. */
    record Brackets(List<List<Expression>> rows, boolean cells) implements Expression {}

    record Handle(String name) implements Expression {}

    /** The names are those that its body mentions. */
    record Anonymous(List<String> parameters, Expression body, Set<String> names, String text) implements Expression {}

    /** Round or curly brackets with their subscripts, or a dot with the field's name as its one argument. */
    record Selector(char sign, List<Expression> arguments) {}
}
