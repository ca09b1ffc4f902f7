package io.saddlepath.matlab;

import io.saddlepath.matlab.syntax.ProgramReader;
import io.saddlepath.matlab.syntax.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Interpreters over files that are kept in memory. */
final class Sessions {
    private Sessions() {}

    static Interpreter of(Map<String, String> files, long steps) {
        return new Interpreter(
                path -> Optional.ofNullable(files.get(path)).map(text -> text.getBytes(StandardCharsets.UTF_8)),
                new HashMap<>(),
                steps);
    }

    static Interpreter after(String code, Map<String, String> files) {
        Interpreter interpreter = of(files, 200_000);
        interpreter.run(ProgramReader.read(Source.of("main.m", code)));
        return interpreter;
    }

    static List<String> resource(String name) throws IOException {
        try (InputStream in = Sessions.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        }
    }
}
