package io.saddlepath.cli.remote;

import io.saddlepath.contracts.registry.CalibrationDiff;
import io.saddlepath.contracts.registry.CalibrationVersion;
import io.saddlepath.contracts.registry.ModelVersion;
import io.saddlepath.contracts.registry.VersionSummary;
import io.saddlepath.report.text.ModelDiff;
import io.saddlepath.report.text.Text;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The registry's answers, for a terminal. Numbers keep every digit, so that two that differ never look alike. */
public final class RegistryText {
    private RegistryText() {}

    public static String versions(String kind, List<VersionSummary> versions) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(kind, "hash", "registered", "author", "note"));
        versions.forEach(version -> rows.add(List.of(
                version.reference(),
                version.hash().substring(0, 12),
                time(version.createdAt()),
                Objects.toString(version.author(), "-"),
                Objects.toString(version.note(), ""))));
        return columns(rows);
    }

    public static String model(ModelVersion model) {
        StringBuilder text = new StringBuilder(about(
                "model", model.reference(), model.hash(), model.createdAt(), model.author(), model.note(), List.of()));
        model.source()
                .files()
                .forEach((path, source) -> text.append("\n==> ")
                        .append(Text.printable(path))
                        .append(" <==\n")
                        .append(code(source)));
        return text.toString();
    }

    public static String calibration(CalibrationVersion calibration) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("parameter", "value", "source"));
        calibration
                .values()
                .forEach((name, value) -> rows.add(
                        List.of(name, number(value), calibration.sources().getOrDefault(name, ""))));
        List<List<String>> lineage = List.of(
                List.of("model", calibration.model()), List.of("parent", Objects.toString(calibration.parent(), "-")));
        return about(
                        "calibration",
                        calibration.reference(),
                        calibration.hash(),
                        calibration.createdAt(),
                        calibration.author(),
                        calibration.note(),
                        lineage)
                + "\n" + columns(rows);
    }

    public static String diff(ModelDiff diff) {
        return diff.files().isEmpty()
                ? diff.from() + " and " + diff.to() + " have the same lines.\n"
                : code(String.join("", diff.files().values()));
    }

    public static String diff(CalibrationDiff diff) {
        String models = diff.fromModel().equals(diff.toModel())
                ? ""
                : diff.from() + " is for " + diff.fromModel() + ", and " + diff.to() + " for " + diff.toModel() + ".\n";
        if (diff.changes().isEmpty()) {
            return models + diff.from() + " and " + diff.to() + " have the same values and sources.\n";
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("parameter", diff.from(), diff.to(), "source"));
        for (CalibrationDiff.Change change : diff.changes()) {
            String source = Objects.equals(change.fromSource(), change.toSource())
                    ? Objects.toString(change.toSource(), "")
                    : Objects.toString(change.fromSource(), "(none)") + " -> "
                            + Objects.toString(change.toSource(), "(none)");
            rows.add(List.of(change.parameter(), number(change.from()), number(change.to()), source));
        }
        return models + columns(rows);
    }

    private static String about(
            String kind,
            String reference,
            String hash,
            Instant createdAt,
            @Nullable String author,
            @Nullable String note,
            List<List<String>> more) {
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of(kind, reference),
                List.of("hash", hash),
                List.of("registered", time(createdAt)),
                List.of("author", Objects.toString(author, "-")),
                List.of("note", Objects.toString(note, "-"))));
        rows.addAll(more);
        return columns(rows);
    }

    private static String time(Instant instant) {
        return instant.truncatedTo(ChronoUnit.SECONDS).toString();
    }

    private static String number(@Nullable Double value) {
        return value == null ? "-" : value.toString().replaceFirst("\\.0$", "");
    }

    /** Tabs are layout in source text; other control characters could steer the terminal. */
    private static String code(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\t\n]]", " ").stripTrailing() + "\n";
    }

    private static String columns(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row ->
                Arrays.setAll(widths, j -> Math.max(widths[j], row.get(j).length())));
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(j ->
                                row.get(j) + " ".repeat(widths[j] - row.get(j).length()))
                        .collect(Collectors.joining("  ")))
                .map(line -> Text.printable(line).replace('\n', ' ').stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
