package io.saddlepath.localstack;

import io.saddlepath.localstack.process.StackException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/** The only address that the stack listens on. */
public final class Loopback {
    public static final String HOST = "127.0.0.1";

    private Loopback() {}

    /** Whether a server could listen on this port now. */
    @SuppressWarnings("AddressSelection") // A literal address, which needs no look-up.
    public static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(HOST, port));
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** The first of some consecutive free ports, below the range from which outgoing connections take theirs. */
    public static int freePorts(int count) {
        return IntStream.generate(() -> ThreadLocalRandom.current().nextInt(20_000, 32_000))
                .limit(1000)
                .filter(first -> IntStream.range(first, first + count).allMatch(Loopback::isFree))
                .findFirst()
                .orElseThrow(() -> new StackException("found no " + count + " free ports in a row"));
    }
}
