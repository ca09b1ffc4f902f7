package io.saddlepath.rest;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.saddlepath.client.ServiceUnavailableException;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Large answers. Each is sent a piece at a time, so that a slow reader holds one piece in memory and no more. */
@Singleton
public final class Downloads {
    public static final int PIECE_BYTES = 1 << 20;

    private static final long MOST_SPOOLED_BYTES = 1L << 30;
    private static final int WRITE_BYTES = 64 << 10;
    private static final int LONGEST_WAIT_SECONDS = 120;

    /** Stored bytes, read in pieces of up to {@link #PIECE_BYTES} by where each starts. */
    public record Pieces(long length, LongFunction<byte[]> from) {
        @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
        public InputStream open() {
            Iterator<InputStream> pieces = LongStream.iterate(0, at -> at < length, at -> at + PIECE_BYTES)
                    .<InputStream>mapToObj(at -> new ByteArrayInputStream(from.apply(at)))
                    .iterator();
            return new SequenceInputStream(new Enumeration<>() {
                @Override
                public boolean hasMoreElements() {
                    return pieces.hasNext();
                }

                @Override
                public InputStream nextElement() {
                    return pieces.next();
                }
            });
        }
    }

    private final Semaphore rendering = new Semaphore(1, true);
    private final Cache<String, Pieces> spooled = Caffeine.newBuilder()
            .maximumWeight(MOST_SPOOLED_BYTES)
            .<String, Pieces>weigher((key, pieces) -> (int) pieces.length())
            .expireAfterAccess(Duration.ofMinutes(5))
            .build();

    /** With the length, so that a reader can tell an answer that was cut short. */
    public static Response.ResponseBuilder of(Pieces pieces) {
        StreamingOutput body = out -> {
            for (long at = 0; at < pieces.length(); at += PIECE_BYTES) {
                byte[] piece = pieces.from().apply(at);
                for (int from = 0; from < piece.length; from += WRITE_BYTES) {
                    out.write(piece, from, Math.min(WRITE_BYTES, piece.length - from));
                }
            }
        };
        return Response.ok(body).header(HttpHeaders.CONTENT_LENGTH, pieces.length());
    }

    /**
     * An answer that has to be built in memory. Large ones are built one at a time, and sent from a temporary file.
     *
     * @param key the same for the same bytes
     * @param storedBytes the size of what it is built from
     */
    public Response.ResponseBuilder rendered(String key, long storedBytes, Supplier<byte[]> render) {
        if (storedBytes <= PIECE_BYTES) {
            return Response.ok(render.get());
        }
        Pieces known = spooled.getIfPresent(key);
        return of(known != null ? known : inTurn(() -> spooled.get(key, absent -> spool(render.get()))));
    }

    private Pieces inTurn(Supplier<Pieces> work) {
        try {
            if (!rendering.tryAcquire(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw new ServiceUnavailableException("other large answers are being prepared");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ServiceUnavailableException("the service is stopping", e);
        }
        try {
            return work.get();
        } finally {
            rendering.release();
        }
    }

    /** The file goes when its channel is collected, which is after the cache and the last reader have let go of it. */
    private static Pieces spool(byte[] content) {
        int length = content.length;
        try {
            FileChannel file = FileChannel.open(
                    Files.createTempFile("saddlepath", ".download"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            for (int at = 0; at < length; ) {
                at += file.write(ByteBuffer.wrap(content, at, Math.min(WRITE_BYTES, length - at)));
            }
            return new Pieces(length, at -> read(file, at, (int) Math.min(PIECE_BYTES, length - at)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] read(FileChannel file, long start, int length) {
        byte[] piece = new byte[length];
        try {
            for (int at = 0; at < length; ) {
                int read = file.read(ByteBuffer.wrap(piece, at, Math.min(WRITE_BYTES, length - at)), start + at);
                if (read < 0) {
                    throw new EOFException();
                }
                at += read;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return piece;
    }
}
