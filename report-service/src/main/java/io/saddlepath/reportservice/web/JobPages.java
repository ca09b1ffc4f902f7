package io.saddlepath.reportservice.web;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.estimation.EstimationResult;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.job.JobRequest;
import io.saddlepath.contracts.job.JobStatus;
import io.saddlepath.contracts.job.JobType;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.report.Report;
import io.saddlepath.report.document.Html;
import io.saddlepath.report.markup.Element;
import io.saddlepath.reportservice.job.JobIntake;
import io.saddlepath.reportservice.job.JobKind;
import io.saddlepath.reportservice.job.JobKinds;
import io.saddlepath.reportservice.job.Jobs;
import io.saddlepath.reportservice.store.Job;
import io.saddlepath.reportservice.store.JobKey;
import io.saddlepath.rest.Downloads;
import io.saddlepath.rest.access.AuthFilter;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** A job as it runs, and once it has ended. */
@Path("/")
@Produces(Layout.HTML)
public final class JobPages {
    private static final String JOB = "{kind: studies|estimations|runs}/{id}";

    private final Jobs jobs;
    private final JobKinds kinds;
    private final JobIntake intake;
    private final Downloads downloads;

    JobPages(Jobs jobs, JobKinds kinds, JobIntake intake, Downloads downloads) {
        this.jobs = jobs;
        this.kinds = kinds;
        this.intake = intake;
        this.downloads = downloads;
    }

    static JobType<?, ?, ?> type(String plural) {
        return JobType.ALL.stream()
                .filter(type -> type.plural().equals(plural))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("kind", "expected studies, estimations or runs"));
    }

    /** An id holds nothing that a path would have to escape. */
    public static String address(JobKey key) {
        return "/" + key.type().plural() + "/" + key.id();
    }

    /** The page's script keeps a running job's progress up to date. */
    static Element state(Job job, JobStatus status) {
        if (!job.runs()) {
            return Element.of("span", job.state().label())
                    .styled("state " + job.state().label());
        }
        Element bar = Element.of("progress");
        if (job.tasksTotal() > 1) {
            bar.set("value", job.tasksDone()).set("max", job.tasksTotal());
        }
        return Element.of("label")
                .styled("running")
                .set("data-job", "/api" + address(job.key()))
                .add(bar, Element.of("span", status.progress()));
    }

    static Element action(Job job) {
        return job.runs()
                ? Layout.form("post", address(job.key()) + "/cancel").add(Element.of("button", "Cancel"))
                : Layout.form("post", address(job.key()) + "/rerun")
                        .add(Form.newRun(), Element.of("button", "Run again"));
    }

    /** {@code from} is the study that this one was derived from. */
    @GET
    @Path(JOB)
    @Operation(hidden = true)
    public Response show(
            @PathParam("kind") String kind, @PathParam("id") String id, @QueryParam("from") @Nullable String from) {
        Fields.identifier("from", from);
        Job job = jobs.get(new JobKey(type(kind), id));
        // Each page has a form with an id of its own, so none is served twice.
        return downloads
                .rendered(
                        UUID.randomUUID().toString(),
                        job.resultBytes(),
                        () -> page(job, from).getBytes(StandardCharsets.UTF_8))
                .type(Layout.HTML)
                .build();
    }

    private String page(Job job, @Nullable String from) {
        Element actions = Element.of("div").styled("actions");
        if (job.key().type().equals(JobType.ESTIMATION) && job.state() == StudyState.COMPLETED) {
            EstimationResult result = jobs.result(JobType.ESTIMATION, job);
            if (result.calibration() != null && result.report() != null) {
                boolean drawn = result.report().posterior() != null;
                actions.add(Element.of(
                                "a", drawn ? "Rank regimes over this posterior" : "Rank regimes at these estimates")
                        .set(
                                "href",
                                "/new/study?model="
                                        + result.report().provenance().model() + "&calibration=" + result.calibration()
                                        + (drawn ? "&posterior=" + result.calibration() : ""))
                        .styled("button primary"));
            }
        }
        if (job.key().type().equals(JobType.STUDY) && job.provenance() != null && !job.runs()) {
            if (job.state() == StudyState.COMPLETED) {
                actions.add(
                        Element.link(address(job.key()) + "/explore", "Explore").styled("button primary"));
            }
            actions.add(Layout.button("/new/study?from=" + job.id(), "Edit the study"));
            actions.add(Element.link(address(job.key()) + "/calibrate", "Change parameters")
                    .styled("button"));
        }
        actions.add(action(job));
        if (job.state() != StudyState.COMPLETED) {
            List<Element> content = new ArrayList<>(unfinished(job, actions));
            if (job.runs() && job.key().type().equals(JobType.ESTIMATION)) {
                content.add(Element.of("div").set("data-poll", address(job.key()) + "/chains"));
            }
            return Layout.page(
                    job.key().type().equals(JobType.ESTIMATION) ? "Estimating " + job.name() : job.name(), content);
        }
        if (from != null) {
            actions.add(Element.link("/compare?first=" + from + "&second=" + job.id(), "Compare with the original")
                    .styled("button"));
        }
        Report report = jobs.report(job);
        Element files = Element.of("ul").styled("files");
        report.files()
                .forEach(file -> files.add(Element.of("li")
                        .add(Element.link(
                                "/api" + address(job.key()) + "/files/"
                                        + URLEncoder.encode(file.name(), StandardCharsets.UTF_8)
                                                .replace("%2F", "/")
                                                .replace("+", "%20"),
                                file.name()))));
        Element saved = Element.of("details")
                .styled("downloads")
                .add(Element.of("summary", "Download: HTML, LaTeX, SVG, CSV and Excel"), files);
        return Layout.bare(job.name(), List.of(Html.article(report.document(), List.of(origin(job), actions, saved))));
    }

    private static Element origin(Job job) {
        Element line =
                Element.of("p", "Started " + Layout.time(job.acceptedAt())).styled("footnote");
        if (job.author() != null && !job.author().isEmpty()) {
            line.text(" by ").add(Element.name(job.author()));
        }
        Provenance source = job.provenance();
        if (source != null) {
            line.text(" on the model ").add(Layout.modelLink(source.model()));
            if (source.calibration() != null) {
                line.text(" with the calibration ").add(Layout.calibrationLink(source.calibration()));
            }
        }
        return line.text(".");
    }

    private List<Element> unfinished(Job job, Element actions) {
        Problem problem = job.problem();
        String kind = job.key().type().label();
        String advice = switch (job.state()) {
            case RUNNING ->
                "The report will appear here when the last task is done. You may leave this page in the meantime. If the count stands still for minutes, check that the solver and simulation services are running.";
            case REJECTED -> "Correct the " + kind + " or its model, and send it again.";
            case CANCELLED -> "Nothing of it was kept. You can run it again from the start.";
            case FAILED, COMPLETED ->
                "This is a fault in Saddlepath, not in the " + kind
                        + ". Run it again; if it fails again, the services' logs have the details.";
        };
        return List.of(
                problem == null
                        ? Element.of("p").add(state(job, jobs.status(job)))
                        : Layout.alert(
                                job.state() == StudyState.CANCELLED
                                        ? problem.describe()
                                        : "the " + kind
                                                + (job.state() == StudyState.FAILED ? " failed: " : " was rejected: ")
                                                + problem.describe()),
                Element.of("p", advice),
                origin(job),
                actions);
    }

    /** A job that has ended in the meantime is simply shown. */
    @POST
    @Path(JOB + "/cancel")
    @Operation(hidden = true)
    public Response cancel(@PathParam("kind") String kind, @PathParam("id") String id) {
        return Layout.seeOther(address(jobs.cancel(new JobKey(type(kind), id)).key()));
    }

    /** A new run of the job as it was sent, so {@code latest} is looked up again. */
    @POST
    @Path(JOB + "/rerun")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Operation(hidden = true)
    public Response rerun(
            @PathParam("kind") String kind,
            @PathParam("id") String id,
            MultivaluedMap<String, String> posted,
            @Context RoutingContext context) {
        Job job = jobs.get(new JobKey(type(kind), id));
        return Layout.seeOther(address(again(
                        kinds.of(job.key()),
                        job,
                        Form.of(posted).runId(),
                        AuthFilter.caller(context).name())
                .key()));
    }

    private <Q extends Record & JobRequest> Job again(JobKind<Q, ?, ?> kind, Job job, String id, String author) {
        return intake.submitAs(id, kind, jobs.submitted(kind.type(), job), author);
    }
}
