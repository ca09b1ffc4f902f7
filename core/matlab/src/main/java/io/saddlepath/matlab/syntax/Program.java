package io.saddlepath.matlab.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A file or a text, parsed.
 *
 * @param functions in the order of their definitions
 * @param words every name and quoted text in it, among which are the files that it may need
 */
public record Program(List<Instruction> body, Map<String, Definition> functions, Set<String> words) {
    /** A function. */
    public record Definition(String name, List<String> parameters, List<String> results, List<Instruction> body) {}

    /** The function that a file of this content stands for, unless it is a script. */
    public Optional<Definition> main() {
        return body.isEmpty() ? functions.values().stream().findFirst() : Optional.empty();
    }
}
