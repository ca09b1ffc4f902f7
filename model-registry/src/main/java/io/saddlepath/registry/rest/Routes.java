package io.saddlepath.registry.rest;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.registry.Registered;
import io.saddlepath.contracts.registry.VersionReference;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** What the routes of models and calibrations share. */
final class Routes {
    static final String VERSIONS = "{name}/versions";
    static final String VERSION = VERSIONS + "/{version}";

    private Routes() {}

    static <T> T required(@Nullable T body) {
        if (body == null) {
            throw new InvalidInputException("the body is empty; expected one JSON object");
        }
        return body;
    }

    /** The version is a number or {@code latest}. */
    static VersionReference reference(String name, String version) {
        return VersionReference.parse(new VersionReference(name, null).name() + "@" + version);
    }

    static Response answer(String collection, Registered version) {
        return Response.status(version.created() ? 201 : 200)
                .header(
                        HttpHeaders.LOCATION,
                        collection + "/" + version.reference().replace("@", "/versions/"))
                .entity(version)
                .build();
    }
}
