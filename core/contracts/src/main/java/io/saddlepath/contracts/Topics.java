package io.saddlepath.contracts;

import java.util.List;
import java.util.stream.Stream;

/** The Kafka topics. */
public final class Topics {
    public static final String STUDY_REQUESTS = "saddlepath.study.requests";
    public static final String STUDY_RESULTS = "saddlepath.study.results";
    public static final String SOLVE_REQUESTS = "saddlepath.solve.requests";
    public static final String SOLVE_RESULTS = "saddlepath.solve.results";
    public static final String SIMULATION_REQUESTS = "saddlepath.simulation.requests";
    public static final String SIMULATION_RESULTS = "saddlepath.simulation.results";

    /** The topics that a service consumes. Each has a dead-letter topic. */
    public static final List<String> CONSUMED =
            List.of(STUDY_REQUESTS, SOLVE_REQUESTS, SOLVE_RESULTS, SIMULATION_REQUESTS, SIMULATION_RESULTS);

    private Topics() {}

    public static String deadLetters(String topic) {
        return topic + ".dlq";
    }

    /** Every topic, dead letters included. */
    public static List<String> all() {
        return Stream.concat(Stream.of(STUDY_RESULTS), CONSUMED.stream().flatMap(t -> Stream.of(t, deadLetters(t))))
                .toList();
    }
}
