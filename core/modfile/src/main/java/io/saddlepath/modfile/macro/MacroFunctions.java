package io.saddlepath.modfile.macro;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.macro.MacroLiteral.Flag;
import io.saddlepath.modfile.macro.MacroLiteral.Real;
import io.saddlepath.modfile.macro.MacroLiteral.Sequence;
import io.saddlepath.modfile.macro.MacroLiteral.Text;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.Functions;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.text.Scanning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;

/** The built-in functions, casts and prefix operators of the macro language. */
final class MacroFunctions {
    private MacroFunctions() {}

    /** The result, or null if no function has this name and number of arguments. */
    static @Nullable MacroLiteral apply(String name, List<MacroLiteral> arguments, Location location) {
        MacroLiteral result = arguments.size() == 1 ? ofOne(name, arguments.get(0), location) : null;
        if (result != null) {
            return result;
        }
        if (name.equals("mod") && arguments.size() == 2) {
            // The sign follows the dividend, unlike MATLAB's mod.
            return new Real(
                    Operators.number(arguments.get(0), location) % Operators.number(arguments.get(1), location));
        }
        if (!Functions.accepts(name, arguments.size())) {
            return null;
        }
        List<Expr> numbers = new ArrayList<>();
        for (MacroLiteral argument : arguments) {
            numbers.add(new Expr.Constant(Operators.number(argument, location)));
        }
        return new Real(Exprs.constantValue(Functions.apply(name, numbers)).orElseThrow());
    }

    private static @Nullable MacroLiteral ofOne(String name, MacroLiteral x, Location location) {
        return switch (name) {
            case "-" -> new Real(-Operators.number(x, location));
            case "+" -> new Real(Operators.number(x, location));
            case "!" -> new Flag(!Operators.truth(x, location));
            case "length" -> new Real(Operators.length(x, location));
            case "isempty", "empty" -> new Flag(Operators.length(x, location) == 0);
            case "sum" -> sum(x, location);
            case "gamma" -> new Real(Gamma.gamma(Operators.number(x, location)));
            case "lgamma" -> new Real(logGamma(Operators.number(x, location)));
            case "isboolean" -> new Flag(x instanceof Flag);
            case "isreal" -> new Flag(x instanceof Real);
            case "isstring" -> new Flag(x instanceof Text);
            case "istuple" -> new Flag(x instanceof Sequence sequence && sequence.tuple());
            case "isarray" -> new Flag(x instanceof Sequence sequence && !sequence.tuple());

            case "(real)" -> new Real(toNumber(x, location));
            case "(bool)" -> toFlag(x, location);
            case "(array)" -> Sequence.of(false, elements(x));
            case "(tuple)" -> Sequence.of(true, elements(x));
            default -> null;
        };
    }

    private static double logGamma(double x) {
        return x > 0 ? Gamma.logGamma(x) : StrictMath.log(Math.abs(Gamma.gamma(x)));
    }

    private static List<MacroLiteral> elements(MacroLiteral value) {
        return value instanceof Sequence sequence ? sequence.elements() : List.of(value);
    }

    private static MacroLiteral sum(MacroLiteral array, Location location) {
        double sum = 0;
        for (MacroLiteral element : elements(array)) {
            sum += Operators.number(element, location);
        }
        return new Real(sum);
    }

    private static MacroLiteral toFlag(MacroLiteral value, Location location) {
        if (value instanceof Text text) {
            String word = text.value().toLowerCase(Locale.ROOT);
            if (word.equals("true") || word.equals("false")) {
                return new Flag(word.equals("true"));
            }
        }
        return new Flag(toNumber(value, location) != 0);
    }

    private static double toNumber(MacroLiteral value, Location location) {
        if (value instanceof Real real) {
            return real.value();
        }
        if (value instanceof Flag flag) {
            return flag.value() ? 1 : 0;
        }
        if (value instanceof Sequence sequence && sequence.elements().size() == 1) {
            return toNumber(sequence.elements().get(0), location);
        }
        String text = value.show().strip();
        return Scanning.signedNumber(text)
                .orElseThrow(() -> new ModFileException(location, Scanning.quote(text) + " is not a number"));
    }
}
