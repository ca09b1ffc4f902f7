package io.saddlepath.modfile;

import java.util.Map;

/**
 * What a study changes in a model file as it is read. A fault is located in a file named by its key, such as {@code replace.policy}.
 *
 * @param names expressions in the model's variables, or its shocks, by common name
 * @param equations an equation's name tag or number, by common name
 * @param replace new equations, by the common name, name tag or number of the old one. A name in them that the model lacks is a new parameter
 */
public record ModelEdits(Map<String, String> names, Map<String, String> equations, Map<String, String> replace) {
    public static final ModelEdits NONE = new ModelEdits(Map.of(), Map.of(), Map.of());
    public static final String NAMES = "names.";
    public static final String EQUATIONS = "equations.";
    public static final String REPLACE = "replace.";
}
