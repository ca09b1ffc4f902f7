package io.saddlepath.report.content;

import com.fasterxml.jackson.databind.JsonNode;
import io.saddlepath.contracts.ContentHash;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Document;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Precision;
import io.saddlepath.report.document.Table;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.NumberText;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Two studies side by side: what differs in their inputs, and what in their rankings. */
public final class DifferenceDocument {
    private static final int MOST_ROWS = 300;
    private static final int MOST_LISTED = 30;

    private final ComparisonView first;
    private final ComparisonView second;

    /** A study's result, and the values that its model's parameters had. */
    public record Side(Comparison comparison, Map<String, List<Double>> parameters) {}

    private DifferenceDocument(Side first, Side second) {
        this.first = new ComparisonView(first.comparison());
        this.second = new ComparisonView(second.comparison());
    }

    public static Document of(Side first, Side second) {
        DifferenceDocument both = new DifferenceDocument(first, second);
        List<Block> rankings = Stream.concat(
                        both.first.contests.keySet().stream(), both.second.contests.keySet().stream())
                .distinct()
                .limit(ComparisonView.MOST_CONTESTS)
                .filter(contest -> both.first.study.loss() != null || both.second.study.loss() != null)
                .<Block>map(both::ranking)
                .toList();
        return new Document(
                "Two studies side by side",
                both.answer(),
                "",
                List.of(
                        new Document.Section("Inputs", inputs(first, second)),
                        new Document.Section("Rankings", rankings)));
    }

    private List<String> answer() {
        List<Contest> shared = first.contests.keySet().stream()
                .filter(contest -> !Rankings.winners(first.cells(contest)).isEmpty()
                        && !Rankings.winners(second.cells(contest)).isEmpty())
                .toList();
        if (shared.isEmpty()) {
            return List.of("The two studies have no ranking in common.");
        }
        List<String> changes = shared.stream()
                .filter(contest -> !Set.copyOf(Rankings.winners(first.cells(contest)))
                        .equals(Set.copyOf(Rankings.winners(second.cells(contest)))))
                .map(contest -> "Under " + first.label(contest) + " it passes from "
                        + Descriptions.list(Rankings.winners(first.cells(contest))) + " to "
                        + Descriptions.list(Rankings.winners(second.cells(contest))) + ".")
                .toList();
        String where = shared.size() == 1
                ? "in the one ranking that they share"
                : "in all " + shared.size() + " rankings that they share";
        if (changes.isEmpty()) {
            boolean same = shared.stream()
                    .allMatch(contest -> ranks(first.cells(contest)).equals(ranks(second.cells(contest))));
            return List.of(
                    same
                            ? "The order is the same " + where + "."
                            : "First place is the same " + where + ", but the rest is not.");
        }
        String opening = "First place changes "
                + (changes.size() == shared.size()
                        ? where
                        : "in " + changes.size() + " of the " + shared.size() + " rankings that they share")
                + ".";
        return Stream.concat(Stream.of(opening), changes.stream().limit(6)).toList();
    }

    private static Map<String, Integer> ranks(List<Cell> cells) {
        return cells.stream()
                .collect(Collectors.toMap(Cell::scenario, cell -> Objects.requireNonNullElse(cell.rank(), 0)));
    }

    private static List<Block> inputs(Side first, Side second) {
        Table table = new Table("What differs").labels("Input", "First", "Second");
        Map<String, String> before = settings(first.comparison());
        Map<String, String> after = settings(second.comparison());
        List<List<String>> rows = new ArrayList<>();
        differing(before, after)
                .forEach(key -> rows.add(List.of(key, before.getOrDefault(key, "–"), after.getOrDefault(key, "–"))));
        differing(first.parameters(), second.parameters()).forEach(name -> {
            List<Double> old = first.parameters().getOrDefault(name, List.of());
            List<Double> now = second.parameters().getOrDefault(name, List.of());
            Function<List<Double>, String> words =
                    Descriptions.alternatives(old).equals(Descriptions.alternatives(now))
                            ? Object::toString
                            : Descriptions::alternatives;
            rows.add(List.of("parameter " + name, words.apply(old), words.apply(now)));
        });
        rows.stream()
                .limit(MOST_ROWS)
                .forEach(row -> table.row(row.stream().map(Entry::words).toList()));
        return List.of(
                rows.isEmpty()
                        ? new Block.Paragraph("The inputs are the same.")
                        : table.note(
                                rows.size() > MOST_ROWS
                                        ? "These are the first " + MOST_ROWS + " of " + rows.size() + " differences."
                                        : ""));
    }

    private static <T> Stream<String> differing(Map<String, T> before, Map<String, T> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(before.get(key), after.get(key)));
    }

    /** Every key of the study by its path, so that a key added later is compared too. Values in place count as parameters. */
    private static Map<String, String> settings(Comparison comparison) {
        Map<String, String> settings = new LinkedHashMap<>();
        Json.readResult(Json.write(comparison.study()), JsonNode.class).forEachEntry((key, value) -> {
            if (!key.equals("published") && !(key.equals("calibration") && value.isObject())) {
                flatten(key, value, settings);
            }
        });
        comparison.study().scenarios().keySet().forEach(scenario -> settings.put("scenarios." + scenario, "present"));
        settings.put("Saddlepath's version", comparison.provenance().engineVersion());
        return settings;
    }

    private static void flatten(String path, JsonNode node, Map<String, String> settings) {
        if (node.isObject()) {
            node.forEachEntry((key, value) -> flatten(path + "." + key, value, settings));
        } else if (node.size() > MOST_LISTED) {
            String hash = ContentHash.of(node.toString().getBytes(StandardCharsets.UTF_8));
            settings.put(path, Descriptions.count(node.size(), "value") + " (hash " + hash.substring(0, 8) + ")");
        } else {
            settings.put(
                    path,
                    node.isArray()
                            ? node.valueStream().map(JsonNode::asText).collect(Collectors.joining(", ", "[", "]"))
                            : node.asText());
        }
    }

    private Table ranking(Contest contest) {
        List<Cell> before = first.cells(contest);
        List<Cell> after = second.cells(contest);
        Precision precision =
                Precision.telling(Stream.concat(Rankings.losses(before).stream(), Rankings.losses(after).stream())
                        .toList());
        Table table = new Table("Ranking under " + first.label(contest))
                .labels("Scenario")
                .numbers("First", List.of("Rank", "Loss"))
                .numbers("Second", List.of("Rank", "Loss"))
                .numbers("Change in loss");
        Stream.concat(Rankings.inOrder(before).stream(), Rankings.inOrder(after).stream())
                .map(Cell::scenario)
                .distinct()
                .forEach(scenario -> {
                    Optional<Cell> old = Rankings.of(scenario, before);
                    Optional<Cell> now = Rankings.of(scenario, after);
                    Entry change = old.map(Cell::loss)
                            .filter(loss -> loss > 0)
                            .flatMap(base -> now.map(Cell::loss).map(loss -> 100 * (loss / base - 1)))
                            .map(percent -> Entry.number(
                                    Math.abs(percent) < 1e-8
                                            ? "0%"
                                            : (percent > 0 ? "+" : "") + NumberText.significant(percent, 3) + "%"))
                            .orElse(Entry.NONE);
                    table.row(
                            List.of(Entry.name(scenario)),
                            Stream.of(pair(old, precision), pair(now, precision), Stream.of(change))
                                    .flatMap(part -> part));
                });
        return table;
    }

    private static Stream<Entry> pair(Optional<Cell> found, Precision precision) {
        return found.map(cell -> cell.loss() == null
                        ? Stream.of(
                                Entry.NONE,
                                cell.status() == Status.SOLVED
                                        ? Entry.NONE
                                        : Entry.words(cell.status().label()))
                        : Stream.of(Entry.number(String.valueOf(cell.rank())), precision.entry(cell.loss()))
                                .map(entry -> entry.boldIf(Rankings.isBest(cell))))
                .orElseGet(() -> Stream.of(Entry.NONE, Entry.NONE));
    }
}
