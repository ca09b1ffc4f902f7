package io.saddlepath.engine.estimation;

import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.simulation.Trajectories;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.parse.ModFileReader;
import io.saddlepath.modfile.syntax.EstimationSetup;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.Arrays;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;

/** Estimations read from text. */
final class Estimations {
    /** Several states for each observed variable, correlated shocks and a measurement error. */
    static final String RICH = """
            var a b c d y z; varexo e u v; parameters rho;
            rho = 0.9;
            model(linear);
            a = rho*a(-1) + 0.1*b(-1) + e;
            b = 0.5*b(-1) - 0.2*b(-3) + u - 0.6*u(-1);
            c = 0.4*c(+1) + 0.3*c(-1) + a + v;
            d = d(-1) + c;
            y = 2 + a + c;
            z = 0.3*z(-1) + b - e(-2);
            end;
            steady_state_model; y = 2; end;
            shocks; var e = 1; var u = 0.25; var v = 0.04; corr e, u = 0.3; var y = 0.01; end;
            varobs y z;
            estimated_params; rho, 0.9; end;
            estimation;
            """;

    private Estimations() {}

    static EstimatedModel read(String text) throws NoSolutionException {
        return EstimatedModel.of(new ModelSolver(
                ModFileReader.read("m.mod", SourceFiles.of(Map.of("m.mod", text)), Map.of(), Extent.ESTIMATION)));
    }

    /** A row for each period. */
    static DMatrixRMaj simulate(ObservedStateSpace economy, int periods, long seed) {
        DMatrixRMaj data = Matrices.transposed(Trajectories.stochastic(economy.measured(), periods, seed));
        Arrays.setAll(data.data, at -> data.data[at] + economy.path(at % data.numCols, 0));
        return data;
    }

    static EstimatedParameter unknown(double lower, double upper) {
        Symbol symbol = new Symbol(Symbol.Kind.PARAMETER, 0, "p");
        return new EstimatedParameter(
                new EstimationSetup.Target(EstimationSetup.Target.Kind.PARAMETER, symbol, symbol),
                1,
                lower,
                upper,
                null,
                Double.NaN,
                new Location("m.mod", 1, 1));
    }
}
