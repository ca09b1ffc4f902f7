package io.saddlepath.study.command;

import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.parse.ModFile;
import io.saddlepath.modfile.semantics.Computation;
import io.saddlepath.modfile.syntax.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a file's first computing command asks of {@code solve} and {@code compare}, which stand in for it.
 *
 * @param inLogs whether it says {@code loglinear}
 * @param caveats what it asks for that a first-order solution's unfiltered variances do not give
 */
public record FirstCommand(boolean inLogs, List<Notice> caveats) {
    /** Options with the value at which they ask for nothing more. */
    private static final Map<String, String> NEUTRAL =
            Map.of("order", "1", "hp_filter", "0", "one_sided_hp_filter", "0", "periods", "0");

    public FirstCommand {
        caveats = List.copyOf(caveats);
    }

    /** Throws {@link ModFileException} if an option is refused. */
    public static FirstCommand of(ModFile file) {
        return of(file, 1);
    }

    /** The same for a caller that works to this order. */
    public static FirstCommand of(ModFile file, int order) {
        for (Statement statement : file.statements()) {
            if (statement instanceof Statement.FirstComputation first) {
                return of(first, file.model().linear() || order > 1);
            }
        }
        return new FirstCommand(false, List.of());
    }

    private static FirstCommand of(Statement.FirstComputation first, boolean anyOrder) {
        List<Statement.Option> options = first.options().stream()
                .filter(option -> !String.join(" ", option.values()).equals(NEUTRAL.get(option.name())))
                .filter(option ->
                        !(option.name().equals("loglinear") && !option.values().isEmpty()))
                .filter(option -> !(anyOrder && option.name().equals("order")))
                .toList();
        boolean inLogs = options.stream().anyMatch(option -> option.name().equals("loglinear"));
        if (inLogs && first.name().equals("osr")) {
            throw Osr.notInLogs(first.location());
        }
        boolean perturbs = Computation.of(first.name()).equals(Optional.of(Computation.PERTURBATION));
        return new FirstCommand(
                inLogs,
                Commands.find(first.name())
                        .filter(command -> perturbs)
                        .map(command -> command.optionsWithoutOutput().check(first.name(), options))
                        .orElseGet(() -> List.of(notCarriedOut(first))));
    }

    private static Notice notCarriedOut(Statement.FirstComputation first) {
        return new Notice(
                first.location(),
                "the file's " + first.name() + " is not carried out here: these results are those of the first-order"
                        + " solution at the values set before it"
                        + (first.name().equals("estimation") ? ", not at estimates" : ""));
    }
}
