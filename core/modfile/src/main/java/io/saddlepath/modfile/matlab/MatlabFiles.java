package io.saddlepath.modfile.matlab;

import io.saddlepath.matlab.Embedding;
import io.saddlepath.matlab.Interpreter;
import io.saddlepath.matlab.library.Library;
import io.saddlepath.matlab.library.Sandbox;
import io.saddlepath.matlab.syntax.Program;
import io.saddlepath.matlab.syntax.ProgramReader;
import io.saddlepath.matlab.syntax.Source;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Place;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.text.SourceText;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The files that a model's MATLAB code may read, each parsed once. Thread-safe. */
public final class MatlabFiles {
    private static final Pattern DATA = Pattern.compile("(?i).*\\.(m|mat|txt|csv|dat|xls[xm]?)");
    private static final Set<String> READERS =
            Set.of("load", "xlsread", "csvread", "dlmread", "readmatrix", "importdata", "run");
    private static final int MOST_FILES = 1000;

    private final SourceFiles files;
    private final String stem;
    private final long steps;
    private final Map<String, Optional<Program>> programs = new ConcurrentHashMap<>();
    private final Set<String> mentioned = ConcurrentHashMap.newKeySet();

    /** The steps are those that one run of the file, or one call of a function, may take. */
    public MatlabFiles(String main, SourceFiles files, long steps) {
        this.files = files;
        this.steps = steps;
        stem = main.contains(".") ? main.substring(0, main.lastIndexOf('.')) : main;
    }

    /** The model file's name without its extension. */
    public String stem() {
        return stem;
    }

    public Optional<SourceText> text(String path) {
        return SourceText.read(files, path);
    }

    public boolean hasFunction(String name) {
        return files.readWithin(name + ".m").isPresent();
    }

    /** Whether a name that is no variable can be called. */
    public boolean canCall(String name) {
        return hasFunction(name) || Library.standard().find(name) != null;
    }

    public Optional<byte[]> bytes(String path) {
        try {
            return files.readWithin(path)
                    .map(text -> SourceFiles.isBinary(path)
                            ? Base64.getMimeDecoder().decode(text)
                            : text.getBytes(StandardCharsets.UTF_8));
        } catch (IllegalArgumentException e) {
            throw MatlabException.error("the model's source must give " + path + " in Base64");
        }
    }

    public Interpreter interpreter(Embedding embedding) {
        return new Interpreter(embedding, programs, steps);
    }

    /** A session in which whatever could change a result and cannot be run is refused. */
    public Interpreter interpreter() {
        return interpreter(this::bytes);
    }

    /** Reads the files that these words may name, and those that they name in turn, so that the model's source holds them. */
    public void gather(Set<String> words) {
        Set<String> seen = new HashSet<>(words);
        Set<String> tried = new HashSet<>();
        int found = 0;
        for (int before = -1; before < seen.size() && found < MOST_FILES; ) {
            before = seen.size();
            for (String path : candidates(seen)) {
                Optional<String> text = tried.add(path) ? readIfPossible(path) : Optional.empty();
                found += text.isPresent() ? 1 : 0;
                if (text.isPresent() && path.endsWith(".m")) {
                    Program program = ProgramReader.read(Source.of(path, text.get()));
                    programs.put(path, Optional.of(program));
                    seen.addAll(program.words());
                }
            }
        }
        mentioned.addAll(seen);
    }

    /** Whether a name stands anywhere in the code that has been gathered. */
    public boolean mentions(String name) {
        return mentioned.contains(name);
    }

    private Set<String> candidates(Set<String> words) {
        List<String> folders = new ArrayList<>(List.of(""));
        if (words.contains("addpath")) {
            words.stream()
                    .flatMap(word -> Sandbox.within(word).stream())
                    .filter(files::hasFolder)
                    .forEach(word -> folders.add(word + "/"));
        }
        boolean reads = !Collections.disjoint(words, READERS);
        Set<String> paths = new TreeSet<>();
        for (String word : words) {
            if (word.matches("[A-Za-z]\\w+")) {
                folders.forEach(folder -> paths.add(folder + word + ".m"));
            }
            paths.add(word + ".m");
            if (reads) {
                String name = DATA.matcher(word).matches() ? word : word + ".mat";
                Collections.addAll(paths, name, stem + name);
            }
        }
        return paths.stream().flatMap(path -> Sandbox.within(path).stream()).collect(Collectors.toSet());
    }

    private Optional<String> readIfPossible(String path) {
        try {
            return path.length() > 200 ? Optional.empty() : files.readWithin(path);
        } catch (RuntimeException unreadable) {
            // A word need not mean this file. If it does, the line that reads it says what is wrong.
            return Optional.empty();
        }
    }

    public static Location locate(Place place) {
        return new Location(place.file(), place.line(), 1);
    }

    /** A fault of MATLAB code, at the innermost line that is known. */
    public static ModFileException refusal(MatlabException fault, Location otherwise) {
        return new ModFileException(
                fault.chain().isEmpty() ? otherwise : locate(fault.chain().get(0)), fault.describe());
    }
}
