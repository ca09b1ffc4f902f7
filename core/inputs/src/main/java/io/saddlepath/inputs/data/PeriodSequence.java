package io.saddlepath.inputs.data;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.inputs.table.InputCell;
import io.saddlepath.inputs.table.InputRow;
import io.saddlepath.inputs.table.InputText;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One reading of the periods of a table's rows, with its faults. A row that cannot be read has none. */
record PeriodSequence(List<InputRow> rows, int column, List<Optional<Period>> periods) {

    /** Months three apart are quarters, and twelve apart years. */
    static PeriodSequence of(List<InputRow> rows, int column, List<Optional<Period>> read) {
        List<Period> all = read.stream().flatMap(Optional::stream).toList();
        boolean months = all.size() > 1 && all.stream().allMatch(period -> period.perYear() == 12);
        int step = Stream.of(12, 3)
                .filter(apart -> months
                        && all.stream()
                                .allMatch(month -> (month.part() - all.get(0).part()) % apart == 0))
                .findFirst()
                .orElse(1);
        return new PeriodSequence(
                rows,
                column,
                step == 1
                        ? read
                        : read.stream()
                                .map(period -> period.map(
                                        month -> new Period(month.year(), (month.part() - 1) / step + 1, 12 / step)))
                                .toList());
    }

    long unread() {
        return periods.stream().filter(Optional::isEmpty).count();
    }

    /** How many rows do not follow the one before. */
    long breaks() {
        return breaking().count();
    }

    boolean isWhole() {
        return unread() == 0 && breaks() == 0;
    }

    boolean isNewestFirst() {
        int[] indices = periods.stream()
                .flatMap(Optional::stream)
                .mapToInt(Period::index)
                .toArray();
        return IntStream.range(1, indices.length)
                        .map(t -> Integer.signum(indices[t] - indices[t - 1]))
                        .sum()
                < 0;
    }

    /** The same rows, oldest first. */
    PeriodSequence sorted() {
        List<Integer> order = IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        t -> periods.get(t).map(Period::index).orElse(0)))
                .toList();
        return new PeriodSequence(
                order.stream().map(rows::get).toList(),
                column,
                order.stream().map(periods::get).toList());
    }

    List<String> labels() {
        return periods.stream().flatMap(Optional::stream).map(Period::toString).toList();
    }

    /** Names the first fault. */
    InvalidInputException refusal(FileOrSheet place) {
        int unreadable = periods.indexOf(Optional.<Period>empty());
        if (unreadable >= 0) {
            InputCell cell = rows.get(unreadable).cell(column);
            String cause = unread() == rows.size()
                    ? " is not understood as a period. Write periods like 1399Q4, 2020M7 or 2020-07-01, or remove the column if the rows are consecutive and oldest first"
                    : " is not a period like the others; correct it, or start the line with #";
            return place.refuse(
                    rows.get(unreadable).line(),
                    cell.isBlank()
                            ? "this row has no period; correct it, or start the line with #"
                            : InputText.quote(cell.text()) + cause);
        }
        int t = breaking().findFirst().orElseThrow();
        Period before = periods.get(t - 1).orElseThrow();
        return place.refuse(
                rows.get(t).line(),
                periods.get(t).orElseThrow() + " follows " + before + ", where " + before.plus(isNewestFirst() ? -1 : 1)
                        + " should. Keep the periods in order, and give each one row, with empty cells for gaps");
    }

    private IntStream breaking() {
        int step = isNewestFirst() ? -1 : 1;
        return IntStream.range(1, periods.size())
                .filter(t ->
                        !periods.get(t - 1).map(before -> before.plus(step)).equals(periods.get(t)));
    }
}
