package io.saddlepath.reportservice.workbench;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.estimation.EstimationRequest;
import io.saddlepath.contracts.estimation.Schedule;
import io.saddlepath.contracts.estimation.Segment;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.report.chart.Figure;
import io.saddlepath.report.chart.Key;
import io.saddlepath.report.chart.LineChart;
import io.saddlepath.report.chart.LineStyle;
import io.saddlepath.report.document.Html;
import io.saddlepath.report.markup.Element;
import io.saddlepath.report.text.NumberText;
import io.saddlepath.reportservice.job.EstimationKind;
import io.saddlepath.reportservice.job.Jobs;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.reportservice.store.Job;
import io.saddlepath.reportservice.store.JobKey;
import io.saddlepath.reportservice.store.SegmentTable;
import io.saddlepath.reportservice.web.Layout;
import io.saddlepath.study.estimation.ChainAgreement;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The chains of a running estimation, for its page to fetch again and again. */
@Path("/estimations/{id}/chains")
@Produces(Layout.HTML)
public final class ChainsView {
    private static final int MOST_SEGMENTS = 12;
    private static final int MOST_PANELS = 24;
    private static final int MOST_CHAINS = 8;
    private static final int POINTS = 200;

    private final Jobs jobs;
    private final Database database;
    private final RegistryClient registry;
    private final InteractiveQueries queries;

    ChainsView(Jobs jobs, Database database, RegistryClient registry, InteractiveQueries queries) {
        this.jobs = jobs;
        this.database = database;
        this.registry = registry;
        this.queries = queries;
    }

    /** A value of the unknowns, and the draw at which a chain had it. */
    private record Point(int draw, List<Double> values) {}

    @GET
    @Operation(hidden = true)
    public String show(@PathParam("id") String id, @Context RoutingContext context) {
        Job job = jobs.get(new JobKey(JobType.ESTIMATION, id));
        Schedule schedule = EstimationKind.schedule(job).orElse(null);
        Map<Integer, List<Point>> chains = new TreeMap<>();
        if (schedule != null) {
            database.read(tx -> new SegmentTable(tx, job.key()).some(MOST_SEGMENTS)).stream()
                    .filter(segment -> segment.end().chain() < MOST_CHAINS)
                    .forEach(segment -> chains.computeIfAbsent(segment.end().chain(), chain -> new ArrayList<>())
                            .addAll(points(segment, schedule)));
        }
        chains.values().removeIf(points -> points.size() < 2);
        if (schedule == null || chains.isEmpty()) {
            return Element.of(
                            "p",
                            schedule == null
                                    ? "Searching for the posterior mode. The chains will be drawn here."
                                    : "The mode is found, and the chains are starting.")
                    .styled("empty waiting")
                    .markup();
        }
        EstimationRequest request = jobs.pinned(JobType.ESTIMATION, job);
        List<String> names = queries.outline(context, registry.modelVersion(request.model()), request.define())
                .estimated();
        List<LineChart> charts = IntStream.range(0, Math.min(MOST_PANELS, names.size()))
                .mapToObj(i -> new LineChart(
                        LineChart.Kind.TRACES,
                        names.get(i),
                        agreement(chains.values(), i, schedule),
                        "draw",
                        chains.entrySet().stream()
                                .map(chain -> line(chain.getKey(), chain.getValue(), i))
                                .toList(),
                        List.of()))
                .toList();
        return Html.figureAlone(
                        Figure.of(
                                "chains",
                                "The chains so far",
                                chains.keySet().stream()
                                        .<Key>map(chain -> new Key.Stroke("chain " + (chain + 1), pen(chain)))
                                        .toList(),
                                charts,
                                "A sample of the draws. Chains that have converged overlap, and their split R-hat nears 1; the report gives it over all the draws."))
                .markup();
    }

    /** During burn-in no draw is kept, so the place where the segment ended stands in. */
    private static List<Point> points(Segment segment, Schedule schedule) {
        int end = segment.end().iteration();
        int kept = segment.draws().size();
        if (kept == 0) {
            return schedule.target() == null
                    ? List.of(new Point(end, segment.end().position()))
                    : List.of();
        }
        int step = schedule.target() == null ? schedule.thinning() : 1;
        return IntStream.range(0, kept)
                .mapToObj(i ->
                        new Point(end - (kept - 1 - i) * step, segment.draws().get(i)))
                .toList();
    }

    private static LineChart.Line line(int chain, List<Point> points, int unknown) {
        List<Point> drawn = IntStream.iterate(0, i -> i < points.size(), i -> i + 1 + points.size() / POINTS)
                .mapToObj(points::get)
                .toList();
        return new LineChart.Line(
                "chain " + (chain + 1),
                pen(chain),
                drawn.stream().map(point -> (double) point.draw()).toList(),
                drawn.stream().map(point -> point.values().get(unknown)).toList());
    }

    private static LineStyle pen(int chain) {
        return new LineStyle(LineStyle.number(chain).colour(), "", 0);
    }

    private static String agreement(Collection<List<Point>> chains, int unknown, Schedule schedule) {
        List<double[]> kept = chains.stream()
                .map(points -> points.stream()
                        .filter(point -> point.draw() > schedule.burnIn())
                        .mapToDouble(point -> point.values().get(unknown))
                        .toArray())
                .toList();
        int length = kept.stream().mapToInt(draws -> draws.length).min().orElse(0);
        return length < 8 ? "burn-in" : "R-hat " + NumberText.decimals(ChainAgreement.splitRHat(kept, length), 3);
    }
}
