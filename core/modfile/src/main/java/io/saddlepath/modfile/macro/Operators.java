package io.saddlepath.modfile.macro;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.macro.MacroLiteral.Flag;
import io.saddlepath.modfile.macro.MacroLiteral.Real;
import io.saddlepath.modfile.macro.MacroLiteral.Sequence;
import io.saddlepath.modfile.macro.MacroLiteral.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The operators of the macro language, by the types of their operands. */
final class Operators {
    private Operators() {}

    static MacroLiteral apply(String operator, MacroLiteral left, MacroLiteral right, Location location) {
        MacroLiteral result = null;
        if (left instanceof Real a && right instanceof Real b) {
            result = numbers(operator, a.value(), b.value());
        } else if (operator.equals("==") || operator.equals("!=")) {
            result = new Flag(left.equals(right) == operator.equals("=="));
        } else if (operator.equals("in") && right instanceof Sequence sequence) {
            result = new Flag(sequence.elements().contains(left));
        } else if (left instanceof Text a && right instanceof Text b) {
            result = operator.equals("+")
                    ? new Text(a.value() + b.value())
                    : order(operator, a.value().compareTo(b.value()), 0);
        } else if (left instanceof Sequence a && !a.tuple()) {
            result = arrays(operator, a, right, location);
        }
        if (result == null) {
            throw new ModFileException(
                    location,
                    "the macro operator '" + operator + "' does not apply to " + left.type() + " and " + right.type());
        }
        return result;
    }

    static boolean truth(MacroLiteral value, Location location) {
        if (value instanceof Flag flag) {
            return flag.value();
        }
        if (value instanceof Real real) {
            return real.value() != 0;
        }
        throw new ModFileException(location, "a macro condition must be a boolean or a number, not " + value.type());
    }

    static double number(MacroLiteral value, Location location) {
        if (value instanceof Real real) {
            return real.value();
        }
        throw new ModFileException(location, "expected a number in this macro expression but found " + value.type());
    }

    static MacroLiteral range(double from, double step, double to, Location location) {
        List<MacroLiteral> elements = new ArrayList<>();
        // Repeated addition, not from + i * step: rounding then drops the same last element as in Dynare.
        for (double x = from; (step > 0 && x <= to) || (step < 0 && x >= to); x += step) {
            Budget.requireRoom(elements.size(), location);
            elements.add(new Real(x));
        }
        return Sequence.array(elements);
    }

    /** Elements or characters, counted from 1. One index gives an element; more or fewer give an array. */
    static MacroLiteral index(MacroLiteral target, List<MacroLiteral> indices, Location location) {
        List<Integer> positions = new ArrayList<>();
        int length = length(target, location);
        for (MacroLiteral index : indices) {
            for (MacroLiteral each : index instanceof Sequence several ? several.elements() : List.of(index)) {
                double position = number(each, location);
                if (position != Math.rint(position) || position < 1 || position > length) {
                    throw new ModFileException(
                            location,
                            "there is no element " + each.show() + " in " + target.type() + " of length " + length);
                }
                positions.add((int) position - 1);
            }
        }
        if (target instanceof Sequence sequence) {
            List<MacroLiteral> chosen =
                    positions.stream().map(sequence.elements()::get).toList();
            return chosen.size() == 1 ? chosen.get(0) : Sequence.array(chosen);
        }
        StringBuilder chosen = new StringBuilder();
        positions.forEach(position -> chosen.append(target.show().charAt(position)));
        return new Text(chosen.toString());
    }

    static int length(MacroLiteral value, Location location) {
        if (value instanceof Sequence sequence) {
            return sequence.elements().size();
        }
        if (value instanceof Text text) {
            return text.value().length();
        }
        throw new ModFileException(location, "expected an array, a tuple or a string but found " + value.type());
    }

    private static @Nullable MacroLiteral numbers(String operator, double a, double b) {
        return switch (operator) {
            case "+" -> new Real(a + b);
            case "-" -> new Real(a - b);
            case "*" -> new Real(a * b);
            case "/" -> new Real(a / b);
            case "^" -> new Real(StrictMath.pow(a, b));
            default -> order(operator, a, b);
        };
    }

    private static @Nullable MacroLiteral order(String operator, double a, double b) {
        return switch (operator) {
            case "==" -> new Flag(a == b);
            case "!=" -> new Flag(a != b);
            case "<" -> new Flag(a < b);
            case ">" -> new Flag(a > b);
            case "<=" -> new Flag(a <= b);
            case ">=" -> new Flag(a >= b);
            default -> null;
        };
    }

    private static @Nullable MacroLiteral arrays(
            String operator, Sequence left, MacroLiteral right, Location location) {
        if (operator.equals("^") && right instanceof Real power) {
            return power(left, power.value(), location);
        }
        if (!(right instanceof Sequence other) || other.tuple()) {
            return null;
        }
        List<MacroLiteral> result = new ArrayList<>(left.elements());
        switch (operator) {
            case "+" -> result.addAll(other.elements());
            case "-" -> {
                Set<String> removed = keys(other);
                result.removeIf(element -> removed.contains(key(element)));
            }
            case "|" -> {
                Set<String> present = keys(left);
                other.elements().stream()
                        .filter(element -> present.add(key(element)))
                        .forEach(result::add);
            }
            case "&" -> {
                Set<String> present = keys(left);
                result = other.elements().stream()
                        .filter(element -> present.contains(key(element)))
                        .toList();
            }
            case "*" -> {
                return product(left, other, location);
            }
            default -> {
                return null;
            }
        }
        return Sequence.array(result);
    }

    private static Set<String> keys(Sequence array) {
        return array.elements().stream().map(Operators::key).collect(Collectors.toCollection(HashSet::new));
    }

    /** Text that is the same for equal values only. A set of strings stays fast even when their hashes collide. */
    private static String key(MacroLiteral value) {
        if (value instanceof Sequence sequence) {
            return sequence.elements().stream()
                    .map(Operators::key)
                    .collect(Collectors.joining(",", sequence.tuple() ? "(" : "[", ")"));
        }
        if (value instanceof Real real) {
            return Long.toHexString(Double.doubleToLongBits(real.value()));
        }
        return value instanceof Text text ? '"' + text.value() + '"' : value.show();
    }

    private static MacroLiteral power(Sequence base, double exponent, Location location) {
        if (exponent != Math.rint(exponent) || exponent < 1 || exponent > Limits.NESTING) {
            throw new ModFileException(location, "the power of an array is a whole number from 1 to " + Limits.NESTING);
        }
        Sequence result = base;
        for (int i = 1; i < exponent; i++) {
            result = product(result, base, location);
        }
        return result;
    }

    /** The Cartesian product. Tuples are joined, not nested. */
    private static Sequence product(Sequence left, Sequence right, Location location) {
        Budget.requireRoom(
                (double) left.size() * right.elements().size()
                        + (double) right.size() * left.elements().size(),
                location);
        List<MacroLiteral> pairs = new ArrayList<>();
        for (MacroLiteral a : left.elements()) {
            for (MacroLiteral b : right.elements()) {
                List<MacroLiteral> joined = new ArrayList<>(parts(a));
                joined.addAll(parts(b));
                pairs.add(Sequence.of(true, joined));
            }
        }
        return Sequence.array(pairs);
    }

    private static List<MacroLiteral> parts(MacroLiteral value) {
        return value instanceof Sequence sequence && sequence.tuple() ? sequence.elements() : List.of(value);
    }
}
