package io.saddlepath.modfile.macro;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.StringJoiner;

/** A value of the macro language. Values of different types are never equal. */
sealed interface MacroLiteral {
    /** The type with its article, for messages. */
    String type();

    /** The text that a substitution gives. */
    String show();

    /** The elements or characters held at any depth, which is what handling the value costs. */
    default long size() {
        return 1;
    }

    /** True or false. */
    record Flag(boolean value) implements MacroLiteral {
        @Override
        public String type() {
            return "a boolean";
        }

        @Override
        public String show() {
            return Boolean.toString(value);
        }
    }

    /** A number. */
    record Real(double value) implements MacroLiteral {
        private static final int DIGITS = 15;

        public Real {
            // Minus zero becomes zero, so that the two are equal as elements.
            value += 0.0;
        }

        @Override
        public String type() {
            return "a number";
        }

        /** As C's {@code %.15g}, which is how Dynare writes a number into the model. */
        @Override
        public String show() {
            if (!Double.isFinite(value)) {
                return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
            }
            if (value == Math.rint(value) && Math.abs(value) < 1e15) {
                return Long.toString((long) value);
            }
            BigDecimal rounded = new BigDecimal(value).round(new MathContext(DIGITS, RoundingMode.HALF_EVEN));
            int exponent = rounded.precision() - rounded.scale() - 1;
            if (exponent >= -4 && exponent < DIGITS) {
                return rounded.stripTrailingZeros().toPlainString();
            }
            return rounded.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString()
                    + (exponent < 0 ? "e-" : "e+")
                    + (Math.abs(exponent) < 10 ? "0" : "")
                    + Math.abs(exponent);
        }
    }

    /** A string. */
    record Text(String value) implements MacroLiteral {
        @Override
        public String type() {
            return "a string";
        }

        @Override
        public String show() {
            return value;
        }

        @Override
        public long size() {
            return value.length() + 1L;
        }
    }

    /** An array or a tuple, with its size and depth worked out once. */
    record Sequence(boolean tuple, List<MacroLiteral> elements, long size, int depth) implements MacroLiteral {
        static Sequence of(boolean tuple, List<MacroLiteral> elements) {
            long size = 1;
            int depth = 0;
            for (MacroLiteral element : elements) {
                size += element.size();
                depth = Math.max(depth, element instanceof Sequence inner ? inner.depth() : 0);
            }
            return new Sequence(tuple, List.copyOf(elements), size, depth + 1);
        }

        static Sequence array(List<MacroLiteral> elements) {
            return of(false, elements);
        }

        @Override
        public String type() {
            return tuple ? "a tuple" : "an array";
        }

        @Override
        public String show() {
            StringJoiner shown = tuple ? new StringJoiner(", ", "(", ")") : new StringJoiner(", ", "[", "]");
            for (MacroLiteral element : elements) {
                shown.add(element.show());
            }
            return shown.toString();
        }
    }
}
