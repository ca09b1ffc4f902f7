package io.saddlepath.report.text;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import io.saddlepath.contracts.registry.ModelVersion;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * How two models' text differs.
 *
 * @param files a unified diff for each file that differs
 */
public record ModelDiff(String from, String to, Map<String, String> files) {
    private static final int CONTEXT_LINES = 3;

    public static ModelDiff of(ModelVersion from, ModelVersion to) {
        Set<String> paths = new TreeSet<>(from.source().files().keySet());
        paths.addAll(to.source().files().keySet());
        Map<String, String> files = new LinkedHashMap<>();
        for (String path : paths) {
            // A main file that was renamed is still compared with its former self.
            String before =
                    path.equals(to.source().main()) && !from.source().files().containsKey(path)
                            ? from.source().main()
                            : path;
            boolean renamed = path.equals(from.source().main())
                    && !to.source().files().containsKey(path)
                    && !from.source().files().containsKey(to.source().main());
            if (!renamed && !(before.equals(path) && lines(from, path).equals(lines(to, path)))) {
                files.put(path, unified(from, before, to, path));
            }
        }
        return new ModelDiff(from.reference(), to.reference(), files);
    }

    private static String unified(ModelVersion from, String before, ModelVersion to, String after) {
        List<String> old = lines(from, before);
        List<String> diff = UnifiedDiffUtils.generateUnifiedDiff(
                from.reference() + "/" + before,
                to.reference() + "/" + after,
                old,
                DiffUtils.diff(old, lines(to, after)),
                CONTEXT_LINES);
        return diff.isEmpty() ? before + " is now named " + after + "\n" : String.join("\n", diff) + "\n";
    }

    private static List<String> lines(ModelVersion model, String path) {
        return model.source().files().getOrDefault(path, "").lines().toList();
    }
}
