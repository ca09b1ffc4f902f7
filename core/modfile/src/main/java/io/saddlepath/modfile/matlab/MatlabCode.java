package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.syntax.Model;
import org.jspecify.annotations.Nullable;

/**
 * The MATLAB that belongs to a model file.
 *
 * @param declared the model as that code knows it, without what a study adds
 * @param script present if the file's statements cannot be listed without running it
 * @param steadyStateFile the name of the function that gives the steady state, if there is one
 */
public record MatlabCode(
        MatlabFiles files,
        Model declared,
        Extent extent,
        @Nullable Script script,
        @Nullable String steadyStateFile) {}
