package io.saddlepath.inputs.data;

import io.saddlepath.contracts.Problem;
import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.inputs.table.InputCell;
import io.saddlepath.inputs.table.InputRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns that date a table's rows. One that looks like periods is understood or refused, since to ignore it could turn the sample round. */
final class PeriodColumns {
    private static final Pattern HEADER = Pattern.compile(
            "t|obs|observation|(?:.*[^\\p{L}])?(?:dates?|datetime|timestamp|time|periods?|years?|quarters?|qtr|months?|season|تاریخ|دوره|زمان|فصل|سال|ماه)(?:[^\\p{L}].*)?");
    private static final Pattern HAS_YEAR = Pattern.compile("(?:.*\\D)?(?:1[34]|19|20)\\d\\d(?:\\D.*)?");
    private static final Comparator<PeriodSequence> FEWEST_FAULTS =
            Comparator.comparingLong(PeriodSequence::unread).thenComparingLong(PeriodSequence::breaks);

    /** The rows, oldest first. Without a calendar they have no labels. */
    record Dated(List<InputRow> rows, List<String> labels) {}

    private final FileOrSheet place;
    private final InputRow header;
    private final List<InputRow> rows;
    /** The columns that are not series and not empty. */
    private final List<Integer> columns;

    private final boolean inAnyOrder;
    private final Consumer<Problem> notices;

    PeriodColumns(SeriesRows table, Consumer<Problem> notices) {
        place = table.place();
        header = table.header();
        rows = table.rows();
        inAnyOrder = table.inAnyOrder();
        this.notices = notices;
        columns = IntStream.range(
                        0,
                        rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0))
                .filter(j -> !table.columns().containsValue(j)
                        && rows.stream().anyMatch(row -> !row.cell(j).isBlank()))
                .boxed()
                .toList();
    }

    static boolean isHeader(InputCell cell) {
        return cell.text().length() < 60
                && HEADER.matcher(Period.plain(cell.text())).matches();
    }

    /** Nothing, if no column tells the order of the rows. */
    Optional<Dated> read() {
        List<PeriodSequence> calendars = new ArrayList<>();
        List<Integer> weaker = new ArrayList<>();
        for (int column : columns) {
            Optional<PeriodSequence> twoColumns = yearAndPart(column);
            boolean varies =
                    rows.size() == 1 || texts(column).stream().distinct().count() > 1;
            if (twoColumns.isPresent()) {
                calendars.add(twoColumns.get());
            } else if (varies && (isCounter(column) || (hasRepeatedYears(column) && isHeader(header.cell(column))))) {
                weaker.add(column);
            } else if (varies) {
                calendar(column).ifPresent(calendars::add);
            }
        }
        if (!calendars.isEmpty()) {
            PeriodSequence best = calendars.stream().min(FEWEST_FAULTS).orElseThrow();
            if (!best.isWhole()) {
                throw best.refusal(place);
            }
            if (best.isNewestFirst()) {
                notices.accept(
                        place.problem(rows.get(0).line(), "the newest period is first, so the data were turned round"));
            }
            return Optional.of(new Dated(best.sorted().rows(), best.sorted().labels()));
        }
        weaker.stream().filter(column -> !isCounter(column)).forEach(this::requireWholeYears);
        if (weaker.stream().noneMatch(this::isCounter)) {
            return Optional.empty();
        }
        return Optional.of(counted(weaker.stream().filter(this::isCounter).toList()));
    }

    private Optional<PeriodSequence> calendar(int column) {
        List<InputCell> cells = rows.stream().map(row -> row.cell(column)).toList();
        boolean headed = isHeader(header.cell(column));
        boolean surely = 2 * cells.stream().filter(PeriodSpelling::isPeriod).count() > cells.size()
                || PeriodSpelling.isPeriod(cells.get(0));
        boolean numbers = !surely
                && cells.stream().allMatch(cell -> cell.isBlank() || cell.isNumeric() || SeriesRows.isGap(cell));
        boolean mentionsYears = !numbers && texts(column).stream().allMatch(HAS_YEAR.asMatchPredicate());
        if (!headed && !surely && !mentionsYears && !PeriodSpelling.isReadable(cells.get(0))) {
            return Optional.empty();
        }
        PeriodSequence best = Stream.concat(PeriodSpelling.readings(cells), Stream.of(withYearFromAbove(texts(column))))
                .map(read -> sequence(column, read))
                .min(FEWEST_FAULTS)
                .orElseThrow();
        // Plain numbers are a series unless they mostly count periods, or their header says so and nothing else.
        boolean counts = rows.size() > 2 && 2 * (best.unread() + best.breaks()) < rows.size() - 1;
        boolean named = headed
                && (!numbers
                        || !Period.plain(header.cell(column).text())
                                .replace("time_period", "time")
                                .matches("t|.*[^\\p{L}].*"));
        return surely || mentionsYears || counts || named ? Optional.of(best) : Optional.empty();
    }

    /** For a column that has the year only where it changes: 2015 Q4, 2016 Q1, Q2. */
    private static List<Optional<Period>> withYearFromAbove(List<String> texts) {
        List<Optional<Period>> periods = new ArrayList<>();
        Optional<Period> above = Optional.empty();
        for (String text : texts) {
            Optional<Period> before = above;
            above = Period.parse(text)
                    .or(() -> before.filter(known -> !text.isEmpty())
                            .flatMap(known -> Period.parse(known.year() + " " + text)));
            periods.add(above);
        }
        return periods;
    }

    /** Years that repeat, or stand in merged cells, with the quarter or month in another column. */
    private Optional<PeriodSequence> yearAndPart(int column) {
        if (!hasRepeatedYears(column)) {
            return Optional.empty();
        }
        List<String> years = years(column);
        return columns.stream()
                .filter(other -> other != column)
                .flatMap(other -> Stream.of(" ", "Q", "M")
                        .map(unit -> sequence(
                                other,
                                IntStream.range(0, rows.size())
                                        .mapToObj(t -> Period.parse(years.get(t)
                                                        + unit
                                                        + rows.get(t)
                                                                .cell(other)
                                                                .text())
                                                .filter(period -> period.perYear() > 1))
                                        .toList())))
                .filter(sequence -> 2 * sequence.unread() < rows.size())
                .min(FEWEST_FAULTS);
    }

    private boolean hasRepeatedYears(int column) {
        List<String> years = years(column);
        return years.stream().allMatch(year -> year.matches("(?:1[2-9]|2[01])\\d\\d"))
                && 2 * years.stream().distinct().count() <= rows.size() + 1
                && years.stream().distinct().count() < rows.size();
    }

    /** An empty cell has the year above it. */
    private List<String> years(int column) {
        List<String> years = new ArrayList<>();
        boolean headed = isHeader(header.cell(column));
        boolean solar = header.cell(column).text().chars().anyMatch(c -> c > 0x600);
        for (String text : texts(column)) {
            String year = headed && text.matches("\\d\\d") ? Integer.toString(Period.year(text, solar)) : text;
            years.add(text.isEmpty() && !years.isEmpty() ? years.get(years.size() - 1) : year);
        }
        return years;
    }

    /** With no column for the part of the year, all that can be checked is that years rise and are whole. */
    private void requireWholeYears(int column) {
        List<String> years = years(column);
        long most = years.stream().collect(Collectors.groupingBy(year -> year, Collectors.counting())).values().stream()
                .max(Long::compare)
                .orElseThrow();
        for (int t = 1; t < years.size(); t++) {
            int rise = Integer.parseInt(years.get(t)) - Integer.parseInt(years.get(t - 1));
            boolean inner = !years.get(t - 1).equals(years.get(0));
            if (rise < 0 || rise > 1 || (rise == 1 && inner && t - years.indexOf(years.get(t - 1)) < most)) {
                throw place.refuse(
                        rows.get(t).line(),
                        "the years here do not rise evenly, and no column has the quarter or month; add one");
            }
        }
        notices.accept(
                place.problem(
                        rows.get(0).line(),
                        "no column has the quarter or month, so the rows of a year are taken to be consecutive and oldest first"));
    }

    private boolean isCounter(int column) {
        return (isHeader(header.cell(column)) || (column == 0 && header.cell(0).isBlank()))
                && texts(column).stream().allMatch(text -> text.matches("\\d{1,3}|[1-9]\\d{3}"))
                && texts(column).stream().anyMatch(text -> text.length() < 4);
    }

    /** Rows numbered 1, 2, 3, or by years of two digits. Numbers that start again, as quarters do, cannot tell the order. */
    private Dated counted(List<Integer> counters) {
        PeriodSequence best = counters.stream()
                .flatMap(column -> Stream.of(false, true)
                        .map(years -> sequence(
                                column,
                                texts(column).stream()
                                        .map(text -> Optional.of(new Period(
                                                years ? Period.year(text, false) : Integer.parseInt(text), 1, 1)))
                                        .toList())))
                .min(FEWEST_FAULTS)
                .orElseThrow();
        if (!best.isWhole()) {
            throw best.refusal(place);
        }
        if (best.isNewestFirst()) {
            if (header.cell(best.column()).isBlank()) {
                throw place.refuse(
                        rows.get(0).line(),
                        "the rows are numbered downwards, so it is unclear which is the oldest; head the column 'period', or remove it");
            }
            notices.accept(
                    place.problem(rows.get(0).line(), "the newest period is first, so the data were turned round"));
        }
        return new Dated(best.sorted().rows(), List.of());
    }

    private PeriodSequence sequence(int column, List<Optional<Period>> periods) {
        PeriodSequence sequence = PeriodSequence.of(rows, column, periods);
        return inAnyOrder ? sequence.sorted() : sequence;
    }

    private List<String> texts(int column) {
        return rows.stream().map(row -> Period.plain(row.cell(column).text())).toList();
    }
}
