package io.saddlepath.registry.rest;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.saddlepath.contracts.ContentHash;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.database.Sql;
import io.saddlepath.registry.store.PayloadTable;
import io.saddlepath.rest.Downloads;
import io.saddlepath.rest.RefusalException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Messages too large for Kafka, each under the SHA-256 of its bytes. */
@Path("/api/payloads/{sha256}")
@Tag(name = "Payloads")
@APIResponse(
        responseCode = "default",
        description = "Why the request failed",
        content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Problem.class)))
public final class PayloadResource {
    private final PayloadTable payloads;
    private final Counter storedBytes;

    PayloadResource(PayloadTable payloads, MeterRegistry meters) {
        this.payloads = payloads;
        this.storedBytes = meters.counter("saddlepath.payloads.stored.bytes");
    }

    @PUT
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(summary = "Store up to 64 MiB under their SHA-256")
    @APIResponse(responseCode = "201", description = "Stored")
    @APIResponse(responseCode = "204", description = "Stored already")
    public Response put(@PathParam("sha256") String hash, @Nullable InputStream body) throws IOException {
        checked(hash);
        // The body goes through a file, so that many uploads at once do not fill the heap.
        try (FileChannel file = FileChannel.open(
                Files.createTempFile("saddlepath", ".upload"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            String actual = ContentHash.ofCopy(
                    body == null ? InputStream.nullInputStream() : body, Channels.newOutputStream(file));
            if (!hash.equals(actual)) {
                throw RefusalException.unprocessable(Problem.of("the body's SHA-256 is " + actual + ", not " + hash));
            }
            long length = file.size();
            if (!payloads.add(hash, new Sql.Upload(Channels.newInputStream(file.position(0)), length))) {
                return Response.noContent().build();
            }
            storedBytes.increment((double) length);
            return Response.status(201).build();
        }
    }

    @GET
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(summary = "Fetch bytes by their SHA-256")
    @APIResponse(
            responseCode = "200",
            description = "The bytes",
            content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    public Response get(@PathParam("sha256") String hash) {
        return payloads.find(checked(hash))
                .map(pieces -> Downloads.of(pieces).build())
                .orElseThrow(() -> RefusalException.notFound("there is no payload " + hash + " in the registry"));
    }

    private static String checked(String hash) {
        if (!hash.matches("[0-9a-f]{64}")) {
            throw new InvalidInputException("sha256", "expected 64 lower-case hexadecimal digits");
        }
        return hash;
    }
}
