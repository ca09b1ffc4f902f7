package io.saddlepath.study.command;

import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.run.ResultTable;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.study.estimation.ModelSurroundings;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** {@code model_comparison}: each named file is estimated as its own command says, and their posterior odds follow. */
final class ModelComparison implements Command {
    @Override
    public List<String> names() {
        return List.of("model_comparison");
    }

    @Override
    public OptionTable options() {
        return OptionTable.NONE.carriedOut("marginal_density models");
    }

    @Override
    public void run(Statement.Command command, RunState run) {
        Options options = new Options(command);
        String density = options.text("marginal_density").orElse("laplace");
        if (!List.of("laplace", "modifiedharmonicmean").contains(density.toLowerCase(Locale.ROOT))) {
            throw options.refusal("marginal_density", "marginal_density can be laplace or modifiedharmonicmean");
        }
        boolean laplace = density.equalsIgnoreCase("laplace");
        List<String> given = command.options().get(command.options().size() - 1).values();
        List<String> names = IntStream.range(0, given.size() / 2)
                .mapToObj(k -> given.get(2 * k))
                .toList();
        double[] priors = IntStream.range(0, names.size())
                .mapToDouble(k -> Scanning.signedNumber(given.get(2 * k + 1)).orElse(Double.NaN))
                .toArray();
        if (names.isEmpty() || !Arrays.stream(priors).allMatch(prior -> prior > 0)) {
            throw options.refusal(
                    "models",
                    "list the model files, with positive prior weights if any, as in 'model_comparison a(0.7) b(0.3);'");
        }
        if (!(run.files().place() instanceof ModelSurroundings.OnDisk disk)) {
            throw options.refusal(
                    "",
                    "model_comparison reads other model files, which the services do not have; run it without --remote");
        }
        double[] densities = new double[names.size()];
        Set<List<String>> samples = new HashSet<>();
        for (int k = 0; k < densities.length; k++) {
            String name = run.files().find(names.get(k), List.of("mod"), reason -> options.refusal("models", reason));
            EstimationReport report = run.estimate(disk.path(name), !laplace);
            EstimationReport.Sample sample = report.sample();
            samples.add(List.of(sample.hash(), sample.first(), sample.last(), Integer.toString(sample.presample())));
            Double value = laplace ? report.laplace() : report.harmonicMean();
            if (value == null) {
                throw options.refusal(
                        "models",
                        name + " has no such marginal likelihood: it needs priors, and "
                                + (laplace ? "a positive definite Hessian" : "draws"));
            }
            densities[k] = value;
            report.warnings().forEach(warning -> run.note(name + ": " + warning));
        }
        if (samples.size() > 1) {
            run.note(
                    "warning: the models do not name the same series and periods; their odds mean something only if the data are the same");
        }
        double top = StatUtils.max(densities);
        double[] odds = IntStream.range(0, priors.length)
                .mapToDouble(k -> priors[k] * StrictMath.exp(densities[k] - top))
                .toArray();
        run.add(new Step.Tables(
                command.name(),
                command.location().line(),
                List.of(ResultTable.of(
                        "models",
                        "Model comparison",
                        "model",
                        names,
                        List.of("prior probability", "log marginal likelihood", "posterior probability"),
                        (k, j) -> j == 0
                                ? priors[k] / StatUtils.sum(priors)
                                : j == 1 ? densities[k] : odds[k] / StatUtils.sum(odds)))));
    }
}
