package io.saddlepath.matlab;

import io.saddlepath.matlab.library.Sandbox;
import io.saddlepath.matlab.syntax.Program;
import io.saddlepath.matlab.syntax.ProgramReader;
import io.saddlepath.matlab.syntax.Source;
import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.FunctionValue;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Value;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds and calls the functions and scripts of the code's own files. */
final class UserFunctions {
    private static final int MOST_LOOKUPS = 20_000;

    private final Interpreter interpreter;
    private final Map<String, Optional<Program>> programs;
    /** The folders that are searched, each with its final slash. */
    private final List<String> path = new ArrayList<>(List.of(""));

    /** The programs by path may be shared between interpreters of one folder, and the map must then be safe for that. */
    UserFunctions(Interpreter interpreter, Map<String, Optional<Program>> programs) {
        this.interpreter = interpreter;
        this.programs = programs;
    }

    void addFolder(String folder) {
        Sandbox.within(folder)
                .map(inside -> inside + "/")
                .filter(inside -> inside.length() > 1 && !path.contains(inside) && path.size() < 50)
                .ifPresent(path::add);
    }

    @Nullable
    FunctionValue find(String name) {
        Map<String, Program.Definition> siblings = interpreter.frame().siblings;
        Program.Definition local = siblings.get(name);
        if (local != null) {
            return function(local, siblings);
        }
        for (String folder : path) {
            Program program = program(folder + name + ".m").orElse(null);
            if (program != null) {
                return program.main()
                        .map(main -> function(main, program.functions()))
                        .orElseGet(() -> new FunctionValue(name, (arguments, wanted) -> {
                            interpreter.runScript(program);
                            return List.of();
                        }));
            }
        }
        return null;
    }

    Optional<Program> program(String file) {
        if (programs.size() > MOST_LOOKUPS) {
            throw MatlabException.refused("the code looks for more than the limit of " + MOST_LOOKUPS + " functions");
        }
        return programs.computeIfAbsent(
                file,
                key -> Sandbox.within(key)
                        .flatMap(interpreter.embedding()::file)
                        .map(bytes -> ProgramReader.read(Source.of(key, new String(bytes, StandardCharsets.UTF_8)))));
    }

    private FunctionValue function(Program.Definition definition, Map<String, Program.Definition> siblings) {
        return new FunctionValue(definition.name(), (arguments, wanted) -> {
            Frame frame = new Frame(siblings, interpreter.frame());
            frame.function = definition.name();
            frame.wanted = wanted;
            bind(frame, definition.name(), definition.parameters(), arguments);
            interpreter.in(frame, () -> interpreter.executor().run(definition.body()));
            return results(frame, definition, wanted);
        });
    }

    static void bind(Frame frame, String function, List<String> parameters, List<Value> arguments) {
        int named = parameters.contains("varargin") ? parameters.size() - 1 : parameters.size();
        if (arguments.size() > named && named == parameters.size()) {
            throw MatlabException.error(function + " takes at most " + named + " argument(s)");
        }
        frame.arguments = arguments.size();
        for (int k = 0; k < Math.min(named, arguments.size()); k++) {
            frame.slot(parameters.get(k)).set(arguments.get(k));
        }
        if (named < parameters.size()) {
            frame.slot("varargin")
                    .set(CellArray.row(arguments.subList(Math.min(named, arguments.size()), arguments.size())));
        }
    }

    private static List<Value> results(Frame frame, Program.Definition definition, int wanted) {
        List<Value> results = new ArrayList<>();
        for (String name : definition.results()) {
            Value value =
                    results.size() < Math.max(1, wanted) ? frame.slot(name).share() : null;
            if (value == null) {
                break;
            }
            results.addAll(name.equals("varargout") && value instanceof CellArray rest ? rest.cells() : List.of(value));
        }
        if (results.size() < wanted) {
            throw MatlabException.error(definition.name() + " sets only " + results.size() + " of the " + wanted
                    + " result(s) that are asked for");
        }
        return results;
    }
}
