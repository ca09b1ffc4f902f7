package io.saddlepath.cli;

import io.saddlepath.contracts.ContentHash;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.study.task.Release;
import java.util.List;
import java.util.Objects;

/** Starts, on another core, the slow libraries that a study will need once its files are read. */
final class WarmUp extends Thread {
    private WarmUp() {
        super("warm-up");
        setDaemon(true);
    }

    static void before(String... args) {
        if (args.length > 1 && args[0].equals("compare") && Runtime.getRuntime().availableProcessors() > 1) {
            new WarmUp().start();
        }
    }

    @Override
    public void run() {
        ContentHash.ofParts(List.of());
        Json.prepareToWrite(Study.class);
        Objects.requireNonNull(Release.VERSION);
        Json.prepareToWrite(Comparison.class);
    }
}
