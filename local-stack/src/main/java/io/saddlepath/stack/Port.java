package io.saddlepath.stack;

import io.saddlepath.stack.process.StackException;
import java.util.List;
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

    /** Names every port that is taken. */
    static void requireFree(int basePort) {
        List<String> taken = Stream.of(values())
                .filter(port -> !Loopback.isFree(port.from(basePort)))
                .map(port -> port.from(basePort) + " (for " + port.user + ")")
                .toList();
        if (!taken.isEmpty()) {
            String ports =
                    taken.size() == 1 ? "port " + taken.get(0) + " is" : "ports " + String.join(", ", taken) + " are";
            throw new StackException(ports + " already in use. Stop what listens there, or choose the first of "
                    + values().length + " free ports with --base-port.");
        }
    }
}
