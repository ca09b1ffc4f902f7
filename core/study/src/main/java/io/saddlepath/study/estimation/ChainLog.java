package io.saddlepath.study.estimation;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.estimation.EstimationStep;
import io.saddlepath.contracts.estimation.Mode;
import io.saddlepath.contracts.estimation.Segment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The steps of an estimation in process, so that it can go on after an interruption, or with {@code load_mh_file}. Its
 * file has a line that identifies the estimation, a line of JSON for each step, and a last line once it is complete.
 */
public final class ChainLog {
    private static final String COMPLETE = "complete";

    private final @Nullable Path file;
    private final String identity;
    private final List<Segment> segments = new ArrayList<>();
    private @Nullable Mode mode;
    private boolean interrupted;
    private boolean begun;

    /** One that lasts as long as the process. */
    public ChainLog() {
        file = null;
        identity = "";
    }

    /** With the steps that the file already has. A line that was cut off is dropped, with all after it. */
    public ChainLog(Path file, String identity) {
        this.file = file;
        this.identity = identity;
        List<String> lines;
        try {
            lines = Files.exists(file) ? Files.readAllLines(file, StandardCharsets.ISO_8859_1) : List.of();
        } catch (IOException e) {
            throw new InvalidInputException(file.toString(), "it cannot be read: " + e.getMessage());
        }
        for (String line : lines.subList(Math.min(1, lines.size()), lines.size())) {
            try {
                remember(Json.readResult(line.getBytes(StandardCharsets.ISO_8859_1), EstimationStep.class));
            } catch (InvalidInputException cutOff) {
                break;
            }
        }
        interrupted = mode != null && lines.get(0).equals(identity) && !lines.contains(COMPLETE);
    }

    /** Whether it holds the beginning of this very estimation. */
    public boolean wasInterrupted() {
        return interrupted;
    }

    Optional<Mode> mode() {
        return Optional.ofNullable(mode);
    }

    List<Segment> segments() {
        return List.copyOf(segments);
    }

    void forget() {
        mode = null;
        segments.clear();
    }

    private void remember(EstimationStep step) {
        mode = step.mode() == null ? mode : step.mode();
        Optional.ofNullable(step.segment()).ifPresent(segments::add);
    }

    /** The file is replaced at the first step that samples, and in one move, so earlier chains are never lost for nothing. */
    void add(EstimationStep step) {
        remember(step);
        if (begun) {
            append(Json.text(step));
        } else if (file != null && step.segment() != null) {
            begin(file);
        }
    }

    private void begin(Path file) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            Path whole = Files.write(
                    file.resolveSibling(file.getFileName() + ".new"),
                    Stream.concat(
                                    Stream.of(identity, Json.text(new EstimationStep(mode, null, null))),
                                    segments.stream()
                                            .map(segment -> Json.text(new EstimationStep(null, segment, null))))
                            .toList());
            Files.move(whole, file, StandardCopyOption.ATOMIC_MOVE);
            begun = true;
        } catch (IOException e) {
            throw new InvalidInputException(file.toString(), "it cannot be written: " + e.getMessage());
        }
    }

    void complete() {
        if (begun) {
            append(COMPLETE);
        }
    }

    private void append(String line) {
        try {
            Files.write(Objects.requireNonNull(file), List.of(line), StandardOpenOption.APPEND);

        } catch (IOException e) {
            throw new InvalidInputException(String.valueOf(file), "it cannot be written: " + e.getMessage());
        }
    }
}
