package io.saddlepath.reportservice.api;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyStatus;
import io.saddlepath.reportservice.job.JobIntake;
import io.saddlepath.reportservice.job.Jobs;
import io.saddlepath.reportservice.job.StudyKind;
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

/** Studies over HTTP. */
@Path("/api/studies")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Studies")
@APIResponse(
        responseCode = "default",
        description = "Why the request failed",
        content = @Content(schema = @Schema(implementation = Problem.class)))
public final class StudyResource extends JobResource<StudyRequest, StudyStatus> {
    StudyResource(StudyKind kind, Jobs jobs, JobIntake intake, Downloads downloads) {
        super(kind, jobs, intake, downloads);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Submit a study", description = "The answer is 200 if it was known already.")
    @APIResponseSchema(value = StudyStatus.class, responseCode = "202")
    public Response submit(StudyRequest request, @Context RoutingContext context) {
        return accept(request, context);
    }

    @GET
    @Path("{id}/result")
    @Operation(summary = "Its result, once it has ended")
    @APIResponseSchema(value = StudyResult.class, responseCode = "200")
    public Response result(@PathParam("id") String id) {
        return storedResult(id);
    }
}
