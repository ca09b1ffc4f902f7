package io.saddlepath.cli.remote;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.study.file.ModelFolder;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.task.ModelCache;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Collects a model's files for the registry, where later studies may set any macro variables. */
public final class ModelFiles {
    private static final Pattern INCLUDE = Pattern.compile("(?m)^[ \\t]*@#[ \\t]*include[ \\t]*\"([^\"\\n]+)\"");

    private ModelFiles() {}

    /** What the model reads under {@code define}, and the files that its other branches include by a plain name. */
    public static ModelSource gather(Path file, Map<String, MacroValue> define) {
        ModelFolder folder = new ModelFolder(file);
        try {
            ModelCache.parse(folder.main(), folder, define);
        } catch (ModFileException e) {
            throw new InvalidInputException(folder.locate(Failure.problem(e)));
        }
        Map<String, String> before;
        do {
            before = folder.source().files();
            before.values().stream()
                    .flatMap(text -> INCLUDE.matcher(text).results())
                    .map(include -> include.group(1).replace('\\', '/').replaceFirst("^(\\./)+", ""))
                    // A branch that is not taken may not send us outside the model's folder.
                    .filter(path -> !path.startsWith("/") && !path.contains("..") && !path.contains(":"))
                    .forEach(folder::read);
        } while (folder.source().files().size() > before.size());
        return folder.source();
    }

    /** Values as typed after {@code -D}: a number, {@code true}, a quoted string, a list, or a bare word. */
    public static Map<String, MacroValue> macros(Map<String, String> typed) {
        Map<String, MacroValue> define = new LinkedHashMap<>();
        typed.forEach((name, text) -> define.put(name, macro(text)));
        return define;
    }

    private static MacroValue macro(String text) {
        if (text.matches("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?")) {
            return new MacroValue.Real(Double.parseDouble(text));
        }
        return text.matches("(?s)true|false|[\\[\"].*")
                ? Json.readRequest(text.getBytes(StandardCharsets.UTF_8), MacroValue.class)
                : new MacroValue.Text(text);
    }
}
