package io.saddlepath.study.command;

import io.saddlepath.contracts.run.PathStep;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** {@code occbin_write_regimes}: a CSV file that says for each period which constraints bind. */
final class OccbinWriteRegimes implements Command {
    @Override
    public List<String> names() {
        return List.of("occbin_write_regimes");
    }

    @Override
    public OptionTable options() {
        return OptionTable.NONE.carriedOut("filename simul").noEffect("every period is written", "periods");
    }

    @Override
    public void run(Statement.Command command, RunState run) {
        Options options = new Options(command);
        PathStep path = run.occbin()
                .lastPath()
                .orElseThrow(() -> options.refusal("", "occbin_write_regimes needs occbin_solver before it"));
        run.save(
                options.text("filename")
                                .orElse(run.model().file().matlab().files().stem() + "_occbin_regimes") + ".csv",
                () -> {
                    List<Set<Integer>> binding =
                            path.binds().values().stream().map(Set::copyOf).toList();
                    return path.binds().keySet().stream()
                                    .map(name -> "," + name.replaceAll("\\W", "_"))
                                    .collect(Collectors.joining("", "period", "\n"))
                            + IntStream.rangeClosed(1, path.periods().size())
                                    .mapToObj(t -> binding.stream()
                                            .map(periods -> periods.contains(t) ? ",1" : ",0")
                                            .collect(Collectors.joining("", Integer.toString(t), "\n")))
                                    .collect(Collectors.joining());
                });
    }
}
