package io.saddlepath.report.document;

import io.saddlepath.report.markup.Direction;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Turns text into LaTeX that prints it, and remembers what the preamble needs for that. */
final class TexText {
    private static final List<String> GREEK = List.of(
            ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho varsigma sigma tau"
                            + " upsilon varphi chi psi omega")
                    .split(" ", -1));

    private final Set<Integer> beyondAscii = new TreeSet<>();
    private boolean rightToLeft;

    String escape(String text) {
        rightToLeft |= Direction.hasRightToLeft(text);
        StringBuilder out = new StringBuilder();
        // A row that starts with a bracket or a star would be read as an option of the line before, and so would a
        // parenthesis after a rule. Two hyphens would become a dash.
        Direction.isolateRuns(text)
                .codePoints()
                .forEach(c -> out.append("[*(".indexOf(c) >= 0 && out.isEmpty() ? "{" + (char) c + "}" : character(c)));
        return out.indexOf("--") < 0 ? out.toString() : out.toString().replaceAll("-(?=-)", "-{}");
    }

    private String character(int c) {
        return switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) c;
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '`' -> "\\textasciigrave{}";
            case '–' -> "\\textendash{}";
            case '−' -> "$-$";
            case '×' -> "$\\times$";
            case 0x2068 -> "\\rtl{";
            case 0x2069 -> "}";
            default -> other(c);
        };
    }

    private String other(int c) {
        if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE || c == 0xFFFD) {
            return " ";
        }
        if (c >= 'α' && c <= 'ω') {
            return "$\\" + GREEK.get(c - 'α') + "$";
        }
        if (c > '~') {
            beyondAscii.add(c);
        }
        return Character.toString(c);
    }

    /** pdfLaTeX prints a question mark for a character that it lacks, instead of stopping. */
    String preamble() {
        StringBuilder lines = new StringBuilder("\\ifPDFTeX\n  \\usepackage[T1]{fontenc}\n");
        beyondAscii.forEach(c -> lines.append(String.format(
                Locale.ROOT,
                "  \\ifcsname u8:\\detokenize{%s}\\endcsname\\else\\DeclareUnicodeCharacter{%04X}{?}\\fi\n",
                Character.toString(c),
                c)));
        lines.append("\\fi\n");
        if (rightToLeft) {
            lines.append("""
                    % The right-to-left labels need lualatex and the font named here.
                    \\ifLuaTeX
                      \\usepackage[english,bidi=basic]{babel}
                      \\babelprovide[import]{persian}
                      \\babelfont[persian]{rm}[Renderer=HarfBuzz]{Amiri}
                      \\newcommand{\\rtl}[1]{\\mbox{\\foreignlanguage{persian}{#1}}}
                    \\else
                      \\newcommand{\\rtl}[1]{#1}
                    \\fi
                    """);
        }
        return lines.toString();
    }
}
