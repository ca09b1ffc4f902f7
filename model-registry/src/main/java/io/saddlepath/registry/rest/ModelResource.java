package io.saddlepath.registry.rest;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.registry.ModelRegistration;
import io.saddlepath.contracts.registry.ModelVersion;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.registry.ModelService;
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

/** Models over HTTP. */
@Path(ModelResource.PATH)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Models")
@APIResponse(
        responseCode = "default",
        description = "Why the request failed",
        content = @Content(schema = @Schema(implementation = Problem.class)))
public final class ModelResource extends VersionedResource {
    static final String PATH = "/api/models";

    private final ModelService models;

    ModelResource(ModelService models, VersionService versions) {
        super(Kind.MODEL, PATH, versions);
        this.models = models;
    }

    @POST
    @Path(VersionedResource.VERSIONS)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Register a model")
    @APIResponse(
            responseCode = "201",
            description = "A new version",
            content = @Content(schema = @Schema(implementation = Registered.class)))
    @APIResponse(
            responseCode = "200",
            description = "The version that has this text",
            content = @Content(schema = @Schema(implementation = Registered.class)))
    public Response register(@PathParam("name") String name, @Nullable ModelRegistration model) {
        return register(model, body -> models.register(name, body));
    }

    @GET
    @Path(VersionedResource.VERSION)
    @Operation(summary = "A model's text, by version number or 'latest'")
    @APIResponseSchema(value = ModelVersion.class, responseCode = "200")
    public Response get(@PathParam("name") String name, @PathParam("version") String version) {
        return download(name, version, models::get);
    }
}
