package io.saddlepath.study.command;

import io.saddlepath.contracts.estimation.Estimate;
import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.contracts.estimation.EstimationJob;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.contracts.estimation.PosteriorDraws;
import io.saddlepath.contracts.run.EstimatedStep;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.estimation.EstimatedModel;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.modfile.syntax.EstimationSetup;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.estimation.EstimationOptions;
import io.saddlepath.study.estimation.Estimator;
import io.saddlepath.study.estimation.FileOptions;
import io.saddlepath.study.estimation.InProcessEstimation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.stat.StatUtils;

/** {@code estimation}. As in Dynare, what follows sees the posterior means, or without draws the mode. */
final class EstimateModel implements Command {
    @Override
    public List<String> names() {
        return List.of("estimation");
    }

    @Override
    public OptionTable options() {
        return EstimationOptions.TABLE;
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        EstimatedModel model = run.observed().forEstimation(command);
        FileOptions options = new FileOptions(model);
        Integer cap = run.settings().mostDraws();
        boolean capped = cap != null
                && model.isBayesian()
                && options.whole("mh_replic", Estimator.DYNARE_DRAWS, 0, Estimation.MAX_DRAWS) > cap;
        if (capped) {
            run.note(command.location() + ": each chain has only " + cap + " draws, as --draws asks");
        }
        Estimation asked = new Estimation(
                Map.of(),
                Map.of(),
                List.of(),
                capped ? cap : null,
                null,
                run.settings().seed(),
                false);
        EstimationJob job = run.files().job(model, options, run.files().withModeFile(asked, model, options), run::note);
        EstimationReport report = new InProcessEstimation(
                        new Estimator(model, job, run.provenance()),
                        job,
                        Runtime.getRuntime().availableProcessors(),
                        InProcessEstimation.Progress.SILENT)
                .run(run.observed().chains());
        report.notices().forEach(run::note);
        run.add(new EstimatedStep(command.location().line(), report));

        Map<String, double[]> sets = new LinkedHashMap<>();
        List<Estimate> estimates = List.copyOf(report.parameters().values());
        sets.put(
                model.isBayesian() ? "posterior_mode" : "mle_mode",
                estimates.stream().mapToDouble(Estimate::mode).toArray());
        PosteriorDraws draws = report.posterior();
        if (draws != null) {
            List<double[]> columns = model.unknowns().stream()
                    .map(unknown -> Objects.requireNonNull(draws.draws().get(unknown.name())).stream()
                            .mapToDouble(value -> value)
                            .toArray())
                    .toList();
            sets.put(
                    "posterior_median",
                    columns.stream()
                            .mapToDouble(values -> StatUtils.percentile(values, 50))
                            .toArray());
            sets.put(
                    "posterior_mean",
                    estimates.stream()
                            .mapToDouble(each -> Objects.requireNonNull(each.mean()))
                            .toArray());
        }
        sets.forEach((name, values) -> {
            run.observed().offer(name, model.adopting(values));
            run.setResult(name, () -> fields(model, values));
        });
        Map<String, Value> densities = new LinkedHashMap<>();
        Optional.ofNullable(report.laplace())
                .ifPresent(value -> densities.put("LaplaceApproximation", Matrix.of(value)));
        Optional.ofNullable(report.harmonicMean())
                .ifPresent(value -> densities.put("ModifiedHarmonicMean", Matrix.of(value)));
        run.setResult("MarginalDensity", () -> StructArray.of(densities));
        Statement.Option chosen = new Statement.Option(
                "parameter_set", List.of(List.copyOf(sets.keySet()).get(sets.size() - 1)), command.location());
        run.observed().smooth(new Statement.Command(command.name(), List.of(chosen), List.of(), command.location()));
        run.simulationOptions()
                .keep(command.options().stream()
                        .filter(option -> Set.of("loglinear", "irf").contains(option.name()))
                        .toList());
    }

    private static Value fields(EstimatedModel model, double[] values) {
        Map<String, StructArray> groups = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            EstimationSetup.Target target = model.unknowns().get(i).target();
            boolean pair = target.kind() == EstimationSetup.Target.Kind.CORRELATION;
            String group = target.kind() == EstimationSetup.Target.Kind.PARAMETER
                    ? "parameters"
                    : (target.isOfShocks() ? "shocks" : "measurement_errors") + (pair ? "_corr" : "_std");
            groups.put(
                    group,
                    groups.getOrDefault(group, StructArray.NO_FIELDS)
                            .with(
                                    target.first().name()
                                            + (pair ? "_" + target.second().name() : ""),
                                    Matrix.of(values[i])));
        }
        return StructArray.of(groups);
    }
}
