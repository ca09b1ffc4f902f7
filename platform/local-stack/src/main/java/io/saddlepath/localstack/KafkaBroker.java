package io.saddlepath.localstack;

import io.saddlepath.localstack.process.ChildProcess;
import io.saddlepath.localstack.process.ChildProcesses;
import io.saddlepath.localstack.process.ProcessSpec;
import io.saddlepath.localstack.process.StackException;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;

/** A single Kafka broker that is its own KRaft controller. */
public record KafkaBroker(ChildProcess process, String bootstrapServers) {
    /** Returns once the broker takes requests. Topics and offsets in the folder are kept. */
    public static KafkaBroker start(ChildProcesses children, Path jars, Path folder, int port, int controllerPort) {
        Path data = folder.toAbsolutePath().resolve("data");
        Path settings = data.resolveSibling("server.properties");
        String address = Loopback.HOST + ":" + port;
        try {
            Files.createDirectories(folder);
            try (OutputStream out = Files.newOutputStream(settings)) {
                settings(children.folder().relativize(data), address, Loopback.HOST + ":" + controllerPort)
                        .store(out, "Rewritten at every start");
            }
        } catch (IOException e) {
            throw new StackException("cannot write " + settings + ": " + Folders.reason(e), e);
        }
        if (!Files.exists(data.resolve("meta.properties"))) {
            String[] format = {"kafka.tools.StorageTool", "format", "-t", newClusterId(), "-c", settings.toString()};
            children.start(launch("kafka-format", jars, format)).awaitSuccess();
        }
        ChildProcess broker = children.start(launch("kafka", jars, "kafka.Kafka", settings.toString()));
        broker.await(() -> broker.hasLogged("Kafka Server started"));
        return new KafkaBroker(broker, address);
    }

    private static ProcessSpec launch(String name, Path jars, String... main) {
        List<String> arguments = new ArrayList<>(List.of(
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-Dorg.slf4j.simpleLogger.showDateTime=true",
                "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd HH:mm:ss.SSS",
                "-cp",
                jars + File.separator + "*"));
        Collections.addAll(arguments, main);
        return ProcessSpec.java(name, arguments, Map.of());
    }

    private static Properties settings(Path data, String address, String controller) {
        Properties settings = new Properties();
        settings.setProperty("process.roles", "broker,controller");
        settings.setProperty("node.id", "1");
        settings.setProperty("controller.quorum.voters", "1@" + controller);
        settings.setProperty("controller.listener.names", "CONTROLLER");
        settings.setProperty("listeners", "PLAINTEXT://" + address + ",CONTROLLER://" + controller);
        settings.setProperty("advertised.listeners", "PLAINTEXT://" + address);
        // Relative, because Kafka would split a path with a comma in it.
        settings.setProperty("log.dirs", data.toString());
        settings.setProperty("log.cleaner.dedupe.buffer.size", "8388608");
        // No replica stands behind this broker, so a message is on disk before it is acknowledged.
        settings.setProperty("log.flush.interval.messages", "1");
        settings.setProperty("offsets.topic.replication.factor", "1");
        settings.setProperty("offsets.topic.num.partitions", "1");
        settings.setProperty("transaction.state.log.replication.factor", "1");
        settings.setProperty("transaction.state.log.min.isr", "1");
        // The services create the topics, with their partitions.
        settings.setProperty("auto.create.topics.enable", "false");
        settings.setProperty("group.initial.rebalance.delay.ms", "0");
        return settings;
    }

    /** Sixteen bytes in Base64. The first is zero, since an id that began with a dash would read as an option. */
    private static String newClusterId() {
        UUID id = UUID.randomUUID();
        ByteBuffer bytes = ByteBuffer.allocate(16)
                .putLong(id.getMostSignificantBits() >>> 8)
                .putLong(id.getLeastSignificantBits());
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.array());
    }
}
