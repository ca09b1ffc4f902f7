package io.saddlepath.study.command;

import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.syntax.Symbol;
import io.saddlepath.study.estimation.SmoothedSample;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** {@code smoother2histval}: the smoothed values of a period become the history from which later commands start. */
final class SmootherToHistval implements Command {
    @Override
    public List<String> names() {
        return List.of("smoother2histval");
    }

    @Override
    public OptionTable options() {
        return OptionTable.NONE
                .carriedOut("period")
                .refused(
                        "the smoothed values of this run are used, under their own names",
                        "infile outfile invars outvars");
    }

    @Override
    public void run(Statement.Command command, RunState run) {
        SmoothedSample sample = run.observed()
                .last()
                .orElseThrow(() -> new ModFileException(
                        command.location(), "smoother2histval needs an estimation or calib_smoother before it"));
        int offset = sample.smoother().firstPeriod();
        int periods = offset + sample.periods().size();
        int last = new Options(command).whole("period", periods, offset + 1, periods) - 1 - offset;
        DMatrixRMaj variables = sample.inLevels(sample.smoother().variables(), 0);
        DMatrixRMaj shocks = sample.smoother().shocks();
        if (last + 1 < run.longestLag()) {
            throw new ModFileException(command.location(), "the model's lags reach before the first smoothed period");
        }
        run.setHistory(command.location(), (symbol, period) -> {
            if (symbol.kind() == Symbol.Kind.EXOGENOUS) {
                return shocks.get(symbol.index(), last + period);
            }
            double value = variables.get(symbol.index(), last + period);
            return run.observed().isInLogs() ? StrictMath.exp(value) : value;
        });
    }
}
