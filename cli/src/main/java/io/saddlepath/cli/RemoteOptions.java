package io.saddlepath.cli;

import io.saddlepath.cli.remote.RemoteStudy;
import io.saddlepath.cli.remote.Services;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.registry.Catalog;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.study.LocalStudy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where {@code compare} or {@code estimate} runs. */
final class RemoteOptions {
    @Option(names = "--remote", description = "Run on the services. See 'up'.")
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

    /** The text is that of a study that is not saved yet. */
    Comparison compare(Path file, @Nullable String text, Map<String, String> define, Terminal terminal) {
        Path here = Path.of("");
        Catalog registry = Services.registryOnDemand(terminal.environment(), here);
        LocalStudy study =
                text == null ? LocalStudy.read(file, define, registry) : LocalStudy.of(file, text, define, registry);
        List<String> early = study.notices();
        terminal.notices(early);
        Comparison comparison = compare(file, study, terminal);
        terminal.notices(study.notices().subList(early.size(), study.notices().size()));
        return comparison;
    }

    private Comparison compare(Path file, LocalStudy study, Terminal terminal) {
        Path here = Path.of("");
        if (!remote) {
            return study.compare(Fields.between("--threads", threads, 1, 1, 1024), new ProgressBar(terminal));
        }
        Fields.between("--timeout", timeout, 0, 1, Integer.MAX_VALUE);
        return new RemoteStudy(file, study, Services.find(terminal.environment(), here), terminal::say)
                .compare(Duration.ofSeconds(timeout));
    }
}
