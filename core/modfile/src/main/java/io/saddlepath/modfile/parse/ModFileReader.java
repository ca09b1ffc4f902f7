package io.saddlepath.modfile.parse;

import io.saddlepath.matlab.Interpreter;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.ModelEdits;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.macro.ExpandedText;
import io.saddlepath.modfile.macro.MacroProcessor;
import io.saddlepath.modfile.matlab.MatlabFiles;
import io.saddlepath.modfile.text.SourceText;
import java.util.Map;

/** Reads a Dynare model file. */
public final class ModFileReader {
    private ModFileReader() {}

    /**
     * Reads the file named {@code main}.
     *
     * @param defines macro variables, each value as after Dynare's {@code -Dname=}; a bare word is a string
     * @throws ModFileException if the file is wrong, or its model needs something unsupported
     */
    public static ModFile read(String main, SourceFiles files, Map<String, String> defines, Extent extent) {
        return read(main, files, defines, extent, ModelEdits.NONE);
    }

    /** The same with a study's changes. */
    public static ModFile read(
            String main, SourceFiles files, Map<String, String> defines, Extent extent, ModelEdits edits) {
        return read(main, files, defines, extent, edits, Interpreter.STEPS);
    }

    /** The same with another limit on the steps of MATLAB code. */
    public static ModFile read(
            String main,
            SourceFiles files,
            Map<String, String> defines,
            Extent extent,
            ModelEdits edits,
            long matlabSteps) {
        String text = files.read(main)
                .orElseThrow(() -> new ModFileException(new Location(main, 1, 1), "cannot find this file"));
        MacroProcessor macros = new MacroProcessor(new SourceText(main, text), files, defines);
        ExpandedText expanded = macros.expand();
        ModFile file = FileParser.parse(
                expanded,
                new MatlabFiles(main, files, matlabSteps),
                extent,
                macros.notices(),
                macros.equationFilters(),
                edits);
        macros.requireDefinesRead();
        return file;
    }
}
