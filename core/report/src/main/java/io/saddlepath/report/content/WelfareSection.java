package io.saddlepath.report.content;

import io.saddlepath.contracts.study.Basis;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Household;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.WelfareCell;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Table;
import io.saddlepath.report.text.NumberText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Household welfare, ranked beside the loss. */
final class WelfareSection {
    private WelfareSection() {}

    static List<Block> blocks(ComparisonView subject) {
        Comparison comparison = subject.comparison;
        if (comparison.welfare().isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(explanation(comparison))));
        byContest(comparison).entrySet().stream()
                .limit(ComparisonView.MOST_CONTESTS)
                .forEach(contest -> {
                    Table table = new Table("Welfare under " + subject.label(contest.getKey()))
                            .labels("Rank", "Scenario")
                            .numbers("Conditional", List.of("Welfare", "Gain, %"))
                            .numbers("Unconditional", List.of("Welfare", "Gain, %"))
                            .numbers("", List.of("Rank by loss"));
                    for (WelfareCell row : contest.getValue()) {
                        table.row(
                                Entry.number(String.valueOf(row.rank())).boldIf(row.rank() == 1),
                                subject.entry(row.scenario()).boldIf(row.rank() == 1),
                                figure(row.conditional(), 8),
                                figure(row.conditionalGain(), 3),
                                figure(row.unconditional(), 8),
                                figure(row.unconditionalGain(), 3),
                                lossRank(comparison, row)
                                        .map(rank -> Entry.number(rank.toString()))
                                        .orElse(Entry.NONE));
                    }
                    blocks.add(table);
                });
        return blocks;
    }

    private static Entry figure(@Nullable Double value, int digits) {
        return value == null ? Entry.NONE : Entry.number(NumberText.significant(value, digits));
    }

    private static Map<Contest, List<WelfareCell>> byContest(Comparison comparison) {
        Map<Contest, List<WelfareCell>> rows = comparison.welfare().stream()
                .collect(Collectors.groupingBy(
                        WelfareCell::contest, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
        rows.values().forEach(cells -> cells.sort(Comparator.comparingInt(WelfareCell::rank)));
        return rows;
    }

    private static Optional<Integer> lossRank(Comparison comparison, WelfareCell row) {
        return comparison.cells().stream()
                .filter(cell ->
                        cell.scenario().equals(row.scenario()) && cell.contest().equals(row.contest()))
                .findFirst()
                .map(Cell::rank);
    }

    private static String explanation(Comparison comparison) {
        Study study = comparison.study();
        Basis basis = comparison.basis();
        Household household = Objects.requireNonNull(study.welfare());
        return "Welfare is the expected sum of " + household.utility().strip() + ", discounted by "
                + household.discount() + ", to second order. The conditional one starts"
                + (basis == null
                        ? " from the steady state"
                        : " from the steady state of " + basis.welfareStart() + ", so the transition counts")
                + ". A gain is the percentage by which "
                + (basis == null ? household.consumption() : basis.consumption())
                + " would have to rise for ever under "
                + Objects.requireNonNullElse(
                        household.baseline(),
                        study.scenarios().keySet().iterator().next()) + " to give the same welfare.";
    }

    /** Whether the loss and conditional welfare put the scenarios in the same order, where there are both. */
    static Optional<String> agreement(Comparison comparison) {
        Map<Contest, List<WelfareCell>> contests = byContest(comparison);
        contests.values()
                .forEach(rows -> rows.removeIf(row -> lossRank(comparison, row).isEmpty()));
        contests.values().removeIf(rows -> rows.size() < 2);
        List<String> disagreeing = contests.entrySet().stream()
                .filter(contest -> contest.getValue().stream()
                        .anyMatch(a -> contest.getValue().stream()
                                .anyMatch(b -> Integer.compare(a.rank(), b.rank())
                                        != lossRank(comparison, a)
                                                .orElseThrow()
                                                .compareTo(
                                                        lossRank(comparison, b).orElseThrow()))))
                .map(contest -> contest.getKey().label() + ", where welfare is highest in "
                        + contest.getValue().get(0).scenario())
                .toList();
        if (contests.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                disagreeing.isEmpty()
                        ? "Conditional welfare and the loss agree on every ranking."
                        : "Conditional welfare and the loss disagree on the ranking under "
                                + String.join("; and under ", disagreeing) + ".");
    }
}
