package io.saddlepath.standalone;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.spi.ToolProvider;

/** A tool of the JDK that runs the build. */
record JdkTool(String name) {
    /** What it printed. */
    String run(String... arguments) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text, true);
        int exitCode = ToolProvider.findFirst(name)
                .orElseThrow(
                        () -> new IllegalStateException("This Java has no " + name + "; the build needs a whole JDK"))
                .run(out, out, arguments);
        if (exitCode != 0) {
            throw new IllegalStateException(name + " failed:\n" + text);
        }
        return text.toString();
    }
}
