package io.saddlepath.contracts.registry;

import io.saddlepath.contracts.ContentHash;
import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A model's text.
 *
 * @param main the key in {@code files} of the {@code .mod} file
 * @param files text by path relative to the main file's folder: that file, what it includes, and what its MATLAB code reads. A MAT-file or a workbook is given in Base64
 */
public record ModelSource(String main, Map<String, String> files) {
    public ModelSource {
        Fields.label("main", main);
        Map<String, String> clean = new TreeMap<>();
        Fields.map("files", files).forEach((path, text) -> {
            Fields.label("files." + path, path);
            // The same model has the same hash, whichever editor saved it.
            clean.put(
                    path, text.replaceFirst("^\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n'));
        });
        files = Collections.unmodifiableMap(clean);
        if (!files.containsKey(main)) {
            throw new InvalidInputException("main", "'" + main + "' is not among the files");
        }
    }

    public String hash() {
        List<String> parts = new ArrayList<>(List.of(main));
        files.forEach((path, text) -> Collections.addAll(parts, path, text));
        return ContentHash.ofParts(parts);
    }
}
