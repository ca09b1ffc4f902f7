package io.saddlepath.reportservice.web;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.report.markup.Element;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** The fields of a posted form. */
record Form(Map<String, String> fields) {
    private static final int MOST_CHARACTERS = 1_000_000;

    static Form parse(String body) {
        if (body.length() > MOST_CHARACTERS) {
            throw new InvalidInputException("the form is larger than a megabyte");
        }
        Map<String, String> fields = new LinkedHashMap<>();
        for (String pair : body.split("&", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                fields.put(
                        decode(pair.substring(0, equals)),
                        decode(pair.substring(equals + 1)).strip());
            }
        }
        return new Form(fields);
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("the form is not properly encoded");
        }
    }

    /** Empty if the field is absent. */
    String get(String name) {
        return fields.getOrDefault(name, "");
    }

    /** The id of the study to start. It is made with the form, so that a double click starts one study. */
    String runId() {
        Fields.identifier("run", get("run"));
        return get("run");
    }

    static Element newRun() {
        return Layout.hidden("run", "web-" + UUID.randomUUID());
    }
}
