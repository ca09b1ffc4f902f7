package io.saddlepath.registry.rest;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.contracts.registry.VersionPage;
import io.saddlepath.contracts.registry.VersionReference;
import io.saddlepath.registry.VersionService;
import io.saddlepath.registry.store.Kind;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jspecify.annotations.Nullable;

/** The routes that every kind of registered thing has. A subclass adds the two whose bodies are its own. */
@Produces(MediaType.APPLICATION_JSON)
public abstract class VersionedResource {
    static final String VERSIONS = "{name}/versions";
    static final String VERSION = VERSIONS + "/{version}";

    private final Kind kind;
    private final String path;
    private final VersionService versions;

    VersionedResource(Kind kind, String path, VersionService versions) {
        this.kind = kind;
        this.path = path;
        this.versions = versions;
    }

    @GET
    @Operation(summary = "The latest version under each name")
    @APIResponseSchema(value = VersionPage.class, responseCode = "200")
    public VersionPage list(@BeanParam Paging page) {
        return versions.latestOfEach(kind, page.checkedLimit(), page.checkedOffset());
    }

    @GET
    @Path(VERSIONS)
    @Operation(summary = "The versions under a name, oldest first")
    @APIResponseSchema(value = VersionPage.class, responseCode = "200")
    public VersionPage history(@PathParam("name") String name, @BeanParam Paging page) {
        return versions.history(kind, name, page.checkedLimit(), page.checkedOffset());
    }

    /** 201 for a new version, and 200 for content that is registered already. */
    <T> Response register(@Nullable T body, Function<T, Registered> store) {
        if (body == null) {
            throw new InvalidInputException("the body is empty; expected one JSON object");
        }
        Registered version = store.apply(body);
        return Response.status(version.created() ? 201 : 200)
                .header(HttpHeaders.LOCATION, path + "/" + version.reference().replace("@", "/versions/"))
                .entity(version)
                .build();
    }

    /** The version is a number or {@code latest}. */
    Response download(String name, String version, Function<VersionReference, Record> read) {
        return versions.download(
                kind, VersionReference.parse(new VersionReference(name, null).name() + "@" + version), read);
    }
}
