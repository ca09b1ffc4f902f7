package io.saddlepath.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The references are {@link BigDecimal} and {@link String#format}. */
class NumberTextTest {
    private static String rounded(double value, int digits) {
        StringBuilder out = new StringBuilder("x");
        NumberText.appendRounded(value, digits, out);
        return out.substring(1);
    }

    @Test
    void aRoundedNumberIsSpeltAsBigDecimalWould() {
        Random random = new Random(5);
        for (int i = 0; i < 20_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
            int digits = 1 + random.nextInt(6);

            assertThat(new BigDecimal(rounded(value, digits)))
                    .isEqualByComparingTo(new BigDecimal(value).round(new MathContext(digits)));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1e-300, 0", "NaN, -", "-Infinity, -", "-0.012345, -0.0123", "123456, 1.23E+5", "4e-9, 4.00E-9"
    })
    void extremesHaveAShortForm(double value, String text) {
        assertThat(rounded(value, 3)).isEqualTo(text);
    }

    @Test
    void aCountHasItsThousandsSeparated() {
        for (long count : new long[] {0, 2, 999, 1000, -100, -1000, 1_234_567, Long.MAX_VALUE}) {
            assertThat(Descriptions.count(count, "draw")).isEqualTo(String.format(Locale.ROOT, "%,d draws", count));
        }
        assertThat(Descriptions.count(1, "draw")).isEqualTo("1 draw");
    }
}
