package io.saddlepath.reportservice.workbench;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.contracts.registry.ModelVersion;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.contracts.task.Query;
import io.saddlepath.messaging.Queries;
import io.saddlepath.rest.RefusalException;
import io.saddlepath.rest.access.AuthFilter;
import io.saddlepath.study.task.Pinning;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/** The questions that typing and sliding put to the solvers. Few are let through at a time, so that a flood cannot hold up jobs. */
@Singleton
final class InteractiveQueries {
    private static final int MOST_FOR_ONE = 2;

    private final Queries queries;
    private final Semaphore all = new Semaphore(6);
    private final Map<String, Integer> byCaller = new ConcurrentHashMap<>();
    private final Cache<String, Answer.Outline> outlines =
            Caffeine.newBuilder().maximumSize(64).build();

    InteractiveQueries(Queries queries) {
        this.queries = queries;
    }

    /** Refused with 429 while the caller, or everyone together, has enough in hand. */
    <A extends Answer> A ask(RoutingContext context, Query query, String model, Class<A> type) {
        String caller = AuthFilter.caller(context).name();
        boolean admitted = byCaller.merge(caller, 1, Integer::sum) <= MOST_FOR_ONE && all.tryAcquire();
        try {
            if (!admitted) {
                throw new RefusalException(
                        429, Problem.of("the solvers are busy with other questions; try again in a moment"));
            }
            return queries.require(query, model, type);
        } finally {
            byCaller.computeIfPresent(caller, (name, count) -> count == 1 ? null : count - 1);
            if (admitted) {
                all.release();
            }
        }
    }

    /** Without macro variables, under those that it was registered with. */
    Answer.Outline outline(RoutingContext context, ModelVersion model, Map<String, MacroValue> define) {
        String main = model.source().main();
        Query.Inspect query = new Query.Inspect(
                model.reference(),
                new ModelSource(
                        main,
                        Map.of(
                                main,
                                Objects.requireNonNull(model.source().files().get(main)))),
                define.isEmpty() ? model.define() : define);
        String key = Pinning.idOf(query);
        Answer.Outline outline = Objects.requireNonNullElseGet(
                outlines.getIfPresent(key), () -> ask(context, query, model.reference(), Answer.Outline.class));
        outlines.put(key, outline);
        return outline;
    }
}
