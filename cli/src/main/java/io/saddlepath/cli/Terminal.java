package io.saddlepath.cli;

import io.saddlepath.contracts.Json;
import io.saddlepath.report.document.Document;
import io.saddlepath.report.document.PlainText;
import io.saddlepath.report.document.Style;
import io.saddlepath.report.text.Text;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The process's surroundings, so that tests can stand in for them.
 *
 * @param interactive whether standard output is a terminal that knows ANSI codes
 */
record Terminal(PrintWriter out, PrintWriter err, Map<String, String> environment, boolean interactive) {
    static Terminal system() {
        return new Terminal(
                new PrintWriter(System.out, false, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                System.getenv(),
                isInteractive());
    }

    /** A shell launcher can tell. That of Windows cannot, and its old console, which sets none of these variables, prints the codes as text. */
    @SuppressWarnings("SystemConsoleNull") // The Windows launcher runs Java 17.
    private static boolean isInteractive() {
        String said = System.getProperty("saddlepath.terminal", "false");
        return said.equals("unknown")
                ? System.console() != null
                        && Stream.of("WT_SESSION", "TERM_PROGRAM", "TERM").anyMatch(System.getenv()::containsKey)
                : Boolean.parseBoolean(said);
    }

    Terminal silenced() {
        return new Terminal(
                new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), environment, interactive);
    }

    Style style() {
        boolean refused = !environment.getOrDefault("NO_COLOR", "").isEmpty() || "dumb".equals(environment.get("TERM"));
        return interactive && !refused ? Style.COLOUR : Style.PLAIN;
    }

    void print(String text) {
        out.print(text);
        out.flush();
    }

    void printJson(Record document) {
        print(Json.text(document) + "\n");
    }

    /** A line for the person, not for a program that reads standard output. */
    void say(String line) {
        err.println(Text.printable(line));
    }

    void notices(List<String> notices) {
        notices.forEach(notice -> say("note: " + notice));
    }

    void error(String message) {
        say("error: " + message);
    }

    void print(Document document) {
        print(PlainText.of(document, style()));
    }
}
