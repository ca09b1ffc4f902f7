package io.saddlepath.report.text;

import io.saddlepath.contracts.Status;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.Driver;
import io.saddlepath.contracts.study.Frontier;
import io.saddlepath.contracts.study.FrontierPoint;
import io.saddlepath.contracts.study.Grid;
import io.saddlepath.contracts.study.Robustness;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.Vary;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of a grid, of draws and of a frontier. Long lists are cut short; the files have them whole. */
final class SweepText {
    private static final int MOST_ROWS = 60;
    private static final int MOST_ORDERINGS = 6;
    private static final int MOST_SENTENCES = 12;
    private static final int WIDEST_MAP = 110;

    private final Comparison comparison;
    private final Study study;
    private final Page page;

    SweepText(Comparison comparison, Page page) {
        this.comparison = comparison;
        this.page = page;
        study = comparison.study();
    }

    void render() {
        Vary vary = study.vary();
        Grid grid = comparison.grid();
        if (vary != null && grid != null) {
            if (grid.points().size() <= MOST_ROWS) {
                comparison.byContest().keySet().forEach(contest -> gridTable(vary, grid, contest));
            }
            maps(vary, grid);
            sentences(
                    "Where the ranking flips",
                    grid.flips().stream().map(Descriptions::flip).toList(),
                    study.loss() != null && study.scenarios().size() > 1
                            ? "No two scenarios change places between neighbouring points."
                            : null);
            sentences(
                    "Where a unique solution ends",
                    grid.boundaries().stream().map(Descriptions::boundary).toList(),
                    null);
        } else if (vary != null) {
            comparison.byContest().keySet().forEach(contest -> draws(vary, contest));
        }
        Optional.ofNullable(study.frontier()).ifPresent(this::frontier);
    }

    private void gridTable(Vary vary, Grid grid, Contest contest) {
        if (study.loss() == null) {
            gridResponses(grid, contest);
            return;
        }
        TextTable table = new TextTable(
                0,
                Stream.concat(vary.grid().keySet().stream(), study.scenarios().keySet().stream())
                        .toList());
        for (Grid.Point point : grid.points()) {
            table.add(Stream.concat(
                            point.values().values().stream().map(Figures::shortest),
                            study.scenarios().keySet().stream()
                                    .map(scenario -> cell(point, contest, scenario)
                                            .map(SweepText::loss)
                                            .orElse("-")))
                    .toList());
        }
        page.section("Losses over the grid under " + contest.label() + " (* lowest)", table);
    }

    private static String loss(Cell cell) {
        return cell.loss() == null
                ? cell.status().label()
                : (Objects.equals(cell.rank(), 1) ? "* " : "")
                        + Figures.significant(cell.loss(), ComparisonText.DIGITS);
    }

    private void gridResponses(Grid grid, Contest contest) {
        List<Integer> periods = Descriptions.periodsShown(study.horizon());
        TextTable table = new TextTable(
                3,
                Stream.concat(
                                Stream.of("variable", "scenario", "at"),
                                periods.stream().map(t -> "period " + t))
                        .toList());
        for (String variable : study.variables()) {
            for (String scenario : study.scenarios().keySet()) {
                grid.points()
                        .forEach(point -> cell(point, contest, scenario).ifPresent(cell -> {
                            List<Double> path = cell.irfs().get(variable);
                            table.add(Stream.concat(
                                            Stream.of(variable, scenario, Descriptions.values(point.values())),
                                            path == null
                                                    ? Stream.of(cell.status().label())
                                                    : periods.stream()
                                                            .map(t -> Figures.significant(path.get(t - 1), 4)))
                                    .toList());
                        }));
            }
        }
        page.section("Responses over the grid under " + contest.label(), table);
    }

    private static Optional<Cell> cell(Grid.Point point, Contest contest, String scenario) {
        return point.cells().stream()
                .filter(cell ->
                        cell.scenario().equals(scenario) && cell.contest().equals(contest))
                .findFirst();
    }

    /** One letter a point, with the last parameter along each row. */
    private void maps(Vary vary, Grid grid) {
        List<String> parameters = List.copyOf(vary.grid().keySet());
        String across = parameters.get(parameters.size() - 1);
        List<Double> values = Objects.requireNonNull(vary.grid().get(across));
        if (grid.points().stream()
                .flatMap(point -> point.cells().stream())
                .allMatch(cell -> letter(cell.status()) == '.')) {
            page.paragraph("Every scenario has a unique stable solution at all "
                    + grid.points().size() + " points.");
            return;
        }
        if (values.size() > WIDEST_MAP || grid.points().size() / values.size() > MOST_ROWS) {
            return;
        }
        TextTable table = new TextTable(
                3,
                List.of(
                        "scenario",
                        "",
                        across + " from " + Figures.shortest(values.get(0)) + " to "
                                + Figures.shortest(values.get(values.size() - 1))));
        for (String scenario : study.scenarios().keySet()) {
            for (int from = 0; from < grid.points().size(); from += values.size()) {
                Map<String, Double> others =
                        new LinkedHashMap<>(grid.points().get(from).values());
                others.remove(across);
                StringBuilder row = new StringBuilder();
                grid.points()
                        .subList(from, from + values.size())
                        .forEach(point -> row.append(point.cells().stream()
                                .filter(cell -> cell.scenario().equals(scenario))
                                .findFirst()
                                .map(cell -> letter(cell.status()))
                                .orElse('.')));
                table.add(List.of(from == 0 ? scenario : "", Descriptions.values(others), row.toString()));
            }
        }
        page.section("Determinacy (. unique, I indeterminate, E explosive, R rank failure, S no steady state)", table);
    }

    private static char letter(Status status) {
        return switch (status) {
            case INDETERMINATE -> 'I';
            case EXPLOSIVE -> 'E';
            case RANK_FAILURE -> 'R';
            case NO_STEADY_STATE -> 'S';
            default -> '.';
        };
    }

    private void sentences(String title, List<String> sentences, @Nullable String ifNone) {
        if (sentences.isEmpty()) {
            Optional.ofNullable(ifNone).ifPresent(page::paragraph);
            return;
        }
        TextTable list = new TextTable(1, List.of(sentences.get(0)));
        sentences.stream().limit(MOST_SENTENCES).skip(1).forEach(sentence -> list.add(List.of(sentence)));
        if (sentences.size() > MOST_SENTENCES) {
            list.add(List.of("The report has " + (sentences.size() - MOST_SENTENCES) + " more."));
        }
        page.section(title, list);
    }

    private void draws(Vary vary, Contest contest) {
        List<Robustness> rows = comparison.robustness().stream()
                .filter(row -> contest.equals(new Contest(row.shock(), row.weightSet())))
                .sorted(Comparator.comparingDouble(Robustness::best).reversed())
                .toList();
        TextTable table = TextTable.of("scenario", List.of("best", "no solution", "loss 5%", "median", "95%"));
        rows.forEach(row -> table.add(
                row.scenario(),
                Stream.concat(
                        Stream.of(row.best(), row.failed()).map(Figures::percent),
                        Stream.of("5", "50", "95")
                                .map(percentile ->
                                        Figures.significant(row.lossQuantiles().get(percentile), 5)))));
        page.section("Robustness under " + contest.label() + ", over " + vary.size() + " draws", table);

        TextTable orderings = TextTable.of("from the lowest loss up", List.of("share"));
        comparison.orderings().stream()
                .filter(ordering -> contest.equals(new Contest(ordering.shock(), ordering.weightSet())))
                .limit(MOST_ORDERINGS)
                .forEach(ordering -> orderings.add(
                        Descriptions.ordering(
                                ordering,
                                rows.stream().map(Robustness::scenario).toList()),
                        Stream.of(Figures.percent(ordering.share()))));
        page.section("Commonest orderings", orderings);

        TextTable drivers =
                new TextTable(2, List.of("outcome", "parameter", "influence", "its mean then", "otherwise"));
        List<Driver> found = comparison.drivers().stream()
                .filter(driver -> contest.equals(new Contest(driver.shock(), driver.weightSet())))
                .limit(MOST_SENTENCES)
                .toList();
        found.forEach(driver -> drivers.add(List.of(
                driver.scenario() + (driver.outcome() == Driver.Outcome.BEST ? " is best" : " has no solution"),
                driver.parameter(),
                Figures.decimals(driver.influence(), 2),
                Figures.significant(driver.meanWith(), 4),
                Figures.significant(driver.meanWithout(), 4))));
        if (!found.isEmpty()) {
            page.section("What drives the outcome (influence from 0 to 1)", drivers);
        }
    }

    private void frontier(Frontier frontier) {
        List<String> coefficients = comparison.frontier().stream()
                .flatMap(point -> point.optimized().keySet().stream())
                .distinct()
                .toList();
        TextTable table = new TextTable(
                2,
                Stream.concat(
                                Stream.of(
                                        "shock",
                                        "scenario",
                                        "weight",
                                        "var(" + frontier.variable() + ")",
                                        "var(" + frontier.against() + ")"),
                                coefficients.stream())
                        .toList());
        for (FrontierPoint point : comparison.frontier()) {
            Stream<String> figures = point.status() != Status.SOLVED
                    ? Stream.of(point.status().label())
                    : Stream.concat(
                            Stream.of(frontier.variable(), frontier.against())
                                    .map(variable ->
                                            Figures.significant(point.variance().get(variable), 6)),
                            coefficients.stream()
                                    .map(name -> Figures.significant(
                                            point.optimized().get(name), 4)));
            table.add(
                    Stream.concat(Stream.of(point.shock(), point.scenario(), Figures.shortest(point.weight())), figures)
                            .toList());
        }
        page.section("Frontier as the weight on " + frontier.variable() + " varies", table);
        Descriptions.bindings(comparison.frontier()).forEach(page::paragraph);
    }
}
