package io.saddlepath.cli;

import io.saddlepath.cli.remote.RemoteStudy;
import io.saddlepath.cli.remote.Services;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.study.LocalStudy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import picocli.CommandLine.Option;

/** Where {@code compare} or {@code estimate} runs. */
final class RemoteOptions {
    @Option(names = "--remote", description = "Run on the services, over Kafka. See 'up'.")
    boolean remote;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "With --remote, give up if no task finishes for this long (default: ${DEFAULT-VALUE}).")
    int timeout = 300;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Without --remote, how many threads to use (default: one a processor).")
    int threads = Runtime.getRuntime().availableProcessors();

    Comparison compare(Path file, Map<String, String> define, Terminal terminal) {
        Path here = Path.of("");
        LocalStudy study = LocalStudy.read(file, define, Services.registryOnDemand(terminal.environment(), here));
        terminal.notices(study.notices());
        if (!remote) {
            return study.compare(Fields.between("--threads", threads, 1, 1, 1024), new ProgressBar(terminal));
        }
        Fields.between("--timeout", timeout, 0, 1, Integer.MAX_VALUE);
        return new RemoteStudy(file, study, Services.find(terminal.environment(), here), terminal::say)
                .compare(Duration.ofSeconds(timeout));
    }
}
