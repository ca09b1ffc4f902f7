package io.saddlepath.study.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class TransformsTest {
    @Test
    void transformsApplyInOrderAndNameWhatTheyCannotDo() {
        double[] levels = {1, Math.exp(0.01), Math.exp(0.04), Double.NaN};

        assertThat(Transforms.apply("y", levels, List.of("log", "diff", "times:100", "demean"), t -> ""))
                .containsExactly(new double[] {Double.NaN, -1, 1, Double.NaN}, within(1e-12));
        assertThatThrownBy(() -> Transforms.apply("y", new double[] {1, 0}, List.of("log"), t -> "Q" + t))
                .hasMessageContaining("it is 0 in period Q1");
        assertThatThrownBy(() -> Transforms.apply("y", levels, List.of("hp"), t -> ""))
                .hasMessageContaining("hp:LAMBDA");
    }
}
