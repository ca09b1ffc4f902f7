package io.saddlepath.solver;

import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.task.SolveResult;
import io.saddlepath.study.task.Solver;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The one solver, whose compiled models serve tasks and queries alike. */
@Singleton
final class SharedSolver {
    @Produces
    @Singleton
    Solver solver(Catalog catalog) {
        return new Solver(catalog);
    }

    static SolveResult failure(String taskId, @Nullable String studyId, Status status, Problem problem) {
        return new SolveResult(
                Message.SCHEMA_VERSION, taskId, studyId, status, problem, Map.of(), null, null, List.of(), null);
    }
}
