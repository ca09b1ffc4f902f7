package io.saddlepath.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options of every command that reads a model file. */
final class ModelOptions {
    @Option(
            names = "-D",
            paramLabel = "NAME=VALUE",
            mapFallbackValue = "true",
            description = "Set a macro variable. A bare word is a string.")
    Map<String, String> define = new LinkedHashMap<>();

    @Option(names = "--json", description = "Print one JSON document, and all else on standard error.")
    boolean json;
}
