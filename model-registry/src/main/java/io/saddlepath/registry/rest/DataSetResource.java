package io.saddlepath.registry.rest;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.registry.DataSetRegistration;
import io.saddlepath.contracts.registry.DataSetVersion;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.registry.DataSetService;
import io.saddlepath.registry.VersionService;
import io.saddlepath.registry.store.Kind;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Data sets over HTTP. */
@Path(DataSetResource.PATH)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Data sets")
@APIResponse(
        responseCode = "default",
        description = "Why the request failed",
        content = @Content(schema = @Schema(implementation = Problem.class)))
public final class DataSetResource extends VersionedResource {
    static final String PATH = "/api/datasets";

    private final DataSetService dataSets;

    DataSetResource(DataSetService dataSets, VersionService versions) {
        super(Kind.DATASET, PATH, versions);
        this.dataSets = dataSets;
    }

    @POST
    @Path(VersionedResource.VERSIONS)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Register a data set")
    @APIResponse(
            responseCode = "201",
            description = "A new version",
            content = @Content(schema = @Schema(implementation = Registered.class)))
    @APIResponse(
            responseCode = "200",
            description = "The version that has these series",
            content = @Content(schema = @Schema(implementation = Registered.class)))
    public Response register(@PathParam("name") String name, @Nullable DataSetRegistration data) {
        return register(data, body -> dataSets.register(name, body));
    }

    @GET
    @Path(VersionedResource.VERSION)
    @Operation(summary = "A data set's series, by version number or 'latest'")
    @APIResponseSchema(value = DataSetVersion.class, responseCode = "200")
    public Response get(@PathParam("name") String name, @PathParam("version") String version) {
        return download(name, version, dataSets::get);
    }
}
