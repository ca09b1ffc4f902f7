package io.saddlepath.engine;

import io.saddlepath.engine.calibration.SymbolValues;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.engine.matlab.DynareLayout;
import io.saddlepath.engine.matlab.DynareState;
import io.saddlepath.engine.matlab.ScriptRun;
import io.saddlepath.engine.matlab.StatementTarget;
import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.matlab.Script;
import io.saddlepath.modfile.syntax.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** A run of a file's script that lists the statements which it comes to. */
final class RecordedRun implements StatementTarget {
    private final ModelState state;
    private final boolean solves;
    private final List<Statement> statements = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();

    /** Unless the run solves, it leaves out osr and goes on past a failure, since only its statements are wanted. */
    RecordedRun(ModelState state, boolean solves) {
        this.state = state;
        this.solves = solves;
    }

    /** The preamble is what the file lists before its script. */
    RecordedRun run(List<Statement> preamble, Script script, DynareLayout layout) throws NoSolutionException {
        for (Statement statement : preamble) {
            execute(statement);
        }
        ScriptRun run = new ScriptRun(script, new DynareState(layout, this), this);
        try {
            run.run();
        } catch (ModFileException e) {
            if (solves) {
                throw e;
            }
            statements.add(new Statement.Unsupported(e.reason(), e.location()));
        }
        notices.addAll(run.notices());
        return this;
    }

    List<Statement> statements() {
        return statements;
    }

    List<Notice> notices() {
        return notices;
    }

    @Override
    public void execute(Statement statement) throws NoSolutionException {
        if (statements.size() >= Limits.STATEMENTS) {
            throw Limits.exceeded(statement.location(), "the file has too many statements", Limits.STATEMENTS);
        }
        statements.add(statement);
        if (solves) {
            state.execute(statement);
            return;
        }
        try {
            if (!(statement instanceof Statement.RuleProblem)) {
                state.execute(statement);
            }
        } catch (NoSolutionException | ModFileException failure) {
            // Whoever carries out the statements meets it again, unless a study's values mend it.
        }
    }

    @Override
    public SymbolValues workspace() {
        return state.workspace();
    }

    @Override
    public DMatrixRMaj shockCovariance() {
        return state.shockCovariance();
    }

    @Override
    public Optional<double[]> knownSteadyState() {
        return state.knownSteadyState();
    }
}
