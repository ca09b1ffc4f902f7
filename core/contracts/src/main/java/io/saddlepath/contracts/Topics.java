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

    public static final String ESTIMATION_REQUESTS = "saddlepath.estimation.requests";
    public static final String ESTIMATION_RESULTS = "saddlepath.estimation.results";
    public static final String RUN_REQUESTS = "saddlepath.run.requests";
    public static final String RUN_RESULTS = "saddlepath.run.results";

    /** Short solve requests for which someone is waiting. They pass the queue of tasks. */
    public static final String QUERY_REQUESTS = "saddlepath.query.requests";

    public static final String QUERY_RESULTS = "saddlepath.query.results";

    /** The jobs whose tasks the workers are to drop. */
    public static final String JOBS_STOPPED = "saddlepath.jobs.stopped";

    /** The topics that a service consumes, and whose messages it may not lose. Each has a dead-letter topic. */
    public static final List<String> CONSUMED = List.of(
            STUDY_REQUESTS,
            SOLVE_REQUESTS,
            SOLVE_RESULTS,
            SIMULATION_REQUESTS,
            SIMULATION_RESULTS,
            ESTIMATION_REQUESTS,
            RUN_REQUESTS);

    /** The topics that every replica reads whole. Each has one partition. */
    public static final List<String> BROADCAST = List.of(QUERY_RESULTS, JOBS_STOPPED);

    private Topics() {}

    public static String deadLetters(String topic) {
        return topic + ".dlq";
    }

    /** Every topic, dead letters included. */
    public static List<String> all() {
        return Stream.concat(
                        Stream.of(
                                STUDY_RESULTS,
                                ESTIMATION_RESULTS,
                                RUN_RESULTS,
                                QUERY_REQUESTS,
                                QUERY_RESULTS,
                                JOBS_STOPPED),
                        CONSUMED.stream().flatMap(t -> Stream.of(t, deadLetters(t))))
                .toList();
    }
}
