package io.saddlepath.localstack.process;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * How to start a child.
 *
 * @param name names it in messages, and names its log file
 * @param environment added to our own
 */
public record ProcessSpec(String name, List<String> command, Map<String, String> environment) {
    public ProcessSpec {
        command = List.copyOf(command);
        environment = Map.copyOf(environment);
    }

    /** A JVM of the JDK that runs this one. */
    public static ProcessSpec java(String name, List<String> arguments, Map<String, String> environment) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-XX:+UseSerialGC");
        command.add("-XX:+ExitOnOutOfMemoryError");
        command.add("-Dfile.encoding=UTF-8");
        // Otherwise Java listens on an IPv6 socket mapped to the loopback address.
        command.add("-Djava.net.preferIPv4Stack=true");
        command.addAll(arguments);
        return new ProcessSpec(name, command, environment);
    }
}
