package io.saddlepath.reportservice.api;

import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.messaging.DeadLetter;
import io.saddlepath.messaging.DeadLetterService;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Dead letters over HTTP. */
@Path("/api/dead-letters")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Dead letters")
public final class DeadLetterResource {
    private static final int MAX_PAGE_SIZE = 1000;

    private final DeadLetterService office;

    DeadLetterResource(DeadLetterService office) {
        this.office = office;
    }

    @GET
    @Operation(summary = "List dead letters, newest first")
    public DeadLetter.Page list(
            @QueryParam("topic") @Nullable String topic, @QueryParam("limit") @DefaultValue("100") int limit) {
        return office.newest(topic, Fields.between("limit", limit, 0, 1, MAX_PAGE_SIZE));
    }

    @POST
    @Path("{topic}/{partition}/{offset}/replay")
    @Operation(summary = "Put a dead letter back on its topic")
    public DeadLetter replay(
            @PathParam("topic") String topic, @PathParam("partition") int partition, @PathParam("offset") long offset) {
        return office.replay(topic, partition, offset);
    }
}
