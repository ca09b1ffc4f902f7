package io.saddlepath.report.content;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Grid;
import io.saddlepath.contracts.study.Study;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Questions that several sections ask of a comparison. */
public final class Rankings {
    private Rankings() {}

    static List<String> winners(List<Cell> rivals) {
        return rivals.stream().filter(Rankings::isBest).map(Cell::scenario).toList();
    }

    static boolean isBest(Cell cell) {
        return Objects.equals(cell.rank(), 1);
    }

    static List<Double> losses(List<Cell> cells) {
        return cells.stream().flatMap(cell -> Stream.ofNullable(cell.loss())).toList();
    }

    /** Best first, and those without a loss last. */
    static List<Cell> inOrder(List<Cell> rivals) {
        return rivals.stream()
                .sorted(Comparator.comparingInt(cell -> Objects.requireNonNullElse(cell.rank(), Integer.MAX_VALUE)))
                .toList();
    }

    static List<Cell> in(Contest contest, Grid.Point point) {
        return point.cells().stream()
                .filter(cell -> cell.contest().equals(contest))
                .toList();
    }

    static Optional<Cell> of(String scenario, List<Cell> cells) {
        return cells.stream().filter(cell -> cell.scenario().equals(scenario)).findFirst();
    }

    /** A shock's name in a sentence, where "under all" would be misread. */
    static String shock(Study study, String shock) {
        return study.shockNames().isEmpty() && shock.equals("all") ? "all shocks together" : shock;
    }
}
