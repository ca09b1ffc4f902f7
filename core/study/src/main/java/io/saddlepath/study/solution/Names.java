package io.saddlepath.study.solution;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.modfile.text.Suggestions;
import java.util.Collection;
import java.util.List;

/** Looks up the names that a user gave among a model's own. */
public final class Names {
    private Names() {}

    /** The name's position, or a refusal that offers the nearest known name. */
    public static int indexOf(String name, List<String> known, String kind, String field) {
        int index = known.indexOf(name);
        if (index < 0) {
            throw new InvalidInputException(field, "the model has no " + kind + " '" + name + "'" + hint(name, known));
        }
        return index;
    }

    public static String hint(String name, Collection<String> known) {
        return Suggestions.hint(name, known);
    }
}
