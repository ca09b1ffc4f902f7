package io.saddlepath.localstack;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.util.HexFormat;

/** Asks a part of the stack whether it is ready, or still lives. */
final class Readiness {
    private static final int TIMEOUT_MILLIS = 5000;

    /** Kafka's ApiVersions request, version 0, and PostgreSQL's SSLRequest. Neither needs a login. */
    private static final String KAFKA_HELLO = "0000000a00120000000000010000";

    private static final String POSTGRES_HELLO = "0000000804d2162f";

    private Readiness() {}

    static boolean isReady(String serviceUrl) {
        return isUp(serviceUrl + "/q/health/ready");
    }

    static boolean isLive(String serviceUrl) {
        return isUp(serviceUrl + "/q/health/live");
    }

    static boolean kafkaAnswers(int port) {
        return answers(port, KAFKA_HELLO);
    }

    static boolean postgresAnswers(int port) {
        return answers(port, POSTGRES_HELLO);
    }

    /** The system accepts a connection even for a process that is frozen, so there must be an answer. */
    @SuppressWarnings("AddressSelection") // A literal address, which needs no look-up.
    private static boolean answers(int port, String hello) {
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(new InetSocketAddress(Loopback.HOST, port), TIMEOUT_MILLIS);
            socket.setSoTimeout(TIMEOUT_MILLIS);
            socket.getOutputStream().write(HexFormat.of().parseHex(hello));
            return socket.getInputStream().read(new byte[4096]) > 0;
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isUp(String address) {
        try {
            HttpURLConnection connection =
                    (HttpURLConnection) URI.create(address).toURL().openConnection(Proxy.NO_PROXY);
            connection.setConnectTimeout(TIMEOUT_MILLIS);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            try {
                return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                connection.disconnect();
            }
        } catch (IOException e) {
            return false;
        }
    }
}
