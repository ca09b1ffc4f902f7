package io.saddlepath.study.command;

import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Statement;
import io.saddlepath.modfile.text.Scanning;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the values of a command's options. The last of a name counts. */
record Options(Statement.Command command) {
    Optional<Statement.Option> find(String name) {
        return command.options().stream()
                .filter(option -> option.name().equals(name))
                .reduce((earlier, later) -> later);
    }

    boolean has(String name) {
        return find(name).isPresent();
    }

    Optional<String> text(String name) {
        return find(name).map(option -> String.join(" ", option.values()));
    }

    /** The names in a list such as {@code (e, u)}. */
    List<String> names(String name) {
        return text(name).stream()
                .flatMap(text -> Stream.of(text.split("[^\\w]+", -1)))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    double number(String name, double absent, double least, double most) {
        double value = text(name)
                .map(text -> Scanning.signedNumber(text).orElse(Double.NaN))
                .orElse(absent);
        if (!(value >= least && value <= most)) {
            throw refusal(
                    name, name + " must be a number from " + Phrases.number(least) + " to " + Phrases.number(most));
        }
        return value;
    }

    int whole(String name, int absent, int least, int most) {
        double value = number(name, absent, least, most);
        if (value != Math.rint(value)) {
            throw refusal(name, name + " must be a whole number");
        }
        return (int) value;
    }

    /** At the option if it is given, else at the command. */
    ModFileException refusal(String name, String reason) {
        return new ModFileException(find(name).map(Statement.Option::location).orElse(command.location()), reason);
    }
}
