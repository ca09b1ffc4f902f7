package io.saddlepath.report.text;

import io.saddlepath.contracts.study.Basis;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Household;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.WelfareCell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Household welfare beside the loss: the words that every format shares, and the terminal's table. */
public final class WelfareText {
    private WelfareText() {}

    /** The welfare cells of each contest, best first. */
    public static Map<Contest, List<WelfareCell>> byContest(Comparison comparison) {
        Map<Contest, List<WelfareCell>> rows = comparison.welfare().stream()
                .collect(Collectors.groupingBy(
                        WelfareCell::contest, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
        rows.values().forEach(cells -> cells.sort(Comparator.comparingInt(WelfareCell::rank)));
        return rows;
    }

    public static Optional<Integer> lossRank(Comparison comparison, WelfareCell row) {
        return comparison.cells().stream()
                .filter(cell ->
                        cell.scenario().equals(row.scenario()) && cell.contest().equals(row.contest()))
                .findFirst()
                .map(Cell::rank);
    }

    public static String explanation(Comparison comparison) {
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
    public static Optional<String> agreement(Comparison comparison) {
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

    static void render(Comparison comparison, Page page) {
        if (comparison.welfare().isEmpty()) {
            return;
        }
        page.paragraph(explanation(comparison));
        byContest(comparison).forEach((contest, rows) -> {
            TextTable table = new TextTable(
                    2,
                    List.of("rank", "scenario", "conditional", "gain, %", "unconditional", "gain, %", "rank by loss"));
            for (WelfareCell row : rows) {
                table.add(List.of(
                        row.rank() + (row.rank() == 1 ? " *" : ""),
                        row.scenario(),
                        Figures.significant(row.conditional(), 9),
                        Figures.significant(row.conditionalGain(), 4),
                        Figures.significant(row.unconditional(), 9),
                        Figures.significant(row.unconditionalGain(), 4),
                        lossRank(comparison, row).map(String::valueOf).orElse("-")));
                if (row.rank() == 1) {
                    table.mark();
                }
            }
            page.section("Welfare under " + contest.label(), table);
        });
        agreement(comparison).ifPresent(page::paragraph);
    }
}
