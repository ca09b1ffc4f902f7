package io.saddlepath.reportservice.workbench;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.contracts.task.Query;
import io.saddlepath.inputs.table.NumberParser;
import io.saddlepath.report.chart.Figure;
import io.saddlepath.report.chart.Key;
import io.saddlepath.report.chart.LineChart;
import io.saddlepath.report.chart.LineStyle;
import io.saddlepath.report.document.Html;
import io.saddlepath.report.markup.Element;
import io.saddlepath.report.text.NumberText;
import io.saddlepath.reportservice.job.Jobs;
import io.saddlepath.reportservice.store.Job;
import io.saddlepath.reportservice.store.JobKey;
import io.saddlepath.reportservice.web.Layout;
import io.saddlepath.rest.Downloads;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Sliders on a finished study. Every route is a GET, since nothing is stored. */
@Path("/")
public final class ExplorePage {
    private static final int MOST_PANELS = 6;
    private static final int MOST_LINES = 24;

    /** Cells that are ranked against each other. */
    record Ranking(
            String shock, @Nullable String set, @Nullable String model, Map<String, Double> weights) {
        boolean has(Cell cell) {
            return cell.shock().equals(shock)
                    && Objects.equals(cell.weightSet(), set)
                    && Objects.equals(cell.model(), model);
        }
    }

    /** {@code key} is its name in an address. */
    record Slider(String key, String name, @Nullable String remark, double value) {}

    /** {@code searches} says that a rule is chosen anew for each set of weights. */
    record Start(
            String id,
            List<Ranking> rankings,
            Map<String, String> colours,
            List<String> variables,
            Map<String, String> longNames,
            boolean searches) {}

    record Sliders(List<Slider> sliders) {}

    /** {@code terms} are what the weights multiply. */
    record Row(
            String scenario,
            Status status,
            @Nullable String reason,
            @Nullable Double loss,
            Map<String, Double> terms) {}

    /** The figure is HTML. */
    record View(List<Row> rows, String figure) {}

    private final Jobs jobs;
    private final InteractiveQueries queries;
    private final Downloads downloads;

    ExplorePage(Jobs jobs, InteractiveQueries queries, Downloads downloads) {
        this.jobs = jobs;
        this.queries = queries;
        this.downloads = downloads;
    }

    @GET
    @Path("studies/{id}/explore")
    @Produces(Layout.HTML)
    @Operation(hidden = true)
    public Response show(@PathParam("id") String id) {
        Job job = jobs.get(new JobKey(JobType.STUDY, id));
        return downloads
                .rendered(
                        job.attempt() + " explore",
                        job.resultBytes(),
                        () -> page(job).getBytes(StandardCharsets.UTF_8))
                .type(Layout.HTML)
                .build();
    }

    private String page(Job job) {
        Comparison stored = jobs.comparison(job);
        Study study = stored.study();
        Map<String, String> colours = new LinkedHashMap<>();
        study.scenarios()
                .keySet()
                .forEach(name ->
                        colours.put(name, LineStyle.number(colours.size()).colour()));
        Start start = new Start(
                job.id(),
                stored.cells().stream()
                        .map(cell -> new Ranking(
                                cell.shock(), cell.weightSet(), cell.model(), study.weightsOf(cell.weightSet())))
                        .distinct()
                        .toList(),
                colours,
                stored.cells().stream()
                        .flatMap(cell -> cell.irfs().keySet().stream())
                        .distinct()
                        .toList(),
                stored.longNames(),
                colours.keySet().stream()
                        .anyMatch(name -> !study.searchedIn(name).isEmpty()));
        return Libraries.page("Explore " + job.name(), true, Libraries.application("explore", start), List.of());
    }

    /** The scenarios' own parameters first, then those that the study varies. */
    @GET
    @Path("api/workbench/studies/{id}/sliders")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public Response sliders(@PathParam("id") String id, @Context RoutingContext context) {
        Study study = study(id);
        List<Slider> sliders = new ArrayList<>();
        List<String> names = List.copyOf(study.scenarios().keySet());
        study.scenarios()
                .forEach((name, scenario) -> scenario.parameters()
                        .forEach((parameter, value) -> sliders.add(new Slider(
                                "s." + names.indexOf(name) + "." + parameter, parameter, "in " + name, value))));
        Exploration still = new Exploration(study, Map.of());
        Set<String> varied = study.vary() == null ? Set.of() : study.vary().parameters();
        queries
                .ask(
                        context,
                        new Query.Parameters(still.brief(study.variables())),
                        study.model(),
                        Answer.Parameters.class)
                .parameters()
                .stream()
                .filter(each -> !each.values().isEmpty()
                        && !still.moved("p." + each.name()).isEmpty())
                .sorted(Comparator.comparing(each -> !varied.contains(each.name())))
                .forEach(each -> sliders.add(new Slider(
                        "p." + each.name(),
                        each.name(),
                        each.values().size() > 1 ? "differs between scenarios until it is moved" : each.longName(),
                        each.values().get(0))));
        return Response.ok(new Sliders(sliders)).build();
    }

    @GET
    @Path("api/workbench/studies/{id}/view")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public Response view(
            @PathParam("id") String id,
            @QueryParam("shock") @DefaultValue("") String shock,
            @QueryParam("set") @Nullable String set,
            @QueryParam("model") @Nullable String model,
            @QueryParam("show") List<String> shown,
            @Context RoutingContext context) {
        Exploration at = Exploration.of(study(id), context);
        Ranking ranking = new Ranking(shock, set, model, Map.of());
        List<String> variables = Stream.of(
                        at.study().lossVariables().stream().limit(MOST_PANELS),
                        shown.stream(),
                        at.study().variables().stream())
                .flatMap(names -> names)
                .distinct()
                .limit(MOST_PANELS + shown.size())
                .toList();
        if (at.needsSolving()) {
            Answer.Explored found = queries.ask(
                    context, new Query.Explore(at.brief(variables)), at.study().model(), Answer.Explored.class);
            return Response.ok(view(at.study(), ranking, variables, found.cells(), found.longNames()))
                    .build();
        }
        Job job = jobs.get(new JobKey(JobType.STUDY, id));
        return downloads
                .rendered(job.attempt() + ranking + variables, job.resultBytes(), () -> {
                    Comparison stored = jobs.comparison(job);
                    return Json.write(view(at.study(), ranking, variables, stored.cells(), stored.longNames()));
                })
                .type(MediaType.APPLICATION_JSON)
                .build();
    }

    private static View view(
            Study study, Ranking ranking, List<String> variables, List<Cell> all, Map<String, String> longNames) {
        List<Cell> cells = all.stream().filter(ranking::has).toList();
        List<String> scenarios = List.copyOf(study.scenarios().keySet());
        Function<Cell, LineStyle> pen = cell -> LineStyle.number(scenarios.indexOf(cell.scenario()));
        List<Cell> drawn = cells.stream()
                .filter(cell -> !cell.irfs().isEmpty())
                .limit(MOST_LINES)
                .toList();
        List<LineChart> charts = variables.stream()
                .map(variable -> new LineChart(
                        LineChart.Kind.RESPONSES,
                        longNames.getOrDefault(variable, variable),
                        longNames.containsKey(variable) ? variable : "",
                        "period",
                        drawn.stream()
                                .filter(cell -> cell.irfs().containsKey(variable))
                                .map(cell -> new LineChart.Line(
                                        cell.scenario(),
                                        pen.apply(cell),
                                        List.of(),
                                        Objects.requireNonNull(cell.irfs().get(variable))))
                                .toList(),
                        List.of()))
                .filter(chart -> !chart.lines().isEmpty())
                .toList();
        Element figure = charts.isEmpty()
                ? Element.of(
                                "p",
                                "There are no responses to draw here. They come with a single shock, and a scenario that is solved.")
                        .styled("empty")
                : Html.figureAlone(Figure.of(
                        "responses",
                        "Responses to " + ranking.shock(),
                        drawn.stream()
                                .<Key>map(cell -> new Key.Stroke(cell.scenario(), pen.apply(cell)))
                                .toList(),
                        charts,
                        "Deviations from the steady state"
                                + (study.scale() == 1 ? "." : " × " + NumberText.shortest(study.scale()) + ".")));
        return new View(
                cells.stream()
                        .map(cell -> new Row(
                                cell.scenario(), cell.status(), cell.reason(), cell.loss(), cell.lossVariance()))
                        .toList(),
                figure.markup());
    }

    @GET
    @Path("api/workbench/studies/{id}/determinacy")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public Answer.Scanned determinacy(
            @PathParam("id") String id,
            @QueryParam("slider") @DefaultValue("") String slider,
            @QueryParam("from") @DefaultValue("0") String from,
            @QueryParam("to") @DefaultValue("1") String to,
            @Context RoutingContext context) {
        Exploration at = Exploration.of(study(id), context);
        return queries.ask(
                context,
                new Query.Scan(
                        at.brief(at.study().variables()),
                        at.moved(slider),
                        Exploration.parameterOf(slider),
                        NumberParser.parse(from),
                        NumberParser.parse(to)),
                at.study().model(),
                Answer.Scanned.class);
    }

    private Study study(String id) {
        return jobs.pinned(JobType.STUDY, jobs.get(new JobKey(JobType.STUDY, id)))
                .study();
    }
}
