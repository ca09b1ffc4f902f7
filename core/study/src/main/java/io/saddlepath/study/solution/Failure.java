package io.saddlepath.study.solution;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import java.util.concurrent.CancellationException;

/** Why a computation gave no numbers. */
public record Failure(Status status, Problem problem) {
    /** Sorts an exception into no solution, bad input, or a fault of ours, which is also logged. */
    public static Failure of(Exception e) {
        if (e instanceof NoSolutionException unsolved) {
            return new Failure(status(unsolved), Problem.of(unsolved.getMessage()));
        }
        if (e instanceof ModFileException wrong) {
            return new Failure(Status.INVALID, problem(wrong));
        }
        if (e instanceof InvalidInputException invalid) {
            return new Failure(Status.INVALID, invalid.problem());
        }
        if (e instanceof CancellationException) {
            return new Failure(Status.FAILED, Problem.of(String.valueOf(e.getMessage())));
        }
        System.getLogger(Failure.class.getName()).log(System.Logger.Level.ERROR, "A computation failed", e);
        return new Failure(Status.FAILED, Problem.of("a fault in Saddlepath: " + e));
    }

    public static Status status(NoSolutionException unsolved) {
        return switch (unsolved.kind()) {
            case NO_STEADY_STATE -> Status.NO_STEADY_STATE;
            case INDETERMINATE -> Status.INDETERMINATE;
            case EXPLOSIVE -> Status.EXPLOSIVE;
            case RANK_FAILURE -> Status.RANK_FAILURE;
            case NO_PATH -> Status.NO_PATH;
        };
    }

    public static Problem problem(ModFileException wrong) {
        return at(wrong.location(), wrong.reason());
    }

    public static Problem at(Location location, String message) {
        return new Problem(message, location.file(), location.line(), location.column(), null);
    }

    /** Whether no cell can be trusted, as against a scenario that has no solution. */
    public boolean endsTheStudy() {
        return status == Status.INVALID || status == Status.FAILED;
    }
}
