package io.saddlepath.report.content;

import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.WelfareCell;
import io.saddlepath.report.document.Block;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.document.Table;
import io.saddlepath.report.text.Figures;
import io.saddlepath.report.text.WelfareText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Household welfare, ranked beside the loss. */
final class WelfareSection {
    private WelfareSection() {}

    static List<Block> blocks(Subject subject) {
        Comparison comparison = subject.comparison;
        if (comparison.welfare().isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WelfareText.explanation(comparison))));
        WelfareText.byContest(comparison).entrySet().stream()
                .limit(Subject.MOST_CONTESTS)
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
                                WelfareText.lossRank(comparison, row)
                                        .map(rank -> Entry.number(rank.toString()))
                                        .orElse(Entry.NONE));
                    }
                    blocks.add(table);
                });
        return blocks;
    }

    private static Entry figure(@Nullable Double value, int digits) {
        return value == null ? Entry.NONE : Entry.number(Figures.significant(value, digits));
    }
}
