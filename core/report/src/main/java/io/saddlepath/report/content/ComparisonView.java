package io.saddlepath.report.content;

import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Contest;
import io.saddlepath.contracts.study.History;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.report.chart.Key;
import io.saddlepath.report.chart.LineStyle;
import io.saddlepath.report.document.Entry;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.report.text.NumberText;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A comparison, with the names and pens that all its sections share. */
final class ComparisonView {
    /** More lines than this cannot be read in one panel. */
    static final int MOST_LINES = 24;

    /** Rankings beyond this many appear in the summary and the files, without tables and panels of their own. */
    static final int MOST_CONTESTS = 36;

    /** The most lines that shades of one colour tell apart. */
    static final int MOST_OVERLAID = 12;

    final Comparison comparison;
    final Study study;
    final Map<Contest, List<Cell>> contests;
    private final Map<String, LineStyle> pens = new LinkedHashMap<>();

    ComparisonView(Comparison comparison) {
        this.comparison = comparison;
        study = comparison.study();
        contests = comparison.byContest();
        study.scenarios().keySet().forEach(scenario -> pens.put(scenario, LineStyle.number(pens.size())));
    }

    List<String> scenarios() {
        return List.copyOf(pens.keySet());
    }

    /** The scenarios that figures show. */
    List<String> drawn() {
        return pens.keySet().stream().limit(MOST_LINES).toList();
    }

    /** A sentence to add to a figure's note if some are left out. */
    String undrawn() {
        return pens.size() > MOST_LINES ? " Only the first " + MOST_LINES + " scenarios are drawn." : "";
    }

    List<Contest> detailed() {
        return contests.keySet().stream().limit(MOST_CONTESTS).toList();
    }

    /** The contests whose responses differ: one for each shock, unless the rule is chosen anew for each set of weights. */
    List<Contest> experiments() {
        return contests.keySet().stream()
                .filter(contest -> searches()
                        || Objects.equals(
                                contest.weightSet(), study.weightSets().get(0).name()))
                .toList();
    }

    boolean searches() {
        return pens.keySet().stream()
                .anyMatch(scenario -> !study.searchedIn(scenario).isEmpty());
    }

    List<Cell> cells(Contest contest) {
        return contests.getOrDefault(contest, List.of());
    }

    double contribution(Cell cell, String variable) {
        return study.weightsOf(cell.weightSet()).getOrDefault(variable, 0.0)
                * cell.lossVariance().getOrDefault(variable, 0.0);
    }

    LineStyle pen(String scenario) {
        return Objects.requireNonNull(pens.get(scenario));
    }

    Entry entry(String scenario) {
        return Entry.scenario(scenario, pen(scenario));
    }

    List<Key> legend(Collection<String> scenarios) {
        return scenarios.stream()
                .<Key>map(scenario -> new Key.Stroke(scenario, pen(scenario)))
                .toList();
    }

    String longName(String name) {
        return comparison.longNames().getOrDefault(name, name);
    }

    String label(Contest contest) {
        return new Contest(Rankings.shock(study, contest.shock()), contest.weightSet()).label();
    }

    /** The label of one of the {@link #experiments}. */
    String experiment(Contest contest) {
        return label(searches() ? contest : new Contest(contest.shock(), null));
    }

    /** "e_oil = -0.1", or what stands in for it where the model gives the size. */
    String size(Contest contest) {
        if (isHistory(contest.shock())) {
            return "from " + Objects.requireNonNull(study.history()).from();
        }
        String sizes = Descriptions.sizes(study, contest.shock());
        return sizes.isEmpty() ? "sized as in the model" : sizes;
    }

    /** " × 100", or nothing. */
    String scale() {
        return study.scale() == 1 ? "" : " × " + NumberText.shortest(study.scale());
    }

    boolean isHistory(String shock) {
        return study.history() != null && shock.equals(History.SHOCK);
    }
}
