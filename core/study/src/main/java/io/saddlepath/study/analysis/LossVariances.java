package io.saddlepath.study.analysis;

import io.saddlepath.contracts.task.Analysis;
import io.saddlepath.contracts.task.LossHorizon;
import io.saddlepath.engine.SolvedModel;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.model.CompiledModel;
import io.saddlepath.engine.moments.HorizonVariances;
import io.saddlepath.engine.moments.SecondMoments;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.study.solution.Names;
import io.saddlepath.study.solution.Solutions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The variances that a loss weighs, straight from the engine: what a sweep or a search needs of each solve. */
public final class LossVariances {
    private LossVariances() {}

    /** By shock, for the analysis's variables in its order; NaN where one is infinite. */
    public static Map<String, double[]> of(
            CompiledModel model, SolvedModel solved, Analysis analysis, Predicate<String> wantedShock) {
        Model syntax = model.file().model();
        List<String> declared = Solutions.names(syntax.endogenous());
        StateSpace system = solved.rule()
                .system()
                .observing(analysis.variables().stream()
                        .mapToInt(name -> Names.indexOf(name, declared, "variable", "variables"))
                        .toArray());
        Function<DMatrixRMaj, double[]> measure = measure(system, analysis.lossHorizon());
        Map<String, double[]> variances = new LinkedHashMap<>();
        for (Impulse impulse : Impulse.all(analysis, Solutions.names(syntax.exogenous()), solved.shockCovariance())) {
            if (wantedShock.test(impulse.name())) {
                variances.put(impulse.name(), measure.apply(Matrices.scaled(analysis.scale(), impulse.loading())));
            }
        }
        return variances;
    }

    static Function<DMatrixRMaj, double[]> measure(StateSpace system, @Nullable LossHorizon horizon) {
        if (horizon == null) {
            return new SecondMoments(system)::variances;
        }
        return new HorizonVariances(system, horizon.discount(), horizon.window())::variances;
    }
}
