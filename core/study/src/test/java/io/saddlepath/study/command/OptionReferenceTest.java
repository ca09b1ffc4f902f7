package io.saddlepath.study.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.parse.BlockOptions;
import io.saddlepath.modfile.semantics.Computation;
import io.saddlepath.modfile.semantics.Keywords;
import io.saddlepath.modfile.semantics.UnreadStatement;
import io.saddlepath.modfile.syntax.OptionTable;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.study.estimation.EstimationOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The reference page of commands and options is written from the tables that the code checks against. */
class OptionReferenceTest {
    private static final Path PAGE =
            Path.of(System.getProperty("saddlepath.root"), "docs", "reference", "commands-and-options.md");
    private static final Map<OptionTable.Treatment, String> WORDS = Map.of(
            OptionTable.Treatment.CARRIED_OUT,
            "Carried out",
            OptionTable.Treatment.NO_EFFECT,
            "No effect",
            OptionTable.Treatment.NOTED,
            "Passed over with a note",
            OptionTable.Treatment.REFUSED,
            "Refused");

    @Test
    void thePageIsThatOfTheTables() throws IOException {
        if (Boolean.getBoolean("saddlepath.rewriteDocs")) {
            Files.writeString(PAGE, page());
        }
        assertThat(PAGE)
                .as("run with -Dsaddlepath.rewriteDocs=true to rewrite it")
                .usingCharset(UTF_8)
                .hasContent(page());
    }

    @Test
    void everyTableRefusesWhatItLacksAndWhatItCallsRefused() {
        tables().forEach((statement, table) -> Stream.concat(
                        Stream.of("no_such_option"), table.rules().keySet().stream())
                .forEach(name -> {
                    List<Statement.Option> options =
                            List.of(new Statement.Option(name, List.of(), new Location("m.mod", 1, 1)));
                    OptionTable.Rule rule = table.rules().get(name);
                    if (rule == null || rule.treatment() == OptionTable.Treatment.REFUSED) {
                        assertThatThrownBy(() -> table.check(statement, options))
                                .hasMessageContaining(name);
                    } else {
                        assertThat(table.check(statement, options))
                                .hasSize(rule.treatment() == OptionTable.Treatment.NOTED ? 1 : 0);
                    }
                }));
    }

    private static Map<String, OptionTable> tables() {
        Map<String, OptionTable> tables = new LinkedHashMap<>();
        tables.put("`model`", BlockOptions.MODEL);
        tables.put("`initval`, `endval`", BlockOptions.INITVAL);
        tables.put("`histval`", BlockOptions.HISTVAL);
        tables.put("`shocks`, `mshocks`", BlockOptions.SHOCKS);
        tables.put(
                "`ramsey_model`, and beside those of `stoch_simul` in `ramsey_policy` and `discretionary_policy`",
                BlockOptions.PLANNER);
        tables.put(
                "`perfect_foresight_setup`, and beside those of the solver in `simul`",
                BlockOptions.PERFECT_FORESIGHT_SETUP);
        Commands.ALL.forEach(command -> tables.put(code(command.names()), command.options()));
        tables.put("`estimation`", EstimationOptions.TABLE);
        tables.put(
                "`stoch_simul` where `solve` and `compare` stand in for it", new StochSimul().optionsWithoutOutput());
        return tables;
    }

    private static String page() {
        StringBuilder page = new StringBuilder("""
        # Commands and options

        Each option of a Dynare statement is carried out, changes none of that statement's numbers, or is refused by name.
        An option that is not listed is refused. `OptionReferenceTest` writes this page from the tables in the code.
        """);
        tables().forEach((statement, table) -> {
            page.append("\n## ").append(statement).append("\n\n");
            page.append(table.rules().isEmpty() ? "It takes no options.\n" : "| Options | Treatment |\n|---|---|\n");
            table.rules().keySet().stream()
                    .collect(Collectors.groupingBy(table.rules()::get, LinkedHashMap::new, Collectors.toList()))
                    .forEach((rule, names) -> page.append("| " + code(names) + " | " + WORDS.get(rule.treatment())
                            + (rule.explanation().isEmpty() ? "" : ": " + rule.explanation()) + ". |\n"));
        });
        page.append("\n## Statements\n\n| Statements | Treatment |\n|---|---|\n");
        page.append("| "
                + code(Stream.concat(
                                Keywords.parsed().stream(),
                                Commands.ALL.stream().flatMap(command -> command.names().stream()))
                        .distinct()
                        .sorted()
                        .toList())
                + " | Carried out. |\n");
        UnreadStatement.ALL.forEach(entry -> page.append(
                "| " + code(entry.keywords()) + " | " + treatment(entry) + ": " + entry.explanation() + ". |\n"));
        page.append("| ");
        return page.append(code(Computation.OTHER.commands().stream()
                        .filter(name -> Commands.find(name).isEmpty())
                        .toList()))
                .append(" | Refused. |\n")
                .toString();
    }

    private static String treatment(UnreadStatement entry) {
        if (entry.explanation().matches("only (run|estimate|a perfect).*")) {
            return "Carried out";
        }
        if (entry.changes().isEmpty()) {
            return "Passed over";
        }
        if (entry.changes().size() == Computation.values().length) {
            return "Refused";
        }
        return "Refused before "
                + entry.changes().stream()
                        .sorted()
                        .map(Computation::description)
                        .collect(Collectors.joining(" or "));
    }

    private static String code(List<String> names) {
        return names.stream().map(name -> "`" + name + "`").collect(Collectors.joining(", "));
    }
}
