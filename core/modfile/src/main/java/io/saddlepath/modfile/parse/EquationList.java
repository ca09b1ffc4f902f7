package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.syntax.Equation;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The equations of a model, which Dynare's statements and a study both may remove or replace. */
final class EquationList {
    private final List<Equation> equations = new ArrayList<>();

    List<Equation> all() {
        return equations;
    }

    void add(Equation equation) {
        equations.add(equation);
    }

    /** Those with this value of a tag. Throws if there are none. */
    List<Equation> tagged(String tag, String value, Location at) {
        List<Equation> found = equations.stream()
                .filter(equation -> value.equals(equation.tags().get(tag)))
                .toList();
        if (found.isEmpty()) {
            List<String> known = equations.stream()
                    .flatMap(equation -> Stream.ofNullable(equation.tags().get(tag)))
                    .toList();
            throw new ModFileException(
                    at,
                    "no equation has the tag " + tag + "=" + Scanning.quote(value)
                            + Suggestions.hint(
                                    value,
                                    known,
                                    known.isEmpty()
                                            ? "tag one in the model, or give its number"
                                            : "there are "
                                                    + known.stream()
                                                            .limit(8)
                                                            .map(Scanning::quote)
                                                            .collect(Collectors.joining(", "))));
        }
        return found;
    }

    /** One equation, or a static and dynamic pair, by name tag or by its number from 1. As in Dynare, static ones have no number. */
    List<Equation> named(String key, Location at) {
        List<Equation> numbered = equations.stream()
                .filter(equation -> equation.scope() != Equation.Scope.STATIC)
                .toList();
        if (!key.matches("\\d{1,9}")
                || equations.stream()
                        .anyMatch(equation -> key.equals(equation.tags().get("name")))) {
            List<Equation> found = tagged("name", key, at);
            if (found.stream().filter(numbered::contains).count() > 1) {
                throw new ModFileException(
                        at, "several equations are named " + Scanning.quote(key) + "; give the number of one");
            }
            return found;
        }
        int number = Integer.parseInt(key);
        if (number < 1 || number > numbered.size()) {
            throw new ModFileException(at, "the model's equations are numbered from 1 to " + numbered.size());
        }
        return List.of(numbered.get(number - 1));
    }

    /** The new equation takes the place and the tags of the old. */
    void replace(List<Equation> old, Equation replacement) {
        Equation first = old.get(0);
        equations.set(
                indexOf(first),
                new Equation(
                        replacement.left(),
                        replacement.right(),
                        old.size() == 1 ? first.scope() : Equation.Scope.BOTH,
                        first.tags(),
                        replacement.location(),
                        replacement.text()));
        remove(old.subList(1, old.size()));
    }

    void remove(Collection<Equation> old) {
        equations.removeIf(equation -> old.contains(equation));
    }

    private int indexOf(Equation equation) {
        return IntStream.range(0, equations.size())
                .filter(i -> equations.get(i).equals(equation))
                .findFirst()
                .orElseThrow();
    }
}
