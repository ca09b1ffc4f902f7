package io.saddlepath.localstack;

import java.util.List;

/** The services, each a module that is packaged as a Quarkus application. */
enum Service {
    REGISTRY("model-registry", Port.REGISTRY),
    SOLVER("solver-service", Port.SOLVER),
    SIMULATION("simulation-service", Port.SIMULATION),
    REPORTS("report-service", Port.REPORTS);

    private final String module;
    private final Port port;

    Service(String module, Port port) {
        this.module = module;
        this.port = port;
    }

    String module() {
        return module;
    }

    Port port() {
        return port;
    }

    boolean needsKafka() {
        return this != REGISTRY;
    }

    boolean needsDatabase() {
        return this == REGISTRY || this == REPORTS;
    }

    /**
     * The numerical services need the optimising compiler, also for LAPACK's huge methods; the others start sooner without.
     * Every collection stops all of a solver's threads, so it starts with room for few.
     */
    List<String> javaOptions() {
        return List.of(
                this == SOLVER ? "-XX:NewSize=256m" : "-Xms64m",
                this == SOLVER || this == SIMULATION ? "-XX:-DontCompileHugeMethods" : "-XX:TieredStopAtLevel=1");
    }
}
