package io.saddlepath.modfile.macro;

import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.syntax.EquationFilter;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.SourceText;
import io.saddlepath.modfile.text.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The options in a first line of the form {@code // --+ options: -Dname=value, -Ifolder +--}. */
record FirstLineOptions(Map<String, String> defines, List<String> includePaths, List<EquationFilter> filters) {
    /** These choose what Dynare's preprocessor checks, writes and prints, or how its code runs. */
    private static final Set<String> NO_EFFECT = Set.of("""
    compute_xrefs conffile console debug fast json jsonderivsimple jsonstdout language linemacro matlabroot mexext \
    minimal_workspace noclearall nocommutativity noemptylinemacro nograph nointeractive nolinemacro nolog \
    nopathchange nopreprocessoroutput nostrict notime notmpterms nowarn onlyclearglobals onlyjson onlymacro onlymodel \
    output parallel parallel_follower_open_mode parallel_slave_open_mode parallel_test params_derivs_order savemacro \
    stochastic transform_unary_ops use_dll warn_uninit""".split(" "));

    static FirstLineOptions of(SourceText source, SourceFiles files) {
        List<EquationFilter> filters = new ArrayList<>();
        Map<String, String> defines = new LinkedHashMap<>();
        List<String> includePaths = new ArrayList<>();
        for (String option : options(source.text())) {
            int equals = option.indexOf('=');
            if (option.startsWith("-D")) {
                defines.put(
                        option.substring(2, equals < 0 ? option.length() : equals),
                        equals < 0 ? "" : option.substring(equals + 1));
            } else if (option.startsWith("-I")) {
                includePaths.add(option.substring(2).replace("\"", ""));
            } else if (option.startsWith("exclude_eqs") || option.startsWith("include_eqs")) {
                String list = option.substring(equals + 1);
                filters.add(EquationFilter.of(
                        option.startsWith("include"),
                        list.startsWith("[")
                                ? list
                                : SourceText.read(files, list)
                                        .map(SourceText::text)
                                        .orElse(list),
                        source.locate(0)));
            } else if (!option.isEmpty() && !NO_EFFECT.contains(equals < 0 ? option : option.substring(0, equals))) {
                throw new ModFileException(
                        source.locate(0),
                        "the first line has the unknown option " + Scanning.quote(option)
                                + Suggestions.hint(option, NO_EFFECT, "remove it"));
            }
        }
        return new FirstLineOptions(defines, includePaths, filters);
    }

    /** The options on the first line that is not blank. Commas and blanks part them, outside quotes and brackets. */
    private static List<String> options(String text) {
        String rest = text.stripLeading();
        String line = rest.substring(0, Scanning.lineEnd(rest, 0));
        int open = line.indexOf("--+");
        int start = line.indexOf("options:", open) + "options:".length();
        int end = line.indexOf("+--", start);
        List<String> options = new ArrayList<>();
        if (!line.startsWith("//") || open < 0 || start < open + "options:".length()) {
            return options;
        }
        int depth = 0;
        boolean quoted = false;
        for (int i = start; i <= end; i++) {
            char c = line.charAt(i);
            quoted ^= c == '"';
            depth += quoted ? 0 : c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0;
            if (i == end || (!quoted && depth == 0 && (c == ',' || Scanning.isBlank(c)))) {
                options.add(line.substring(start, i));
                start = i + 1;
            }
        }
        return options;
    }
}
