package io.saddlepath.study.task;

import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.task.SimulationResult;
import io.saddlepath.contracts.task.SolveResult;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Runs a study on this machine's threads, through the same steps as the services. */
public final class InProcess {
    private InProcess() {}

    public static StudyResult run(Study study, Catalog catalog) {
        ModelCache models = new ModelCache();
        StudyPlan plan = new Planner(catalog, models).plan(new StudyRequest(Message.SCHEMA_VERSION, null, study));
        Solver solver = new Solver(catalog, models);
        Simulator simulator = new Simulator(catalog);
        Map<String, SolveResult> solves = new ConcurrentHashMap<>();
        Map<String, SimulationResult> simulations = new ConcurrentHashMap<>();
        plan.tasks().parallelStream().forEach(task -> {
            Solver.Output output = solver.solve(task.request());
            solves.put(task.taskId(), output.result());
            if (output.next() != null) {
                simulations.put(task.taskId(), simulator.simulate(output.next()));
            }
        });
        return Aggregator.aggregate(plan, solves, simulations);
    }
}
