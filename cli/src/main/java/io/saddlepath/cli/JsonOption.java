package io.saddlepath.cli;

import picocli.CommandLine.Option;

/** The {@code --json} of commands that read no model file. */
final class JsonOption {
    @Option(names = "--json", description = "Print one JSON document, and all else on standard error.")
    boolean json;
}
