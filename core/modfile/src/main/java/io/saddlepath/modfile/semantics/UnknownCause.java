package io.saddlepath.modfile.semantics;

import io.saddlepath.modfile.Location;

/** Why something is not known: the code that cannot be run, and where it is. */
public record UnknownCause(String reason, Location location) {}
