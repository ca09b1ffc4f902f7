package io.saddlepath.reportservice.workbench;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.registry.VersionSummary;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyPlan;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.contracts.task.Query;
import io.saddlepath.inputs.file.StudyFile;
import io.saddlepath.inputs.file.YamlNode;
import io.saddlepath.reportservice.job.JobIntake;
import io.saddlepath.reportservice.job.Jobs;
import io.saddlepath.reportservice.job.StudyKind;
import io.saddlepath.reportservice.store.JobKey;
import io.saddlepath.reportservice.web.JobPages;
import io.saddlepath.reportservice.web.Layout;
import io.saddlepath.reportservice.web.RegistryPages;
import io.saddlepath.rest.RefusalException;
import io.saddlepath.rest.access.AuthFilter;
import io.saddlepath.study.task.Pinning;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The page on which a study is put together. Its YAML is the study, and is read as the command line reads a file. */
@Path("/")
public final class StudyBuilder {
    private static final String FILE = "study.yaml";

    /** A model to begin with, and the name of its scenario. */
    record Chosen(String reference, String name, Map<String, MacroValue> define) {}

    record Start(
            String yamlLibrary,
            String run,
            List<String> models,
            List<String> calibrations,
            List<String> dataSets,
            List<Chosen> chosen,
            @Nullable Study study) {}

    /** {@code run} is the id of the study to start. */
    public record Text(String yaml, @Nullable String run) {
        public Text {
            Fields.required("yaml", yaml);
            Fields.identifier("run", run);
        }
    }

    record Checked(int scenarios, List<String> notices) {}

    record Started(String address) {}

    private final RegistryClient registry;
    private final Catalog catalog;
    private final Jobs jobs;
    private final JobIntake intake;
    private final StudyKind studies;
    private final InteractiveQueries queries;

    StudyBuilder(
            RegistryClient registry,
            Catalog catalog,
            Jobs jobs,
            JobIntake intake,
            StudyKind studies,
            InteractiveQueries queries) {
        this.registry = registry;
        this.catalog = catalog;
        this.jobs = jobs;
        this.intake = intake;
        this.studies = studies;
        this.queries = queries;
    }

    /** {@code from} is a study to begin with, at the values of an exploration. */
    @GET
    @Path("new/study")
    @Produces(Layout.HTML)
    @Operation(hidden = true)
    public String show(
            @QueryParam("model") List<String> models,
            @QueryParam("from") @Nullable String from,
            @Context RoutingContext context) {
        Start start = new Start(
                Libraries.YAML,
                "web-" + UUID.randomUUID(),
                references(registry.models()),
                references(registry.calibrations()),
                references(registry.dataSets()),
                models.stream()
                        .map(reference -> RegistryPages.found(reference, registry::modelVersion))
                        .map(model -> new Chosen(
                                model.reference(), model.source().main().replaceFirst("\\.[^.]*$", ""), model.define()))
                        .toList(),
                from == null
                        ? null
                        : Exploration.of(
                                        jobs.pinned(JobType.STUDY, jobs.get(new JobKey(JobType.STUDY, from)))
                                                .study(),
                                        context)
                                .saved());
        return Libraries.page("New study", true, Libraries.application("study", start), Libraries.editor());
    }

    static List<String> references(List<VersionSummary> versions) {
        return versions.stream().map(VersionSummary::reference).toList();
    }

    @POST
    @Path("api/workbench/study-check")
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public Response check(Text text, @Context RoutingContext context) {
        return with(text, request -> {
            StudyRequest pinned = Pinning.of(request, catalog).request();
            StudyPlan plan = queries.ask(context, Query.plan(pinned), pinned.model(), Answer.PlannedStudy.class)
                    .plan();
            return new Checked(plan.study().scenarios().size(), plan.notices());
        });
    }

    @POST
    @Path("api/workbench/study-start")
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public Response start(Text text, @Context RoutingContext context) {
        return with(
                text,
                request -> new Started(JobPages.address(intake.submitAs(
                                Fields.required("run", text.run()),
                                studies,
                                request,
                                AuthFilter.caller(context).name())
                        .key())));
    }

    /** A fault is placed at its line of the YAML. */
    private static Response with(Text text, Function<StudyRequest, Record> action) {
        YamlNode root = YamlNode.parse(FILE, text.yaml());
        try {
            return Response.ok(action.apply(
                            new StudyRequest(Message.SCHEMA_VERSION, null, StudyFile.read(root, "study", Map.of()))))
                    .build();
        } catch (InvalidInputException e) {
            throw RefusalException.unprocessable(root.locate(e.problem()));
        }
    }
}
