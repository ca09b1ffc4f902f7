package io.saddlepath.engine;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.linalg.Matrices;
import io.saddlepath.engine.perturbation.StateSpace;
import io.saddlepath.engine.simulation.Trajectories;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.parse.ModFileReader;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;

/** Small models, read from text. */
public final class Examples {
    /** Brock and Mirman (1972): k = alpha beta exp(z) k(-1)^alpha and c = (1 - alpha beta) y, exactly. */
    public static final String GROWTH = """
            var c k z; varexo e; parameters alpha beta rho;
            alpha = 0.36; beta = 0.96; rho = 0.9;
            model;
            [name='Euler'] 1/c = beta*alpha*exp(z(+1))*k^(alpha-1)/c(+1);
            [name='resources'] c + k = exp(z)*k(-1)^alpha;
            z = rho*z(-1) + e;
            end;
            shocks; var e; stderr 0.01; end;
            """;

    /** The three-equation New Keynesian model: determinate exactly when phi exceeds 1. */
    public static final String KEYNESIAN = """
            var x infl i u; varexo e; parameters beta kappa phi rho;
            beta = 0.99; kappa = 0.1; phi = 1.5; rho = 0.5;
            model(linear);
            x = x(+1) - (i - infl(+1));
            infl = beta*infl(+1) + kappa*x + u;
            i = phi*infl;
            u = rho*u(-1) + e;
            end;
            shocks; var e = 1; end;
            """;

    private Examples() {}

    public static ModelSolver compile(String text) {
        return new ModelSolver(
                ModFileReader.read("m.mod", SourceFiles.of(Map.of("m.mod", text)), Map.of(), Extent.FIRST_COMPUTATION));
    }

    public static SolvedModel solve(String text) throws NoSolutionException {
        return compile(text).solve(Map.of());
    }

    public static NoSolutionException failure(String text) {
        return catchThrowableOfType(NoSolutionException.class, () -> solve(text));
    }

    /** One variable's response to a unit innovation in the first shock. */
    public static double[] response(SolvedModel solved, int variable, int periods) {
        StateSpace system = solved.rule().system();
        DMatrixRMaj sizes = new DMatrixRMaj(system.shockCount(), 1);
        sizes.set(0, 1);
        return Matrices.rows(Trajectories.impulseResponse(system, sizes, periods), variable).data;
    }
}
