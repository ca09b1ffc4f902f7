package io.saddlepath.reportservice;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.contracts.study.StudyStatus;
import io.saddlepath.reportservice.StudyIntake.Receipt;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.rest.RefusalException;
import jakarta.ws.rs.Consumes;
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
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Studies over HTTP. */
@Path(StudyResource.PATH)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Studies")
@APIResponse(
        responseCode = "default",
        description = "Why the request failed",
        content = @Content(schema = @Schema(implementation = Problem.class)))
public final class StudyResource {
    static final String PATH = "/api/studies";
    private static final int MAX_PAGE_SIZE = 1000;

    private final StudyIntake intake;
    private final ResultCollector gathering;
    private final Database database;

    StudyResource(StudyIntake intake, ResultCollector gathering, Database database) {
        this.intake = intake;
        this.gathering = gathering;
        this.database = database;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Submit a study")
    @APIResponse(
            responseCode = "202",
            description = "Started",
            content = @Content(schema = @Schema(implementation = StudyStatus.class)))
    @APIResponse(
            responseCode = "200",
            description = "Already known",
            content = @Content(schema = @Schema(implementation = StudyStatus.class)))
    public Response submit(StudyRequest request) {
        Receipt receipt;
        try {
            receipt = intake.accept(request, null).orElseThrow();
        } catch (InvalidInputException e) {
            throw RefusalException.unprocessable(e.problem());
        }
        Response.ResponseBuilder response = switch (receipt.outcome()) {
            case ACCEPTED -> Response.accepted();
            case ALREADY_KNOWN -> Response.ok();
            case CONFLICT -> throw RefusalException.conflict(receipt.conflict());
        };
        return response.header(
                        HttpHeaders.LOCATION, PATH + "/" + receipt.status().studyId())
                .entity(receipt.status())
                .build();
    }

    @GET
    @Operation(summary = "List studies, newest first")
    @APIResponseSchema(value = StudyPage.class, responseCode = "200")
    public StudyPage list(
            @QueryParam("state") @Nullable String state,
            @QueryParam("limit") @DefaultValue("100") int limit,
            @QueryParam("offset") @DefaultValue("0") int offset) {
        Fields.between("limit", limit, 0, 1, MAX_PAGE_SIZE);
        Fields.between("offset", offset, 0, 0, Integer.MAX_VALUE);
        StudyState wanted = state == null ? null : stateOf(state);
        return database.call(tx -> new StudyPage(
                tx.studies().page(wanted, limit, offset), tx.studies().count(wanted)));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A study's state and progress")
    @APIResponseSchema(value = StudyStatus.class, responseCode = "200")
    public StudyStatus status(@PathParam("id") String id) {
        Fields.identifier("id", id);
        return database.call(tx -> tx.studies().status(id)).orElseThrow(() -> unknown(id));
    }

    @GET
    @Path("{id}/result")
    @Operation(summary = "The result of a study that has ended")
    @APIResponseSchema(value = StudyResult.class, responseCode = "200")
    public byte[] result(@PathParam("id") String id) {
        StudyStatus status = status(id);
        return database.call(tx -> tx.studies().result(id))
                .orElseThrow(() -> RefusalException.conflict("the study is still running: " + status.tasksDone()
                        + " of " + status.tasksTotal() + " tasks are done"))
                .getBytes(StandardCharsets.UTF_8);
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Cancel a running study")
    @APIResponseSchema(value = StudyStatus.class, responseCode = "200")
    public StudyStatus cancel(@PathParam("id") String id) {
        Fields.identifier("id", id);
        StudyStatus status = gathering
                .stop(id, StudyState.CANCELLED, Problem.of("the study was cancelled"))
                .orElseThrow(() -> unknown(id));
        if (status.state() != StudyState.CANCELLED) {
            throw RefusalException.conflict(
                    "the study has already ended as " + status.state().label());
        }
        return status;
    }

    private static RefusalException unknown(String id) {
        return RefusalException.notFound("there is no study '" + id + "'");
    }

    private static StudyState stateOf(String label) {
        List<String> labels =
                Stream.of(StudyState.values()).map(StudyState::label).toList();
        if (!labels.contains(label)) {
            throw new InvalidInputException("state", "expected one of " + String.join(", ", labels));
        }
        return StudyState.valueOf(label.toUpperCase(Locale.ROOT));
    }
}
