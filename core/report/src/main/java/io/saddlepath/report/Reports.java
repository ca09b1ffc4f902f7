package io.saddlepath.report;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.contracts.run.Step;
import io.saddlepath.contracts.study.Cell;
import io.saddlepath.contracts.study.Comparison;
import java.util.List;
import java.util.stream.Stream;

/** The files of each kind of result. */
public final class Reports {
    private Reports() {}

    public static List<ReportFile> of(Comparison comparison) {
        return List.of(
                new ReportFile("losses.csv", () -> losses(comparison)),
                new ReportFile("variances.csv", () -> variances(comparison)),
                new ReportFile("irfs.csv", () -> responses(comparison)),
                new ReportFile("comparison.json", () -> Json.write(comparison)));
    }

    public static List<ReportFile> of(RunReport run) {
        return List.of(
                new ReportFile("irfs.csv", () -> responses(run)),
                new ReportFile("paths.csv", () -> paths(run)),
                new ReportFile("run.json", () -> Json.write(run)));
    }

    private static byte[] losses(Comparison comparison) {
        Csv csv = new Csv("shock", "scenario", "status", "rank", "loss", "reason");
        for (Cell cell : comparison.cells()) {
            csv.row(
                    Csv.text(cell.shock()),
                    Csv.text(cell.scenario()),
                    cell.status().label(),
                    Csv.number(cell.rank()),
                    Csv.number(cell.loss()),
                    Csv.text(cell.reason()));
        }
        return csv.finish();
    }

    private static byte[] variances(Comparison comparison) {
        Csv csv = new Csv("shock", "scenario", "variable", "variance");
        for (Cell cell : comparison.cells()) {
            cell.variance()
                    .forEach((variable, variance) -> csv.row(
                            Csv.text(cell.shock()),
                            Csv.text(cell.scenario()),
                            Csv.text(variable),
                            Csv.number(variance)));
        }
        return csv.finish();
    }

    private static byte[] responses(Comparison comparison) {
        Csv csv = new Csv("shock", "scenario", "variable", "period", "response");
        comparison.cells().forEach(cell -> csv.paths(cell.irfs(), Csv.text(cell.shock()), Csv.text(cell.scenario())));
        return csv.finish();
    }

    private static byte[] responses(RunReport run) {
        Csv csv = new Csv("line", "shock", "variable", "period", "response");
        simulations(run)
                .forEach(step -> step.irfs()
                        .forEach((shock, paths) -> csv.paths(paths, Csv.number(step.line()), Csv.text(shock))));
        return csv.finish();
    }

    private static byte[] paths(RunReport run) {
        Csv csv = new Csv("line", "variable", "period", "value");
        simulations(run).forEach(step -> csv.paths(step.paths(), Csv.number(step.line())));
        return csv.finish();
    }

    private static Stream<Step.StochasticSimulation> simulations(RunReport run) {
        return run.steps().stream()
                .filter(Step.StochasticSimulation.class::isInstance)
                .map(Step.StochasticSimulation.class::cast);
    }
}
