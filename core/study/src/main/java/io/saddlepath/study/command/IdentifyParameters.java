package io.saddlepath.study.command;

import io.saddlepath.contracts.run.IdentificationStep;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.estimation.EstimatedModel;
import io.saddlepath.engine.estimation.EstimatedParameter;
import io.saddlepath.engine.estimation.NoLikelihoodException;
import io.saddlepath.engine.estimation.Prior;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.estimation.Unidentified;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code identification}, at the priors' means or else at the starting values. */
final class IdentifyParameters implements Command {
    @Override
    public List<String> names() {
        return List.of("identification");
    }

    @Override
    public OptionTable options() {
        return OptionTable.NONE
                .carriedOut("parameter_set loglinear prefilter")
                .noEffect("it tunes Dynare's graphs or its ways to the same verdict", """
   ar useautocorr nograph nodisplay graph_format tex noprint diffuse_filter lik_init kalman_algo analytic_derivation analytic_derivation_mode
   grid_nbr no_identification_strength no_identification_reducedform no_identification_minimal no_identification_spectrum
   normalize_jacobians tol_rank tol_deriv tol_sv checks_via_subsets max_dim_subsets_groups prior_trunc""")
                .noted(
                        "only the rank at one point is checked, and not the strength of identification",
                        "advanced max_dim_cova_group periods replic prior_mc prior_range");
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        EstimatedModel model = run.observed().forIdentification(command);
        Options options = new Options(command);
        String set = options.text("parameter_set").orElse("prior_mean");
        if (!List.of("prior_mean", "calibration").contains(set)) {
            throw options.refusal(
                    "parameter_set",
                    "parameter_set can be prior_mean, or calibration, which after an estimation holds its estimates");
        }
        Map<String, Double> at = new LinkedHashMap<>();
        for (EstimatedParameter unknown : model.unknowns()) {
            Prior prior = unknown.prior();
            at.put(
                    unknown.name(),
                    set.equals("calibration")
                            ? model.calibrated(unknown.target())
                            : prior == null ? unknown.start() : prior.mean());
        }
        try {
            Unidentified found = Unidentified.at(
                    model,
                    at.values().stream().mapToDouble(Double::doubleValue).toArray(),
                    options.has("loglinear"),
                    !options.text("prefilter").orElse("0").equals("1"));
            run.add(new IdentificationStep(command.location().line(), at, found.names(), found.reasons()));
        } catch (NoLikelihoodException e) {
            throw new ModFileException(command.location(), "identification cannot be checked: " + e.getMessage());
        }
    }
}
