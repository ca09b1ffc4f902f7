package io.saddlepath.registry.rest;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.registry.DataSetRegistration;
import io.saddlepath.contracts.registry.DataSetVersion;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.contracts.registry.VersionPage;
import io.saddlepath.registry.DataSetShelf;
import io.saddlepath.registry.Versions;
import io.saddlepath.registry.store.Kind;
import jakarta.ws.rs.BeanParam;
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
public final class DataSetResource {
    static final String PATH = "/api/datasets";

    private final DataSetShelf dataSets;
    private final Versions versions;

    DataSetResource(DataSetShelf dataSets, Versions versions) {
        this.dataSets = dataSets;
        this.versions = versions;
    }

    @GET
    @Operation(summary = "The latest version of each data set")
    @APIResponseSchema(value = VersionPage.class, responseCode = "200")
    public VersionPage list(@BeanParam Paging page) {
        return versions.latestOfEach(Kind.DATASET, page.checkedLimit(), page.checkedOffset());
    }

    @POST
    @Path(Routes.VERSIONS)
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
        return Routes.answer(PATH, dataSets.register(name, Routes.required(data)));
    }

    @GET
    @Path(Routes.VERSIONS)
    @Operation(summary = "A data set's versions, oldest first")
    @APIResponseSchema(value = VersionPage.class, responseCode = "200")
    public VersionPage history(@PathParam("name") String name, @BeanParam Paging page) {
        return versions.history(Kind.DATASET, name, page.checkedLimit(), page.checkedOffset());
    }

    @GET
    @Path(Routes.VERSION)
    @Operation(summary = "A data set's series, by version number or 'latest'")
    @APIResponseSchema(value = DataSetVersion.class, responseCode = "200")
    public DataSetVersion get(@PathParam("name") String name, @PathParam("version") String version) {
        return dataSets.get(Routes.reference(name, version));
    }
}
