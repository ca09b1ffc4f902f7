package io.saddlepath.reportservice;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.estimation.EstimationRequest;
import io.saddlepath.contracts.estimation.EstimationResult;
import io.saddlepath.contracts.estimation.EstimationStatus;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.rest.RefusalException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Estimations over HTTP. */
@Path(EstimationResource.PATH)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Estimations")
@APIResponse(
        responseCode = "default",
        description = "Why the request failed",
        content = @Content(schema = @Schema(implementation = Problem.class)))
public final class EstimationResource {
    static final String PATH = "/api/estimations";

    private final EstimationService estimations;

    EstimationResource(EstimationService estimations) {
        this.estimations = estimations;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Submit an estimation")
    @APIResponse(
            responseCode = "202",
            description = "Started",
            content = @Content(schema = @Schema(implementation = EstimationStatus.class)))
    @APIResponse(
            responseCode = "200",
            description = "Already known",
            content = @Content(schema = @Schema(implementation = EstimationStatus.class)))
    public Response submit(EstimationRequest request) {
        EstimationService.Receipt receipt;
        try {
            receipt = estimations
                    .accept(request)
                    .orElseThrow(() -> RefusalException.conflict(
                            "this id belongs to an estimation with other content; choose another, or leave it out"));
        } catch (InvalidInputException e) {
            throw RefusalException.unprocessable(e.problem());
        }
        return (receipt.started() ? Response.accepted() : Response.ok())
                .header(HttpHeaders.LOCATION, PATH + "/" + receipt.status().estimationId())
                .entity(receipt.status())
                .build();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "An estimation's state and progress")
    @APIResponseSchema(value = EstimationStatus.class, responseCode = "200")
    public EstimationStatus status(@PathParam("id") String id) {
        Fields.identifier("id", id);
        return estimations
                .status(id)
                .orElseThrow(() -> RefusalException.notFound("there is no estimation '" + id + "'"));
    }

    @GET
    @Path("{id}/result")
    @Operation(summary = "The result of an estimation that has ended")
    @APIResponseSchema(value = EstimationResult.class, responseCode = "200")
    public byte[] result(@PathParam("id") String id) {
        EstimationStatus status = status(id);
        return estimations
                .result(id)
                .orElseThrow(() -> RefusalException.conflict(
                        "the estimation is still running: " + status.drawsDone() + " draws are done"))
                .getBytes(StandardCharsets.UTF_8);
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Cancel a running estimation")
    @APIResponseSchema(value = EstimationStatus.class, responseCode = "200")
    public EstimationStatus cancel(@PathParam("id") String id) {
        estimations.cancel(status(id).estimationId());
        EstimationStatus status = status(id);
        if (status.state() != StudyState.CANCELLED) {
            throw RefusalException.conflict(
                    "the estimation has already ended as " + status.state().label());
        }
        return status;
    }
}
