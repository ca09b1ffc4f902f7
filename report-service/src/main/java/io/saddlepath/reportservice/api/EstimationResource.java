package io.saddlepath.reportservice.api;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.estimation.EstimationRequest;
import io.saddlepath.contracts.estimation.EstimationResult;
import io.saddlepath.contracts.estimation.EstimationStatus;
import io.saddlepath.reportservice.job.EstimationKind;
import io.saddlepath.reportservice.job.JobIntake;
import io.saddlepath.reportservice.job.Jobs;
import io.saddlepath.rest.Downloads;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Estimations over HTTP. */
@Path("/api/estimations")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Estimations")
@APIResponse(
        responseCode = "default",
        description = "Why the request failed",
        content = @Content(schema = @Schema(implementation = Problem.class)))
public final class EstimationResource extends JobResource<EstimationRequest, EstimationStatus> {
    EstimationResource(EstimationKind kind, Jobs jobs, JobIntake intake, Downloads downloads) {
        super(kind, jobs, intake, downloads);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Submit an estimation", description = "The answer is 200 if it was known already.")
    @APIResponseSchema(value = EstimationStatus.class, responseCode = "202")
    public Response submit(EstimationRequest request, @Context RoutingContext context) {
        return accept(request, context);
    }

    @GET
    @Path("{id}/result")
    @Operation(summary = "Its result, once it has ended")
    @APIResponseSchema(value = EstimationResult.class, responseCode = "200")
    public Response result(@PathParam("id") String id) {
        return storedResult(id);
    }
}
