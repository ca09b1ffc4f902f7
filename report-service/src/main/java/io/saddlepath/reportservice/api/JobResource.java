package io.saddlepath.reportservice.api;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.job.JobPage;
import io.saddlepath.contracts.job.JobRequest;
import io.saddlepath.contracts.job.JobStatus;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.report.ReportFile;
import io.saddlepath.reportservice.job.JobIntake;
import io.saddlepath.reportservice.job.JobKind;
import io.saddlepath.reportservice.job.Jobs;
import io.saddlepath.reportservice.store.Job;
import io.saddlepath.reportservice.store.JobKey;
import io.saddlepath.rest.Downloads;
import io.saddlepath.rest.RefusalException;
import io.saddlepath.rest.access.AuthFilter;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jspecify.annotations.Nullable;

/** The routes that every kind of job has. A subclass adds the two whose bodies OpenAPI cannot infer. */
@Produces(MediaType.APPLICATION_JSON)
public abstract class JobResource<Q extends Record & JobRequest, S extends Record & JobStatus> {
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html; charset=UTF-8",
            "csv",
            "text/csv; charset=UTF-8",
            "tex",
            "application/x-tex",
            "svg",
            "image/svg+xml",
            "json",
            MediaType.APPLICATION_JSON,
            "xlsx",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");
    private static final int LONGEST_PREFIX = 40;

    /** The names of a job's files. */
    public record FileList(List<String> files) {}

    private final JobKind<Q, S, ?> kind;
    private final Jobs jobs;
    private final JobIntake intake;
    private final Downloads downloads;

    JobResource(JobKind<Q, S, ?> kind, Jobs jobs, JobIntake intake, Downloads downloads) {
        this.kind = kind;
        this.jobs = jobs;
        this.intake = intake;
        this.downloads = downloads;
    }

    /** 202 if the job has started, and 200 if it was known. */
    Response accept(Q request, RoutingContext context) {
        JobIntake.Receipt receipt;
        try {
            receipt = intake.submit(kind, request, AuthFilter.caller(context).name());
        } catch (InvalidInputException e) {
            throw RefusalException.unprocessable(e.problem());
        }
        Response.ResponseBuilder response = switch (receipt.outcome()) {
            case ACCEPTED -> Response.accepted();
            case ALREADY_KNOWN -> Response.ok();
            case CONFLICT -> throw RefusalException.conflict(receipt.conflict());
        };
        return response.header(
                        HttpHeaders.LOCATION,
                        kind.type().route() + "/" + receipt.job().id())
                .entity(kind.status(receipt.job()))
                .build();
    }

    Response storedResult(String id) {
        return Downloads.of(jobs.resultJson(job(id)))
                .type(MediaType.APPLICATION_JSON)
                .build();
    }

    @GET
    @Operation(summary = "List them, newest first")
    public JobPage<S> list(
            @QueryParam("state") @Nullable String state,
            @QueryParam("search") @DefaultValue("") String search,
            @QueryParam("limit") @DefaultValue("100") int limit,
            @QueryParam("offset") @DefaultValue("0") int offset) {
        Jobs.Listing found = jobs.list(kind.type(), state, search, limit, offset);
        return new JobPage<>(found.items().stream().map(kind::status).toList(), found.total());
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Its state and progress")
    public S status(@PathParam("id") String id) {
        return kind.status(job(id));
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Cancel it, and stop its tasks")
    public S cancel(@PathParam("id") String id) {
        Job job = jobs.cancel(new JobKey(kind.type(), id));
        if (job.state() != StudyState.CANCELLED) {
            throw RefusalException.conflict("the " + kind.type().label() + " has already ended as "
                    + job.state().label());
        }
        return kind.status(job);
    }

    @GET
    @Path("{id}/files")
    @Operation(summary = "The names of its report files, once it has completed")
    @APIResponseSchema(value = FileList.class, responseCode = "200")
    public Response files(@PathParam("id") String id) {
        Job job = job(id);
        return downloads
                .rendered(
                        job.attempt(),
                        job.resultBytes(),
                        () -> Json.write(new FileList(jobs.report(job).files().stream()
                                .map(ReportFile::name)
                                .toList())))
                .type(MediaType.APPLICATION_JSON)
                .build();
    }

    @GET
    @Path("{id}/files/{name: .+}")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "Download a report file")
    public Response download(@PathParam("id") String id, @PathParam("name") String name) {
        Job job = job(id);
        Response.ResponseBuilder response = downloads.rendered(
                job.attempt() + "/" + name,
                job.resultBytes(),
                () -> jobs.report(job).files().stream()
                        .filter(file -> file.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> RefusalException.notFound("the "
                                + kind.type().label() + " has no such file; its route /files lists those it has"))
                        .content()
                        .get());
        // What is in a folder was written by the user's code, and is never given a type that a browser would run.
        String type = name.contains("/") ? null : TYPES.get(name.substring(name.lastIndexOf('.') + 1));
        return response.type(Objects.requireNonNullElse(type, MediaType.APPLICATION_OCTET_STREAM))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        disposition(job.name(), name.substring(name.lastIndexOf('/') + 1)))
                .build();
    }

    private Job job(String id) {
        return jobs.get(new JobKey(kind.type(), id));
    }

    /** The file is saved under the letters and digits of the job's name, percent-encoded as in RFC 6266. */
    private static String disposition(String job, String file) {
        String words = job.replaceAll("[^\\p{L}\\p{N}_]+", "-").replaceAll("^-|-$", "");
        String prefix = words.substring(
                0, words.offsetByCodePoints(0, Math.min(LONGEST_PREFIX, words.codePointCount(0, words.length()))));
        String saved = prefix.isEmpty() || file.equals("study.json") ? file : prefix + "-" + file;
        return "attachment; filename=\"" + file.replaceAll("[^\\w.-]", "_") + "\"; filename*=UTF-8''"
                + URLEncoder.encode(saved, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
