package io.saddlepath.study.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.contracts.run.IdentificationStep;
import io.saddlepath.contracts.run.ResultTable;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.study.ModFiles;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdicts are those of inspection. */
class IdentificationTest {
    @TempDir
    Path folder;

    private RunReport run(String text) {
        return ModFiles.run(Trials.write(folder, "m.mod", text), Map.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y = a*y(-1) + b*y(-2) + c + e;            | ''
            y = (a + b)*y(-1) + c + e;                | a b
            y = a*y(-1) + b + c*e;                    | c stderr e
            y = a*y(-1) + b*y(-2) + 0*c + e;          | c
            y = a*y(+1) + b*c + e;                    | a b c
            y = (1 + a)*y(-1) - a*y(-2) + e + b*e(-1) + c*e(-2); | ''
            y = y(-1) + e + a*b*e(-1) + c*e(-2);      | a b
            """)
    void namesWhatTheMomentsDoNotDetermine(String equation, String names) {
        RunReport report = run(
                "var y; varexo e; parameters a b c; a = 0.3; b = 0.2; c = 0.6; model(linear); " + equation
                        + " end; varobs y; estimated_params; a, 0.3; b, 0.2; c, 0.6; stderr e, 1; end; identification;");
        IdentificationStep step = (IdentificationStep) report.steps().get(0);
        assertThat(String.join(" ", step.unidentified())).isEqualTo(names);
        assertThat(step.reasons().isEmpty()).isEqualTo(names.isEmpty());
    }

    @Test
    void anEstimationWarnsOfThemAndOfAnUnboundedPrior() {
        Trials.saveData(folder, 20);
        String text = Trials.AUTOREGRESSION
                + "varobs y; estimated_params; rho, beta_pdf, 0.5, 0.2; twice, gamma_pdf, 1, 2; end; estimation(datafile=d, mode_compute=0, mh_replic=0);";
        assertThat(Trials.run(folder, text, Estimation.AS_WRITTEN).warnings())
                .anyMatch(warning -> warning.startsWith("not identified: twice moves no"))
                .anyMatch(warning -> warning.contains("twice is unbounded"));
    }

    @Test
    void modelsAreComparedByPriorWeightTimesMarginalLikelihood() {
        Trials.saveData(folder, 20);
        String text = Trials.AUTOREGRESSION
                + "varobs y; estimated_params; rho, beta_pdf, 0.5, 0.2; end; estimation(datafile=d, mh_replic=0);";
        double first = Trials.run(folder, text, Estimation.AS_WRITTEN).laplace();
        double second = Trials.run(folder, text.replace("0.5, 0.2", "0.2, 0.1"), Estimation.AS_WRITTEN)
                .laplace();
        Trials.write(folder, "loose.mod", text);
        Trials.write(folder, "tight.mod", text.replace("0.5, 0.2", "0.2, 0.1"));

        Step.Tables step = (Step.Tables) run(Trials.AUTOREGRESSION + "model_comparison loose(1) tight.mod(3);")
                .steps()
                .get(0);

        double probability = ((ResultTable.NumberValue)
                        step.tables().get(0).rows().get(0).cells().get(2))
                .number();
        assertThat(probability).isCloseTo(1 / (1 + 3 * Math.exp(second - first)), within(1e-12));
    }
}
