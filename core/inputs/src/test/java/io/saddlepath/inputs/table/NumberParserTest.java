package io.saddlepath.inputs.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.saddlepath.contracts.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0.96        | 0.96
            +.96        | 0.96
            6.          | 6
            1.234       | 1.234
            0,96        | 0.96
            0,412       | 0.412
            1,2345      | 1.2345
            1234,567    | 1234.567
            1,234.5     | 1234.5
            1.234,5     | 1234.5
            1,234,567   | 1234567
            1 234,5     | 1234.5
            1'234.5     | 1234.5
            9.6E-01     | 0.96
            1,234E+03   | 1234
            1d-3        | 0.001
            −1.7        | -1.7
            – 1.7       | -1.7
            1.7-        | -1.7
            1.1%        | 0.011
            -4,5 %      | -0.045
            ۰/۹۶        | 0.96
            ۰٫۹۶        | 0.96
            ٠٫٩٦        | 0.96
            ۰،۹۶        | 0.96
            0/96        | 0.96
            ۱/۳         | 1.3
            ۱/۷-        | -1.7
            ۱٫۲۳۴       | 1.234
            ۱٬۲۳۴٫۵     | 1234.5
            ۱٬۲۳۴       | 1234
            ٪۵          | 0.05
            ۵ درصد      | 0.05
            ０．９６       | 0.96
            """)
    void readsWhatHasOneMeaning(String text, double expected) {
        assertThat(NumberParser.parse(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1/3         | could be 1.3 or a fraction
            ۱/3         | or a fraction
            ۹۶/۰        | wrong direction, 0.96
            ۰۵/۱        | wrong direction, 1.05
            1,234       | could be 1.234 or 1234
            (1.7)       | negative number or a standard error
            096         | starts with a zero
            3-Jan       | is a date
            Jan-39      | is a date
            2026-01-03  | is a date
            01.03.2026  | is a date
            ۱۴۰۲/۸/۲۸   | is a date
            "#DIV/0!"   | spreadsheet's error
            1e999       | too large or too small
            1e-999      | too large or too small
            10²         | not a number
            ½           | not a number
            0.9 0.8     | not a number
            12 34       | not a number
            1,23,4      | not a number
            0.8-0.9     | not a number
            -1.7-       | not a number
            %5%         | not a number
            0.96*       | not a number
            0x10        | not a number
            1f          | not a number
            NaN         | not a number
            Infinity    | not a number
            .           | not a number
            ""          | not a number
            """)
    void refusesTheRestWithItsCause(String text, String cause) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> NumberParser.parse(text))
                .withMessageContaining(cause);
    }

    @Test
    void ignoresDirectionMarksAndOddSpaces() {
        String marked = Character.toString(0x202B) + Character.toString(0x200E) + "−۱" + Character.toString(0x202F)
                + "۲۳۴٫۵" + Character.toString(0x061C) + Character.toString(0xA0);
        assertThat(NumberParser.parse(marked)).isEqualTo(-1234.5);
    }

    @Test
    void theMarkOfTheFileSettlesThreeDigitsAfterAComma() {
        assertThat(NumberParser.parse("1,234", NumberParser.markOf("0,96"))).isEqualTo(1.234);
        assertThat(NumberParser.parse("1,234", NumberParser.markOf("0.96"))).isEqualTo(1234);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.234 | COMMA
            1.234 | MIXED
            1,234 | MIXED
            """)
    void aDecimalCommaElsewhereCastsDoubtOnThreeDigits(String text, DecimalMark mark) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> NumberParser.parse(text, mark))
                .withMessageContaining("write 1.2340 or 1234");
    }

    @ParameterizedTest
    @CsvSource({"6", "1.234", "'1,234'", "۰٫۹۶", "۰/۹۶", "text"})
    void onlyANumberWithOneReadingShowsTheMark(String text) {
        assertThat(NumberParser.markOf(text)).isEqualTo(DecimalMark.UNKNOWN);
    }

    @Test
    void aVeryLongTextIsRefusedInAShortMessage() {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> NumberParser.parse("1" + ",000".repeat(100_000)))
                .withMessageMatching(".{60,70} is too long for a number");
    }
}
