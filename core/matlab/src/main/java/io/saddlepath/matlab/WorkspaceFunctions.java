package io.saddlepath.matlab;

import io.saddlepath.matlab.library.Call;
import io.saddlepath.matlab.library.Library;
import io.saddlepath.matlab.library.Sandbox;
import io.saddlepath.matlab.syntax.Instruction;
import io.saddlepath.matlab.syntax.ProgramReader;
import io.saddlepath.matlab.syntax.Source;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/** The built-in functions that reach into the interpreter: {@code eval}, {@code exist} and their kind. */
final class WorkspaceFunctions {
    private final Interpreter interpreter;

    WorkspaceFunctions(Interpreter interpreter) {
        this.interpreter = interpreter;
    }

    void addTo(Library library, UserFunctions users) {
        library.several("eval", 2, call -> {
            try {
                return evaluate(call.text(0), call.wanted());
            } catch (MatlabException e) {
                if (call.count() == 1 || e.kind() != MatlabException.Kind.ERROR) {
                    throw e;
                }
                return evaluate(call.text(1), call.wanted());
            }
        });
        library.several(
                "evalin", 2, call -> interpreter.in(workspace(call), () -> evaluate(call.text(1), call.wanted())));
        library.none("assignin", 3, call -> workspace(call).slot(call.text(1)).set(call.value(2)));
        library.one("str2num", 1, call -> Values.first(evaluate("[" + call.text(0) + "]", 1)));
        library.one(
                "str2func",
                1,
                call -> Values.first(evaluate((call.text(0).startsWith("@") ? "" : "@") + call.text(0), 1)));
        library.none(
                "run",
                1,
                call -> interpreter.runScript(users.program(call.text(0).replaceFirst("(\\.m)?$", ".m"))
                        .orElseThrow(() -> MatlabException.unavailable("there is no script '" + call.text(0) + "'"))));
        library.none(
                "addpath",
                Library.ANY,
                call -> call.arguments().forEach(folder -> users.addFolder(Values.text(folder))));
        library.one("nargin", 0, call -> Matrix.of(interpreter.frame().arguments));
        library.one("nargout", 0, call -> Matrix.of(interpreter.frame().wanted));
        library.one("exist", 2, call -> Matrix.of(existence(call, users)));
        library.none("clear clearvars", Library.ANY, this::clear);
    }

    private Frame workspace(Call call) {
        return call.text(0).equals("base")
                ? interpreter.base()
                : Objects.requireNonNullElse(interpreter.frame().caller, interpreter.base());
    }

    private List<Value> evaluate(String text, int wanted) {
        interpreter.spend(5 + text.length() / 8);
        List<Instruction> body =
                ProgramReader.read(Source.at(interpreter.place(), text)).body();
        if (wanted > 0 && body.size() == 1 && body.get(0) instanceof Instruction.Evaluate only) {
            return interpreter.executor().evaluator().values(only.expression(), wanted);
        }
        interpreter.in(interpreter.frame(), () -> interpreter.executor().run(body));
        return List.of();
    }

    private int existence(Call call, UserFunctions users) {
        String name = call.text(0);
        if (interpreter.frame().has(name) && (call.count() == 1 || call.says(1, "var"))) {
            return 1;
        }
        if (call.says(1, "var") || call.says(1, "dir") || Sandbox.within(name).isEmpty()) {
            return 0;
        }
        return users.find(name) != null || interpreter.files().find(name).isPresent()
                ? 2
                : interpreter.find(name) != null ? 5 : 0;
    }

    private void clear(Call call) {
        List<String> words = call.arguments().stream().map(Values::text).toList();
        int except = words.contains("-except") ? words.indexOf("-except") : words.size();
        List<String> named = words.subList(0, except).stream()
                .filter(word -> !word.matches("all|global|-\\w+"))
                .toList();
        BiPredicate<List<String>, String> among = (patterns, name) -> patterns.stream()
                .anyMatch(pattern -> name.matches(Pattern.quote(pattern).replace("*", "\\E\\w*\\Q")));
        interpreter
                .frame()
                .slots
                .keySet()
                .removeIf(name -> (named.isEmpty() || among.test(named, name))
                        && !among.test(words.subList(except, words.size()), name));
    }
}
