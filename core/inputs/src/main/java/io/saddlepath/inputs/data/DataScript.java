package io.saddlepath.inputs.data;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.matlab.Interpreter;
import io.saddlepath.matlab.syntax.ProgramReader;
import io.saddlepath.matlab.syntax.Source;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Runs a MATLAB script that defines data. */
final class DataScript {
    private DataScript() {}

    /** The folder gives the files that the script may read, by their paths from its own folder. */
    static MatlabArrays read(
            FileOrSheet place, String source, List<String> wanted, Function<String, Optional<byte[]>> folder) {
        Interpreter matlab = new Interpreter(folder::apply, new HashMap<>(), Interpreter.STEPS);
        try {
            matlab.run(ProgramReader.read(Source.of(place.file(), source)));
            Map<String, Value> variables = new LinkedHashMap<>();
            wanted.forEach(name -> matlab.variable(name).ifPresent(value -> variables.put(name, value)));
            return MatlabArrays.of(place, variables);
        } catch (MatlabException e) {
            throw refusal(place, e);
        }
    }

    static InvalidInputException refusal(FileOrSheet place, MatlabException fault) {
        return fault.chain().stream()
                .filter(at -> at.file().equals(place.file()))
                .findFirst()
                .map(at -> place.refuse(at.line(), fault.describe()))
                .orElseGet(() -> place.refuse(fault.describe()));
    }
}
