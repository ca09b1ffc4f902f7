package io.saddlepath.engine.matlab;

import io.saddlepath.matlab.Embedding;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Place;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.matlab.MatlabFiles;
import io.saddlepath.modfile.matlab.MatlabSession;
import io.saddlepath.modfile.matlab.Script;
import io.saddlepath.modfile.semantics.UnknownCause;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;

/** Decides what it means for a run that a MATLAB statement could not be carried out. */
record SkippedCode(MatlabSession session, Script script) {
    private static final String REMEDY = "; remove the line, or write what it does as Dynare statements";

    /** Dynare's functions that solve, simulate or estimate. To pass over a call is to leave out a result. */
    private static final Set<String> SOLVERS = Set.of("""
 DsgeSmoother discretionary_policy dyn_forecast dynare dynare_estimation dynare_identification dynare_resolve \
 dynare_sensitivity evaluate_likelihood evaluate_planner_objective evaluate_smoother evaluate_steady_state \
 extended_path forcst irf osr perfect_foresight_setup perfect_foresight_solver ramsey_policy resol \
 shock_decomposition simult simult_ steady_ stoch_simul stochastic_solvers th_autocovariances""".split(" "));

    /** Dynare's functions that change the model. */
    private static final Set<String> SETTERS = Set.of(
            "set_all_parameters",
            "set_parameters",
            "set_param_value",
            "set_shock_stderr_value",
            "set_dynare_seed",
            "steady",
            "dynare",
            "dynare_estimation");

    void record(MatlabException cause, Embedding.Effect effect, Set<String> names, Place place) {
        Location location = MatlabFiles.locate(place);
        Optional<String> misplaced = script.misplacedCommand(place);
        Place origin = cause.chain().isEmpty() ? place : cause.chain().get(0);
        String reason = cause.reason() + (origin.equals(place) ? "" : " (at " + origin + ")");
        if (effect != Embedding.Effect.NONE || !Collections.disjoint(names, SETTERS)) {
            session.timeline()
                    .obstruct(new UnknownCause(
                            misplaced.orElse("cannot run this line, which could change a result: " + reason + REMEDY),
                            location));
        }
        if ((effect == Embedding.Effect.COMPUTES || misplaced.isPresent() || !Collections.disjoint(names, SOLVERS))
                && session.extent() == Extent.WHOLE_FILE) {
            session.timeline()
                    .omit(new UnknownCause(
                            misplaced.orElse("cannot run this line, so its results are missing: " + reason + REMEDY),
                            location));
        }
        session.notices().skipped(cause.reason(), MatlabFiles.locate(origin));
    }
}
