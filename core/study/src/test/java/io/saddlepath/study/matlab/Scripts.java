package io.saddlepath.study.matlab;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.contracts.run.RunReport;
import io.saddlepath.engine.ModelSolver;
import io.saddlepath.inputs.file.ModelFolder;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.parse.ModFileReader;
import io.saddlepath.study.ModFiles;
import io.saddlepath.study.command.Commands;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Runs model files with MATLAB in them. In their text ¶ stands for a line break. */
final class Scripts {
    /** One line that declares y, e, a and b. The variance of y is b squared over 1 - a squared. */
    static final String MODEL =
            "var y; varexo e; parameters a b; model; y = a * y(-1) + b * e; end; a = 0.5; b = 1; shocks; var e = 1; end;\n";

    private Scripts() {}

    /** Further files are given as name and text in turn. */
    static Path write(Path folder, String text, String... others) {
        try {
            for (int i = 0; i < others.length; i += 2) {
                Files.createDirectories(folder.resolve(others[i]).getParent());
                Files.writeString(folder.resolve(others[i]), others[i + 1].replace('¶', '\n'));
            }
            return Files.writeString(folder.resolve("m.mod"), MODEL + text.replace('¶', '\n'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static RunReport run(Path folder, String text, String... others) {
        return ModFiles.run(write(folder, text, others), Map.of());
    }

    /** The line and cause at which a run ends, or nothing. */
    static String problem(Path folder, String text, String... others) {
        Problem problem;
        try {
            problem = run(folder, text, others).problem();
        } catch (InvalidInputException e) {
            problem = e.problem();
        }
        return problem == null
                ? ""
                : Path.of(problem.file()).getFileName() + ":" + problem.line() + ": " + problem.message();
    }

    static ModelSolver solver(Path file) {
        ModelFolder folder = new ModelFolder(file);
        return Commands.compile(ModFileReader.read(folder.main(), folder, Map.of(), Extent.FIRST_COMPUTATION));
    }

    static Path resource(String name) {
        return Path.of(
                System.getProperty("saddlepath.root"),
                "core/study/src/test/resources/io/saddlepath/study/matlab",
                name);
    }
}
