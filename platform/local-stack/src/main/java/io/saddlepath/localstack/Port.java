package io.saddlepath.localstack;

import io.saddlepath.localstack.process.StackException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The stack's ports, by their distance from the base port. Users rely on these distances. */
enum Port {
    REPORTS(0, "report-service"),
    REGISTRY(1, "model-registry"),
    KAFKA(2, "Kafka"),
    KAFKA_CONTROLLER(3, "Kafka's controller"),
    POSTGRES(4, "PostgreSQL"),
    SIMULATION(5, "simulation-service"),
    SOLVER(6, "solver-service");

    private final int offset;
    private final String user;

    Port(int offset, String user) {
        this.offset = offset;
        this.user = user;
    }

    int from(int basePort) {
        return basePort + offset;
    }

    /** Names every port that is taken. Further solvers follow the first. */
    static void requireFree(int basePort, int solvers) {
        int count = values().length + solvers - 1;
        List<String> taken = IntStream.range(0, count)
                .filter(offset -> !Loopback.isFree(basePort + offset))
                .mapToObj(offset -> (basePort + offset) + " (for " + at(offset).user + ")")
                .toList();
        if (!taken.isEmpty()) {
            String ports =
                    taken.size() == 1 ? "port " + taken.get(0) + " is" : "ports " + String.join(", ", taken) + " are";
            throw new StackException(ports + " already in use. Stop what listens there, or choose the first of " + count
                    + " free ports with --base-port.");
        }
    }

    private static Port at(int offset) {
        return Stream.of(values())
                .filter(port -> port.offset == offset)
                .findFirst()
                .orElse(SOLVER);
    }
}
