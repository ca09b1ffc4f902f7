package io.saddlepath.systemtests;

import io.saddlepath.localstack.Loopback;
import io.saddlepath.localstack.process.ChildProcess;
import io.saddlepath.localstack.process.ChildProcesses;
import io.saddlepath.localstack.process.ProcessSpec;
import io.saddlepath.testkit.TestStack;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/** A broker under TLS, SCRAM and the manual's ACLs. Each principal's password is its name. */
final class SecuredBroker {
    static final List<String> PRINCIPALS = List.of("report-service", "solver-service", "simulation-service");

    final Path certificate;
    final String address;
    /** Its listener has no limits, and is the test's own. */
    final PlainKafka unsecured;

    SecuredBroker(Workplace place, ChildProcesses children) throws Exception {
        int port = Loopback.freePorts(3);
        address = Loopback.HOST + ":" + port;
        unsecured = new PlainKafka(Loopback.HOST + ":" + (port + 1));
        certificate = place.folder().resolve("ca.crt");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        for (String words : List.of(
                "-genkeypair -keyalg RSA -dname CN=broker -ext SAN=ip:127.0.0.1", "-exportcert -rfc -file ca.crt")) {
            List<String> command = new ArrayList<>(List.of(keytool));
            Collections.addAll(command, (words + " -alias broker -keystore broker.p12 -storepass secret").split(" "));
            place.spawn(command, Map.of()).finish().expect(0);
        }
        Path settings = place.write("server.properties", """
                process.roles=broker,controller
                node.id=1
                controller.quorum.voters=1@127.0.0.1:%3$d
                controller.listener.names=CONTROLLER
                listeners=SASL_SSL://127.0.0.1:%1$d,PLAINTEXT://127.0.0.1:%2$d,CONTROLLER://127.0.0.1:%3$d
                listener.security.protocol.map=SASL_SSL:SASL_SSL,PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
                sasl.enabled.mechanisms=SCRAM-SHA-512
                listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config=org.apache.kafka.common.security.scram.ScramLoginModule required;
                ssl.keystore.location=%4$s/broker.p12
                ssl.keystore.password=secret
                authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
                super.users=User:ANONYMOUS
                log.dirs=%4$s/kafka
                log.cleaner.dedupe.buffer.size=8388608
                offsets.topic.replication.factor=1
                offsets.topic.num.partitions=1
                group.initial.rebalance.delay.ms=0
                """.formatted(port, port + 1, port + 2, place.folder()));
        List<String> format = new ArrayList<>(List.of(
                "kafka.tools.StorageTool", "format", "-t", "AAAAAAAAQACAAAAAAAAAAQ", "-c", settings.toString()));
        PRINCIPALS.forEach(name ->
                Collections.addAll(format, "--add-scram", "SCRAM-SHA-512=[name=" + name + ",password=" + name + "]"));
        children.start(kafka("format", format)).awaitSuccess();
        ChildProcess broker = children.start(kafka("kafka", List.of("kafka.Kafka", settings.toString())));
        broker.await(() -> broker.hasLogged("Kafka Server started"));
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", unsecured.servers()))) {
            admin.createAcls(documentedAcls()).all().get();
        }
    }

    /** From the table in the manual, whose columns are the topics to read and to write. */
    private static List<AclBinding> documentedAcls() throws IOException {
        List<AclBinding> acls = new ArrayList<>();
        List<String> manual = Files.readAllLines(Workplace.ROOT.resolve("docs/operations/access.md"));
        for (String principal : PRINCIPALS) {
            String[] cells = manual.stream()
                    .filter(line -> line.startsWith("| " + principal + " |"))
                    .findFirst()
                    .orElseThrow()
                    .split("\\|");
            for (int column = 2; column <= 3; column++) {
                AclOperation operation = column == 2 ? AclOperation.READ : AclOperation.WRITE;
                Pattern.compile("`([\\w.]+)`")
                        .matcher(cells[column])
                        .results()
                        .forEach(topic -> acls.add(
                                allow(principal, operation, ResourceType.TOPIC, "saddlepath." + topic.group(1))));
            }
            acls.add(allow(principal, AclOperation.DESCRIBE, ResourceType.TOPIC, "saddlepath."));
            acls.add(allow(principal, AclOperation.CREATE, ResourceType.TOPIC, "saddlepath."));
            acls.add(allow(principal, AclOperation.READ, ResourceType.GROUP, "saddlepath-" + principal));
        }
        acls.add(allow("report-service", AclOperation.DESCRIBE, ResourceType.GROUP, "saddlepath-"));
        return acls;
    }

    private static AclBinding allow(String principal, AclOperation operation, ResourceType type, String prefix) {
        return new AclBinding(
                new ResourcePattern(type, prefix, PatternType.PREFIXED),
                new AccessControlEntry("User:" + principal, "*", operation, AclPermissionType.ALLOW));
    }

    private static ProcessSpec kafka(String name, List<String> main) {
        List<String> arguments = new ArrayList<>(List.of(
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                TestStack.installation().brokerJars() + File.separator + "*"));
        arguments.addAll(main);
        return ProcessSpec.java(name, arguments, Map.of());
    }
}
