package io.saddlepath.report.document;

/** Whether text may be emphasised with escape codes. */
public enum Style {
    PLAIN,
    COLOUR;

    String heading(String text) {
        return wrap("1", text);
    }

    String best(String text) {
        return wrap("1;32", text);
    }

    private String wrap(String code, String text) {
        return this == PLAIN ? text : "\u001B[" + code + "m" + text + "\u001B[0m";
    }
}
