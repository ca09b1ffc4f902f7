package io.saddlepath.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ChartTest {
    @Property(seed = "1", tries = 500)
    void anAxisHoldsItsValuesWithAFewDistinctLabels(
            @ForAll @DoubleRange(min = -10, max = 10) double start,
            @ForAll @DoubleRange(min = 0, max = 10) double width,
            @ForAll @IntRange(min = -14, max = 0) int narrowing,
            @ForAll @IntRange(min = -200, max = 200) int size) {
        double least = start * Math.pow(10, size);
        double most = (start + width * Math.pow(10, narrowing)) * Math.pow(10, size);
        Axis axis = Axis.around(least, most);
        assertThat(List.of(axis.share(least), axis.share(most))).allMatch(share -> share > -0.011 && share < 1.011);
        assertThat(axis.ticks().stream().map(axis::label)).hasSizeBetween(3, 8).doesNotHaveDuplicates();
    }

    @Test
    void ticksAreRoundAndPeriodsWhole() {
        Axis axis = Axis.around(-0.27, 0.12);
        assertThat(axis.ticks().stream().map(axis::label)).containsExactly("−0.3", "−0.2", "−0.1", "0", "0.1", "0.2");
        assertThat(Axis.periods(40).ticks())
                .extracting(BigDecimal::intValueExact)
                .containsExactly(1, 10, 20, 30, 40);
        assertThat(Axis.periods(2).ticks())
                .extracting(BigDecimal::intValueExact)
                .containsExactly(1, 2);
    }

    @Test
    void fortyPensDifferWithoutColour() {
        assertThat(IntStream.range(0, 40).mapToObj(LineStyle::number).map(pen -> pen.dashes() + "/" + pen.marker()))
                .doesNotHaveDuplicates();
    }
}
