package io.saddlepath.engine.matlab;

import io.saddlepath.engine.calibration.SymbolValues;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.syntax.Statement;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** What carries out the statements of a file. */
public interface StatementTarget {
    void execute(Statement statement) throws NoSolutionException;

    SymbolValues workspace();

    /** Of all shocks, as it stands. */
    DMatrixRMaj shockCovariance();

    /** The steady state that was last found, in the layout of the model, unless something has changed since. */
    Optional<double[]> knownSteadyState();
}
