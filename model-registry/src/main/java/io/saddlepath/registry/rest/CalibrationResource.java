package io.saddlepath.registry.rest;

import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.registry.CalibrationDiff;
import io.saddlepath.contracts.registry.CalibrationRegistration;
import io.saddlepath.contracts.registry.CalibrationVersion;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.contracts.registry.VersionReference;
import io.saddlepath.registry.CalibrationService;
import io.saddlepath.registry.VersionService;
import io.saddlepath.registry.store.Kind;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Calibrations over HTTP. */
@Path(CalibrationResource.PATH)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Calibrations")
@APIResponse(
        responseCode = "default",
        description = "Why the request failed",
        content = @Content(schema = @Schema(implementation = Problem.class)))
public final class CalibrationResource extends VersionedResource {
    static final String PATH = "/api/calibrations";

    private final CalibrationService calibrations;

    CalibrationResource(CalibrationService calibrations, VersionService versions) {
        super(Kind.CALIBRATION, PATH, versions);
        this.calibrations = calibrations;
    }

    @POST
    @Path(VersionedResource.VERSIONS)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Register a calibration")
    @APIResponse(
            responseCode = "201",
            description = "A new version",
            content = @Content(schema = @Schema(implementation = Registered.class)))
    @APIResponse(
            responseCode = "200",
            description = "The version that has these values and sources",
            content = @Content(schema = @Schema(implementation = Registered.class)))
    public Response register(@PathParam("name") String name, @Nullable CalibrationRegistration calibration) {
        return register(calibration, body -> calibrations.register(name, body));
    }

    @GET
    @Path(VersionedResource.VERSION)
    @Operation(summary = "A calibration's values and sources, by version number or 'latest'")
    @APIResponseSchema(value = CalibrationVersion.class, responseCode = "200")
    public Response get(@PathParam("name") String name, @PathParam("version") String version) {
        return download(name, version, calibrations::get);
    }

    @GET
    @Path("diff")
    @Operation(summary = "How two calibrations differ; each is name@3 or name@latest")
    @APIResponseSchema(value = CalibrationDiff.class, responseCode = "200")
    public CalibrationDiff diff(@QueryParam("from") @Nullable String from, @QueryParam("to") @Nullable String to) {
        return calibrations.diff(
                VersionReference.parse(Fields.required("from", from)),
                VersionReference.parse(Fields.required("to", to)));
    }
}
