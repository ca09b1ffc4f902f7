package io.saddlepath.modfile.macro;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * What parsing has met in all files so far, in branches that are taken or not.
 *
 * @param namesRead the variables and functions that expressions mention
 * @param includes the files that are included by a literal name
 */
record MacroReferences(Set<String> namesRead, Set<String> includes, Budget tokens) {
    MacroReferences() {
        this(new HashSet<>(), new LinkedHashSet<>(), new Budget());
    }
}
