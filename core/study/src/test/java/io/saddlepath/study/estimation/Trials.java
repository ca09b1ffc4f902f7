package io.saddlepath.study.estimation;

import io.saddlepath.contracts.estimation.Estimation;
import io.saddlepath.contracts.estimation.EstimationReport;
import io.saddlepath.study.task.LocalEstimation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Runs estimations in a folder. */
final class Trials {
    /** An AR(1), on lines 1 to 4. */
    static final String AUTOREGRESSION = """
            var y z; varexo e; parameters rho twice idle;
            rho = 0.5; twice = 2; idle = 1;
            model(linear); y = rho*y(-1) + e; z = twice*y; end;
            shocks; var e = 1; end;
            """;

    private Trials() {}

    static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Draws an AR(1) with a coefficient of 0.7 and innovations of size 0.5, and saves it as y and z in d.csv. */
    static double[] saveData(Path folder, int periods) {
        Random random = new Random(5);
        double[] y = DoubleStream.iterate(0.3, x -> 0.7 * x + 0.5 * random.nextGaussian())
                .limit(periods)
                .toArray();
        write(
                folder,
                "d.csv",
                Arrays.stream(y)
                        .mapToObj(value -> value + "," + value)
                        .collect(Collectors.joining("\n", "y,z\n", "\n")));
        return y;
    }

    static Estimation sampling(int draws, int chains, long seed) {
        return new Estimation(Map.of(), Map.of(), List.of(), draws, chains, seed, false);
    }

    static LocalEstimation read(Path file, Estimation options) {
        return new LocalEstimation(file, Map.of(), options, null, name -> Optional.empty());
    }

    static EstimationReport run(Path folder, String text, Estimation options) {
        return read(write(folder, "m.mod", text), options).run(2, InProcessEstimation.Progress.SILENT);
    }
}
