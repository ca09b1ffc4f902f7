package io.saddlepath.study.command;

import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.engine.diagnosis.NoSolutionException;
import io.saddlepath.inputs.data.DataSetFile;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** {@code histval_file} and {@code initval_file}. The first row that is used belongs to the period of the longest lag. */
final class ValuesFile implements Command {
    @Override
    public List<String> names() {
        return List.of("histval_file", "initval_file");
    }

    @Override
    public OptionTable options() {
        return OptionTable.NONE.carriedOut("datafile filename first_obs");
    }

    @Override
    public void run(Statement.Command command, RunState run) throws NoSolutionException {
        Options options = new Options(command);
        String option = options.has("filename") ? "filename" : "datafile";
        String found = run.files()
                .find(
                        options.text(option)
                                .orElseThrow(
                                        () -> options.refusal(option, command.name() + " needs the option datafile")),
                        DataSetFile.EXTENSIONS,
                        reason -> options.refusal(option, reason));
        Model model = run.model().file().model();
        List<Symbol> symbols = Stream.concat(model.endogenous().stream(), model.exogenous().stream())
                .map(Declaration::symbol)
                .toList();
        DataSet data = run.files()
                .series(found, symbols.stream().map(Symbol::name).toList(), DataSetFile.Part.WHOLE, run::note);
        int first = options.whole("first_obs", 1, 1, data.length()) - 1;
        int lags = run.longestLag();
        ToDoubleBiFunction<Symbol, Integer> value = (symbol, period) -> {
            int row = first + lags + period - 1;
            Double number = row < data.length()
                    ? Objects.requireNonNull(data.series().get(symbol.name())).get(row)
                    : null;
            if (number == null) {
                throw options.refusal(
                        option,
                        found + " has no value of " + symbol.name() + " in row " + (row + 1)
                                + ", which stands for period " + period);
            }
            return number;
        };
        if (command.name().equals("histval_file")) {
            run.setHistory(command.location(), value);
            return;
        }
        run.change(new Statement.InitialValues(
                symbols.stream()
                        .map(symbol -> new Statement.Assignment(
                                symbol, Exprs.number(value.applyAsDouble(symbol, 1 - lags)), command.location()))
                        .toList(),
                false,
                command.location()));
        run.foresight().startFrom(course -> {
            for (int period = 1 - lags; course.covers(period); period++) {
                for (Symbol symbol : symbols) {
                    if (symbol.kind() == Symbol.Kind.EXOGENOUS) {
                        course.setShock(symbol.index(), period, value.applyAsDouble(symbol, period));
                    } else {
                        course.setVariable(symbol.index(), period, value.applyAsDouble(symbol, period));
                    }
                }
            }
        });
    }
}
