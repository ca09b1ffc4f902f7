package io.saddlepath.inputs.table;

import io.saddlepath.contracts.InvalidInputException;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number as people type it, in Latin, Persian or Arabic digits, and refuses one that has two readings. */
public final class NumberParser {
    private static final int MAX_LENGTH = 400;
    private static final char PERSIAN_DECIMAL = '٫';

    /** Right-to-left text puts the minus after the digits and the percent sign before them. */
    private static final Pattern NUMBER = Pattern.compile("(?<percent>%)? ?(?<sign>[-+])? ?(?<percent2>%)?"
            + "(?<digits>[.,٫]?\\d(?:[\\d.,٫/' ]*[\\d.])?)(?:[eEdD](?<exponent>[-+]?\\d{1,4}))?"
            + " ?(?<percent3>%)?(?<sign2>-)?(?<percent4>%)?");

    private static final Pattern WITH_POINT = notation("[.٫]", "[,' ]");
    private static final Pattern WITH_COMMA = notation(",", "[.' ]");
    private static final Pattern SLASHED = Pattern.compile("(\\d+)/(\\d+)");
    private static final Pattern NUMBER_LIKE = Pattern.compile("(?=.*\\d)[-+%(\\d.,٫/' ]+(?:[eEdD][-+]?\\d+)?[-%) ]*");
    private static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
    private static final Pattern DATE = Pattern.compile(
            "\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}(?:[ T].*)?|\\d{1,2}[-. ]+" + MONTH + ".*|" + MONTH + "[-. ]+\\d+",
            Pattern.CASE_INSENSITIVE);

    private NumberParser() {}

    /** Reads a number that stands alone; see {@link #parse(String, DecimalMark)}. */
    public static double parse(String text) {
        return parse(text, DecimalMark.UNKNOWN);
    }

    /**
     * The finite double nearest to the number written; a percent sign divides by 100.
     *
     * @param mark what the other numbers of the file show, from {@link #markOf}
     * @throws InvalidInputException with the cause and the remedy, but no place
     */
    public static double parse(String text, DecimalMark mark) {
        String latin = latin(text);
        Matcher number = NUMBER.matcher(latin);
        if (latin.length() > MAX_LENGTH
                || !number.matches()
                || latin.indexOf('%') != latin.lastIndexOf('%')
                || (number.group("sign") != null && number.group("sign2") != null)) {
            throw notANumber(text);
        }
        String exponent = number.group("exponent");
        BigDecimal exact = new BigDecimal(plain(text, number.group("digits"), exponent != null, mark))
                .scaleByPowerOfTen((exponent == null ? 0 : Integer.parseInt(exponent)) - (isPercent(text) ? 2 : 0));
        boolean negative = "-".equals(number.group("sign")) || number.group("sign2") != null;
        double value = Double.parseDouble((negative ? exact.negate() : exact).toString());
        if (Double.isInfinite(value) || (value == 0 && exact.signum() != 0)) {
            throw refuse(text, "is too large or too small to compute with");
        }
        return value;
    }

    /** The decimal mark that this text proves; UNKNOWN if it has none, has two readings or is not a number. */
    public static DecimalMark markOf(String text) {
        String latin = latin(text);
        Matcher number = NUMBER.matcher(latin);
        if (latin.length() > MAX_LENGTH || !number.matches() || latin.indexOf(PERSIAN_DECIMAL) >= 0) {
            return DecimalMark.UNKNOWN;
        }
        boolean point = WITH_POINT.matcher(number.group("digits")).matches();
        boolean comma = WITH_COMMA.matcher(number.group("digits")).matches();
        if (point == comma) {
            return DecimalMark.UNKNOWN;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** Whether the text was meant as a number, even one that {@link #parse} refuses. */
    public static boolean resemblesNumber(String text) {
        return text.length() <= MAX_LENGTH && NUMBER_LIKE.matcher(latin(text)).matches();
    }

    public static boolean isPercent(String text) {
        return latin(text).indexOf('%') >= 0;
    }

    /** Digits with an optional decimal mark, whose whole part may be in groups of three with one kind of separator. */
    private static Pattern notation(String decimal, String group) {
        return Pattern.compile(
                "(?:0|[1-9]\\d*|[1-9]\\d{0,2}(" + group + ")\\d{3}(?:\\1\\d{3})*)?(?:" + decimal + "\\d*)?");
    }

    /** The digits with a decimal point and no grouping. */
    private static String plain(String text, String digits, boolean scientific, DecimalMark mark) {
        Matcher slashed = SLASHED.matcher(digits);
        if (slashed.matches()) {
            return slashAsDecimal(text, slashed.group(1), slashed.group(2));
        }
        boolean point = WITH_POINT.matcher(digits).matches();
        boolean comma = WITH_COMMA.matcher(digits).matches();
        if (!point && !comma) {
            throw notANumber(text);
        }
        String byPoint = digits.replaceAll("[,' ]", "").replace(PERSIAN_DECIMAL, '.');
        String byComma = digits.replaceAll("[.' ]", "").replace(',', '.');
        if (point != comma || byPoint.equals(byComma)) {
            return point ? byPoint : byComma;
        }
        // What is left is 1,234 or 1.234.
        boolean hasComma = digits.indexOf(',') >= 0;
        String asDecimal = hasComma ? byComma : byPoint;
        String asThousands = hasComma ? byPoint : byComma;
        if (scientific || mark == (hasComma ? DecimalMark.COMMA : DecimalMark.POINT)) {
            return asDecimal;
        }
        if (hasComma && mark == DecimalMark.POINT) {
            return asThousands;
        }
        if (!hasComma && mark == DecimalMark.UNKNOWN) {
            return asDecimal;
        }
        String why = mark == DecimalMark.UNKNOWN ? "" : ", as other values have a decimal comma";
        throw refuse(
                text,
                "could be " + asDecimal + " or " + asThousands + why + "; write " + asDecimal + "0 or " + asThousands);
    }

    /** Persian has a slash as its everyday decimal mark. In Latin digits only 0/96 is safe: no one means 0 by it. */
    private static String slashAsDecimal(String text, String whole, String fraction) {
        String decimal = whole + "." + fraction;
        if (whole.equals("0")) {
            return decimal;
        }
        if (fraction.equals("0") || whole.startsWith("0")) {
            throw refuse(
                    text,
                    "could be " + decimal + " or, copied in the wrong direction, " + fraction + "." + whole
                            + "; write it with a decimal point");
        }
        if (text.codePoints().filter(Character::isDigit).allMatch(NumberParser::isArabicScript)) {
            return decimal;
        }
        throw refuse(text, "could be " + decimal + " or a fraction; write it with a decimal point");
    }

    private static boolean isArabicScript(int digit) {
        return Character.UnicodeScript.of(digit) == Character.UnicodeScript.ARABIC;
    }

    /** Compatibility normalisation would be shorter, but it turns ten squared into 102. */
    private static String latin(String text) {
        StringBuilder latin = new StringBuilder();
        InputText.bare(text).replace("درصد", "%").codePoints().forEach(character -> {
            int digit = Character.digit(character, 10);
            latin.appendCodePoint(
                    switch (character) {
                        case '−', '–', '‐', '‑', '‒', '﹣', '－' -> '-';
                        case '＋' -> '+';
                        case '．' -> '.';
                        case '،', '，' -> ',';
                        case '٬', '’' -> '\'';
                        case '٪', '％' -> '%';
                        default -> digit < 0 ? character : '0' + digit;
                    });
        });
        return latin.toString();
    }

    private static InvalidInputException notANumber(String text) {
        String latin = latin(text);
        if (latin.length() > MAX_LENGTH) {
            return refuse(text, "is too long for a number");
        }
        if (DATE.matcher(latin).matches()) {
            return refuse(text, "is a date, perhaps made by a spreadsheet from a number; type the number again");
        }
        if (latin.startsWith("#")) {
            return refuse(text, "is a spreadsheet's error, not a number");
        }
        if (latin.startsWith("(") && resemblesNumber(latin)) {
            return refuse(text, "could be a negative number or a standard error; write it without brackets");
        }
        if (latin.matches("[-+]?0\\d[\\d.,]*")) {
            return refuse(text, "starts with a zero, so a decimal mark may be lost or misplaced");
        }
        return refuse(text, "is not a number");
    }

    private static InvalidInputException refuse(String text, String cause) {
        return new InvalidInputException(InputText.quote(text) + " " + cause);
    }
}
